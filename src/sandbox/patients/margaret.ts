/** An older person with heart failure, diabetes and rheumatoid arthritis, and years of prescriptions. */
import type { Day } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import {
  byMouth,
  coded,
  dailyAt,
  days,
  HL7,
  named,
  quantity,
  RXNORM,
  SNOMED,
  tablets,
  treatment,
  weeklyOn,
} from './elements.ts';
import { addLongTermMedicines, type CareTeam } from './margaret-long-term.ts';

function addCareTeam(chart: ChartWriter): CareTeam {
  const clinic = chart.add('Organization', 'heart-clinic', { name: 'Riverside Heart Clinic' });
  return {
    familyDoctor: chart.add('Practitioner', 'okafor', { name: named('Ada', 'Okafor', 'Dr.') }),
    rheumatologist: chart.add('Practitioner', 'lindqvist', {
      name: named('Sofia', 'Lindqvist', 'Dr.'),
    }),
    cardiologist: chart.add('PractitionerRole', 'cardiologist', {
      practitioner: chart.add('Practitioner', 'raman', { name: named('Vikram', 'Raman', 'Dr.') }),
      organization: clinic,
      specialty: [{ text: 'Cardiology' }],
    }),
  };
}

function addRecentOrders(
  chart: ChartWriter,
  { familyDoctor, rheumatologist, cardiologist }: CareTeam,
): void {
  chart.request('prednisone', {
    extension: [treatment(chart.day(-9))],
    medicationCodeableConcept: coded(RXNORM, '312617', 'Prednisone 5 mg tablet'),
    authoredOn: chart.day(-10),
    requester: rheumatologist,
    reasonCode: [{ text: 'Arthritis flare' }],
    dosageInstruction: [3, 2, 1].map((count, step) =>
      byMouth(
        tablets(count),
        { ...dailyAt('CM'), boundsDuration: days(7) },
        { sequence: step + 1 },
      ),
    ),
    note: [
      {
        authorReference: rheumatologist,
        time: chart.day(-10),
        text: 'Your blood sugar may run higher.',
      },
    ],
    dispenseRequest: { quantity: tablets(42), numberOfRepeatsAllowed: 0 },
  });
  chart.request('acetaminophen', {
    medicationCodeableConcept: coded(RXNORM, '198440', 'Acetaminophen 500 mg tablet'),
    authoredOn: chart.day(-130),
    requester: familyDoctor,
    reasonCode: [{ text: 'Joint pain' }],
    dosageInstruction: [
      byMouth(
        tablets(2),
        { frequency: 1, period: 6, periodUnit: 'h' },
        {
          asNeededCodeableConcept: { text: 'pain' },
          maxDosePerPeriod: { numerator: tablets(6), denominator: quantity(24, 'hours', 'h') },
        },
      ),
    ],
  });
  chart.request('alendronate', {
    status: 'on-hold',
    statusReason: { text: 'Your gum must first heal after the tooth extraction' },
    medicationCodeableConcept: coded(RXNORM, '904431', 'Alendronate 70 mg tablet'),
    authoredOn: chart.day(-240),
    requester: familyDoctor,
    reasonCode: [coded(SNOMED, '64859006', 'Osteoporosis')],
    dosageInstruction: [
      byMouth(
        tablets(1),
        { ...weeklyOn('sun', 'ACM'), offset: 30 },
        {
          additionalInstruction: [
            { text: 'Take with a full glass of water and stay upright for 30 minutes' },
          ],
        },
      ),
    ],
  });
  chart.request('no-ibuprofen', {
    doNotPerform: true,
    medicationCodeableConcept: coded(RXNORM, '5640', 'Ibuprofen'),
    authoredOn: chart.day(-400),
    requester: cardiologist,
    reasonCode: [{ text: 'Risk of bleeding with apixaban' }],
    note: [{ text: 'Also sold as **Advil** and **Motrin**. For pain, use acetaminophen.' }],
  });
  chart.request('hydralazine', {
    status: 'entered-in-error',
    medicationCodeableConcept: { text: 'Hydralazine 25 mg tablet' },
    authoredOn: chart.day(-75),
    requester: familyDoctor,
    dosageInstruction: [byMouth(tablets(1), dailyAt('MORN', 'NOON', 'EVE'))],
  });
  chart.request('doxycycline', {
    status: 'completed',
    extension: [treatment(chart.day(-200))],
    medicationCodeableConcept: { text: 'Doxycycline 100 mg capsule' },
    authoredOn: chart.day(-200),
    requester: { display: 'Riverside Urgent Care' },
    reasonCode: [{ text: 'Skin infection' }],
    dosageInstruction: [
      byMouth(quantity(1, 'capsule', '{capsule}'), {
        ...dailyAt('MORN', 'EVE'),
        boundsDuration: days(7),
      }),
    ],
  });
}

/** What she told the nurse at her last visit. */
function addOwnReports(chart: ChartWriter): void {
  const told = { dateAsserted: chart.day(-12), informationSource: chart.patient };
  chart.statement('vitamin-d', {
    ...told,
    category: coded(`${HL7}medication-statement-category`, 'patientspecified'),
    medicationCodeableConcept: { text: 'Vitamin D3 1000 unit capsule' },
    effectivePeriod: { start: chart.day(-700).slice(0, 7) },
    reasonCode: [{ text: 'Bone health' }],
    dosage: [{ text: 'One capsule a day, with a meal' }],
    note: [{ text: 'Bought without a prescription.' }],
  });
  chart.statement('omeprazole-report', {
    ...told,
    status: 'not-taken',
    statusReason: [{ text: 'It gave me headaches' }],
    medicationCodeableConcept: coded(RXNORM, '198051', 'Omeprazole 20 mg delayed-release capsule'),
  });
  chart.statement('atorvastatin-report', {
    ...told,
    medicationCodeableConcept: coded(RXNORM, '617310', 'Atorvastatin 20 mg tablet'),
  });
}

function addAllergies(chart: ChartWriter): void {
  chart.allergy('penicillin', 'confirmed', {
    category: ['medication'],
    criticality: 'high',
    code: { text: 'Penicillin' },
    reaction: [
      { manifestation: [{ text: 'Hives' }, { text: 'Swollen lips' }], severity: 'severe' },
    ],
  });
  chart.allergy('codeine', 'confirmed', {
    type: 'intolerance',
    category: ['medication'],
    criticality: 'low',
    code: { text: 'Codeine' },
    reaction: [{ manifestation: [{ text: 'Nausea' }], severity: 'mild' }],
  });
  chart.allergy('latex', 'refuted', {
    code: { text: 'Latex' },
    note: [{ text: 'Skin test was negative.' }],
  });
}

export function margaret(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'margaret',
    given: 'Margaret',
    family: 'Ellison',
    gender: 'female',
    birthDate: '1948-03-14',
    language: 'en',
  });
  const team = addCareTeam(chart);
  addLongTermMedicines(chart, team);
  addRecentOrders(chart, team);
  addOwnReports(chart);
  addAllergies(chart);
  return chart.finish(
    'A dozen medicines, years of renewals, a taper, a planned change, a prohibition and a conflict',
  );
}
