/** A second provider, whose records are written the way Epic writes them. Everyone here is made up. */
import type { Day, JsonObject } from '../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './patients/chart-writer.ts';
import { coded, HL7, quantity, RXNORM, SNOMED } from './patients/elements.ts';

interface Order {
  readonly id: string;
  readonly name: string;
  readonly rxnorm?: string;
  readonly status: 'active' | 'stopped' | 'completed';
  readonly stoppedFor?: string;
  readonly category: 'Community' | 'Inpatient';
  readonly reason: string;
  /** Days from today. */
  readonly start: number;
  readonly end?: number;
  readonly directions: string;
  readonly dose: JsonObject;
  readonly repeat?: JsonObject;
  readonly tablets?: number;
}

const ROUTES = {
  Community: coded(SNOMED, '26643006', 'Oral'),
  Inpatient: coded(SNOMED, '47625008', 'Intravenous'),
};

const timesADay = (frequency: number): JsonObject => ({ frequency, period: 1, periodUnit: 'd' });

/**
 * Four days in hospital with a stomach bug that dried her out, and a later visit for a bladder infection. Her family
 * doctor's record knows of neither, and the hospital's knows nothing of her methotrexate.
 */
const MARGARETS_ORDERS: readonly Order[] = [
  {
    id: 'lisinopril',
    name: 'lisinopril 10 mg tablet',
    rxnorm: '314076',
    status: 'stopped',
    stoppedFor: 'Stop taking at discharge: kidney injury and high potassium',
    category: 'Community',
    reason: 'Essential hypertension',
    start: -21,
    end: -18,
    directions: 'Take 1 tablet (10 mg total) by mouth 1 (one) time each day.',
    dose: quantity(10, 'mg'),
    repeat: timesADay(1),
  },
  {
    id: 'eliquis',
    name: 'ELIQUIS 5 mg tablet',
    rxnorm: '1364447',
    status: 'active',
    category: 'Community',
    reason: 'Atrial fibrillation',
    start: -18,
    directions: 'Take 1 tablet (5 mg total) by mouth 2 (two) times a day.',
    dose: quantity(5, 'mg'),
    repeat: timesADay(2),
    tablets: 60,
  },
  {
    id: 'bactrim',
    name: 'sulfamethoxazole-trimethoprim (BACTRIM DS) 800-160 mg tablet',
    rxnorm: '198335',
    status: 'active',
    category: 'Community',
    reason: 'Urinary tract infection',
    start: -1,
    end: 5,
    directions: 'Take 1 tablet by mouth 2 (two) times a day.',
    dose: { value: 1, unit: 'tablet' },
    repeat: timesADay(2),
    tablets: 14,
  },
  {
    id: 'saline',
    name: 'sodium chloride 0.9 % bolus 500 mL',
    status: 'completed',
    category: 'Inpatient',
    reason: 'Dehydration',
    start: -21,
    end: -21,
    directions: '500 mL, intravenous, Administer over 2 Hours, Once, For 1 dose',
    dose: quantity(500, 'mL'),
    repeat: { count: 1 },
  },
  {
    id: 'ondansetron',
    name: 'ondansetron (ZOFRAN) injection 4 mg',
    status: 'completed',
    category: 'Inpatient',
    reason: 'Nausea and vomiting',
    start: -21,
    end: -20,
    directions: '4 mg, intravenous, Every 8 hours scheduled, For 6 doses',
    dose: quantity(4, 'mg'),
    repeat: { count: 6, frequency: 1, period: 8, periodUnit: 'h' },
  },
];

const WALTERS_ORDERS: readonly Order[] = [
  {
    id: 'clopidogrel',
    name: 'clopidogrel (PLAVIX) 75 mg tablet',
    rxnorm: '309362',
    status: 'active',
    category: 'Community',
    reason: 'Coronary stent',
    start: -25,
    directions: 'Take 1 tablet (75 mg total) by mouth 1 (one) time each day.',
    dose: quantity(75, 'mg'),
    repeat: timesADay(1),
    tablets: 90,
  },
];

/** Such as "Tue 3/9/2027". */
function epicDate(day: Day): string {
  const format = { weekday: 'short', year: 'numeric', month: 'numeric', day: 'numeric' } as const;
  return new Date(day).toLocaleDateString('en-US', { ...format, timeZone: 'UTC' }).replace(',', '');
}

function dosageOf(chart: ChartWriter, order: Order): JsonObject {
  const { directions, category, dose, repeat } = order;
  const start = chart.day(order.start);
  const end = order.end === undefined ? undefined : chart.day(order.end);
  const isForHome = category === 'Community';
  const text = [
    directions,
    `Starting ${epicDate(start)}`,
    end && `Until ${epicDate(end)}`,
    isForHome && (order.tablets ? 'Normal' : 'Historical Med'),
  ];
  return {
    text: text.filter(Boolean).join(', '),
    patientInstruction: isForHome ? directions : undefined,
    timing: { repeat: { ...repeat, boundsPeriod: { start, end } } },
    asNeededBoolean: false,
    route: ROUTES[category],
    doseAndRate: [{ type: { text: 'ordered' }, doseQuantity: dose }],
  };
}

function addOrder(chart: ChartWriter, order: Order): void {
  const { id, name, rxnorm, status, stoppedFor, category, tablets } = order;
  const code = { coding: rxnorm && [{ system: RXNORM, code: rxnorm }], text: name };
  chart.request(id, {
    status,
    statusReason: stoppedFor && { text: stoppedFor },
    category: [coded(`${HL7}medicationrequest-category`, category.toLowerCase(), category)],
    medicationReference: { ...chart.add('Medication', `${id}-product`, { code }), display: name },
    authoredOn: chart.day(order.start),
    requester: { display: 'Helen Marsh, MD' },
    reasonCode: [{ text: order.reason }],
    dosageInstruction: [dosageOf(chart, order)],
    dispenseRequest: tablets && {
      validityPeriod: { start: chart.day(order.start) },
      numberOfRepeatsAllowed: order.end === undefined ? 2 : 0,
      quantity: { value: tablets, unit: 'tablet' },
    },
  });
}

export function hospitalPatients(today: Day): SandboxPatient[] {
  const margaret = new ChartWriter(today, {
    id: 'rgh-204817',
    given: 'Margaret',
    family: 'Ellison',
    gender: 'female',
    birthDate: '1948-03-14',
    language: 'en',
  });
  for (const order of MARGARETS_ORDERS) addOrder(margaret, order);
  margaret.allergy('penicillin', 'confirmed', {
    category: ['medication'],
    criticality: 'high',
    code: { text: 'Penicillin' },
    reaction: [{ manifestation: [{ text: 'Hives' }] }],
  });

  const walter = new ChartWriter(today, {
    id: 'rgh-377052',
    given: 'Walter',
    family: 'Ellison',
    gender: 'male',
    birthDate: '1945-11-02',
    language: 'en',
  });
  for (const order of WALTERS_ORDERS) addOrder(walter, order);

  return [
    margaret.finish(
      'A recent stay: lisinopril stopped, her apixaban ordered as Eliquis, and an antibiotic that interacts with her methotrexate',
    ),
    walter.finish('Her husband, whose medicines must never join hers'),
  ];
}
