/** Margaret's long-term medicines, each a chain of half-yearly renewals. */
import type { JsonObject } from '../../medications/model/index.ts';
import type { ChartWriter, Reference } from './chart-writer.ts';
import {
  byMouth,
  coded,
  dailyAt,
  days,
  HL7,
  quantity,
  RXNORM,
  SNOMED,
  tablets,
  treatment,
  weeklyOn,
} from './elements.ts';

export type CareTeam = Readonly<
  Record<'familyDoctor' | 'cardiologist' | 'rheumatologist', Reference>
>;

interface LongTermMedicine {
  readonly name: string;
  readonly rxnorm: string;
  /** Where the request keeps its Medication, if not inline. */
  readonly kept?: 'contained' | 'external';
  readonly reason: string;
  readonly by: keyof CareTeam;
  readonly dosage: JsonObject;
  /** Tablets or capsules for twelve weeks. */
  readonly supply: JsonObject;
  readonly orders: number;
  /** The day of the last order, counted from today. */
  readonly lastOrder: number;
  /** The day on which the last order ends. One in the past was stopped, for the reason given. */
  readonly until?: number;
  readonly stoppedFor?: string;
  readonly note?: string;
}

const SUPPLY_DAYS = 84;
const RENEWAL_DAYS = 2 * SUPPLY_DAYS;
const eachMorning = byMouth(tablets(1), dailyAt('MORN'));
const atBedtime = byMouth(tablets(1), dailyAt('HS'));
const capsules = (count: number): JsonObject => quantity(count, 'capsule', '{capsule}');

const METFORMIN: LongTermMedicine = {
  name: 'Metformin 500 mg extended-release tablet',
  rxnorm: '860975',
  reason: 'Type 2 diabetes',
  by: 'familyDoctor',
  dosage: byMouth(tablets(1), dailyAt('CV')),
  supply: tablets(84),
  orders: 9,
  lastOrder: -120,
  until: 6,
};

const MEDICINES: readonly LongTermMedicine[] = [
  {
    name: 'Apixaban 5 mg tablet',
    rxnorm: '1364445',
    kept: 'external',
    reason: 'Preventing a stroke',
    by: 'cardiologist',
    dosage: byMouth(tablets(1), dailyAt('MORN', 'EVE')),
    supply: tablets(168),
    orders: 3,
    lastOrder: -64,
    note: 'Do not stop without talking to us. Tell any dentist or surgeon that you take it.',
  },
  {
    name: 'Metoprolol succinate 50 mg extended-release tablet',
    rxnorm: '866436',
    kept: 'external',
    reason: 'Atrial fibrillation',
    by: 'cardiologist',
    dosage: { ...eachMorning, additionalInstruction: [{ text: 'Do not crush or chew' }] },
    supply: tablets(84),
    orders: 7,
    lastOrder: -64,
  },
  {
    name: 'Furosemide 20 mg tablet',
    rxnorm: '310429',
    kept: 'contained',
    reason: 'Heart failure',
    by: 'cardiologist',
    dosage: byMouth(tablets(1), dailyAt('MORN', 'NOON')),
    supply: tablets(168),
    orders: 3,
    lastOrder: -64,
  },
  {
    name: 'Lisinopril 10 mg tablet',
    rxnorm: '314076',
    reason: 'High blood pressure',
    by: 'familyDoctor',
    dosage: { ...eachMorning, text: 'Take 1 tablet by mouth every morning' },
    supply: tablets(84),
    orders: 13,
    lastOrder: -40,
  },
  {
    name: 'Atorvastatin 20 mg tablet',
    rxnorm: '617310',
    reason: 'High cholesterol',
    by: 'familyDoctor',
    dosage: atBedtime,
    supply: tablets(84),
    orders: 6,
    lastOrder: -40,
  },
  {
    name: 'Levothyroxine 50 microgram tablet',
    rxnorm: '966221',
    kept: 'contained',
    reason: 'Underactive thyroid',
    by: 'familyDoctor',
    dosage: byMouth(tablets(1), { ...dailyAt('ACM'), offset: 30 }),
    supply: tablets(84),
    orders: 11,
    // Its last refill is about to run out.
    lastOrder: -156,
  },
  METFORMIN,
  {
    name: 'Methotrexate 2.5 mg tablet',
    rxnorm: '105585',
    kept: 'external',
    reason: 'Rheumatoid arthritis',
    by: 'rheumatologist',
    dosage: byMouth(tablets(4), weeklyOn('mon', 'EVE')),
    supply: tablets(48),
    orders: 5,
    lastOrder: -94,
    note: 'Once a week only. You need a blood test every 12 weeks.',
  },
  {
    name: 'Folic acid 1 mg tablet',
    rxnorm: '310410',
    reason: 'Fewer side effects from methotrexate',
    by: 'rheumatologist',
    dosage: eachMorning,
    supply: tablets(84),
    orders: 5,
    lastOrder: -94,
  },
  {
    name: 'Omeprazole 20 mg delayed-release capsule',
    rxnorm: '198051',
    reason: 'Protecting the stomach',
    by: 'familyDoctor',
    dosage: byMouth(capsules(1), dailyAt('ACM')),
    supply: capsules(84),
    orders: 2,
    lastOrder: -120,
  },
  {
    name: 'Warfarin 5 mg tablet',
    rxnorm: '855332',
    reason: 'Preventing a stroke',
    by: 'cardiologist',
    dosage: byMouth(tablets(1), dailyAt('EVE')),
    supply: tablets(84),
    orders: 4,
    lastOrder: -568,
    until: -403,
    stoppedFor: 'Changed to apixaban',
  },
  {
    name: 'Simvastatin 20 mg tablet',
    rxnorm: '312961',
    reason: 'High cholesterol',
    by: 'familyDoctor',
    dosage: atBedtime,
    supply: tablets(84),
    orders: 5,
    lastOrder: -1000,
    until: -881,
    stoppedFor: 'Changed to atorvastatin',
  },
  {
    name: 'Amlodipine 5 mg tablet',
    rxnorm: '197361',
    reason: 'High blood pressure',
    by: 'familyDoctor',
    dosage: eachMorning,
    supply: tablets(84),
    orders: 2,
    lastOrder: -540,
    until: -450,
    stoppedFor: 'Swollen ankles',
  },
];

function idOf({ name }: LongTermMedicine): string {
  return name.replace(/ \d.*/, '').toLowerCase().replaceAll(' ', '-');
}

function productOf(chart: ChartWriter, medicine: LongTermMedicine): JsonObject {
  const code = coded(RXNORM, medicine.rxnorm, medicine.name);
  if (!medicine.kept) return { medicationCodeableConcept: code };
  const medication = { code, form: coded(SNOMED, '385055001', 'Tablet') };
  return medicine.kept === 'external'
    ? { medicationReference: chart.add('Medication', idOf(medicine), medication) }
    : {
        contained: [{ resourceType: 'Medication', id: 'med', ...medication }],
        medicationReference: { reference: '#med' },
      };
}

/** She collects an order a day after it is written, and its refill a few days before the first supply ends. */
function addFills(
  chart: ChartWriter,
  medicine: LongTermMedicine,
  product: JsonObject,
  order: Reference,
): void {
  const fillDays = [medicine.lastOrder + 1, medicine.lastOrder + SUPPLY_DAYS - 3].filter(
    (day) => day < 0,
  );
  fillDays.forEach((day, index) =>
    chart.dispense(`${idOf(medicine)}-fill-${index + 1}`, {
      ...product,
      authorizingPrescription: [order],
      performer: [{ actor: { display: 'Riverside Pharmacy' } }],
      quantity: medicine.supply,
      daysSupply: days(SUPPLY_DAYS),
      whenHandedOver: chart.day(day),
    }),
  );
}

function addRenewals(chart: ChartWriter, team: CareTeam, medicine: LongTermMedicine): void {
  const { orders, lastOrder, until, stoppedFor, note } = medicine;
  const product = productOf(chart, medicine);
  let priorPrescription: Reference | undefined;
  for (let order = 1; order <= orders; order++) {
    const start = lastOrder - (orders - order) * RENEWAL_DAYS;
    const isLast = order === orders;
    const end = isLast ? until : start + RENEWAL_DAYS - 1;
    priorPrescription = chart.request(`${idOf(medicine)}-${order}`, {
      ...product,
      extension: [treatment(chart.day(start), end === undefined ? undefined : chart.day(end))],
      status: isLast ? (stoppedFor ? 'stopped' : 'active') : 'completed',
      statusReason: isLast && stoppedFor ? { text: stoppedFor } : undefined,
      category: [coded(`${HL7}medicationrequest-category`, 'community')],
      courseOfTherapyType: coded(`${HL7}medicationrequest-course-of-therapy`, 'continuous'),
      authoredOn: chart.day(start),
      requester: team[medicine.by],
      reasonCode: [{ text: medicine.reason }],
      note: note && [{ text: note }],
      dosageInstruction: [medicine.dosage],
      dispenseRequest: {
        validityPeriod: { start: chart.day(start), end: chart.day(start + 365) },
        numberOfRepeatsAllowed: 1,
        quantity: medicine.supply,
        expectedSupplyDuration: days(SUPPLY_DAYS),
      },
      substitution: { allowedBoolean: true },
      priorPrescription,
    });
  }
  if (priorPrescription && !stoppedFor) addFills(chart, medicine, product, priorPrescription);
}

export function addLongTermMedicines(chart: ChartWriter, team: CareTeam): void {
  for (const medicine of MEDICINES) addRenewals(chart, team, medicine);
  chart.request('metformin-increase', {
    ...productOf(chart, METFORMIN),
    extension: [treatment(chart.day(7))],
    authoredOn: chart.day(-5),
    requester: team.familyDoctor,
    reasonCode: [{ text: METFORMIN.reason }],
    dosageInstruction: [byMouth(tablets(2), dailyAt('CV'))],
    note: [{ text: 'Your last HbA1c was above your goal, so the dose goes up.' }],
  });
}
