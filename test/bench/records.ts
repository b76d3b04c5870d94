/** Made-up charts of any size, with records about as large and as detailed as a US server's. */
const SYLLABLES = ['al', 'be', 'co', 'da', 'fen', 'gli', 'lo', 'mi', 'pra', 'ti'];
const MOMENTS = ['MORN', 'NOON', 'EVE', 'HS'];

const concept = (system: string, code: string, display: string) => ({
  coding: [{ system, code, display }],
  text: display,
});
const day = (index: number) =>
  new Date(Date.UTC(2024, 11, 1 - (index % 9000))).toISOString().slice(0, 10);

function product(index: number) {
  const name = [...String(index).padStart(3, '0')].map((digit) => SYLLABLES[+digit]).join('');
  const display = `${name[0]!.toUpperCase()}${name.slice(1)}pril ${5 * (1 + (index % 8))} mg oral tablet`;
  return concept('http://www.nlm.nih.gov/research/umls/rxnorm', String(9_000_000 + index), display);
}

export const PATIENT = {
  resourceType: 'Patient',
  id: 'pat',
  name: [{ given: ['Ben'], family: 'Chmark' }],
  birthDate: '1950-01-01',
};

export const medicationAt = (index: number) => ({
  resourceType: 'Medication',
  id: `m${index}`,
  code: product(index),
});

/** One of the renewals of medicine number `medicine`. */
export function requestAt(
  index: number,
  medicine: number,
  { active = false, external = false } = {},
) {
  const count = 1 + (medicine % 2);
  return {
    resourceType: 'MedicationRequest',
    id: `r${index}`,
    meta: { versionId: '1', lastUpdated: `${day(index)}T09:30:00Z` },
    identifier: [
      { use: 'usual', system: 'https://ehr.example/orders', value: String(100_000 + index) },
    ],
    status: active ? 'active' : 'completed',
    intent: 'order',
    category: [
      concept(
        'http://terminology.hl7.org/CodeSystem/medicationrequest-category',
        'community',
        'Community',
      ),
    ],
    ...(external
      ? { medicationReference: { reference: `Medication/m${medicine}` } }
      : { medicationCodeableConcept: product(medicine) }),
    subject: { reference: 'Patient/pat', display: 'Chmark, Ben' },
    authoredOn: `${day(index)}T09:30:00Z`,
    requester: { display: 'Dr Ines Vale' },
    reasonCode: [concept('http://snomed.info/sct', '38341003', 'High blood pressure')],
    dosageInstruction: [
      {
        text: `Take ${count} by mouth every day`,
        timing: {
          repeat: {
            boundsPeriod: { start: day(index) },
            frequency: 1,
            period: 1,
            periodUnit: 'd',
            when: [MOMENTS[medicine % 4]],
          },
        },
        asNeededBoolean: false,
        route: concept('http://snomed.info/sct', '26643006', 'Oral route'),
        doseAndRate: [
          {
            doseQuantity: {
              value: count,
              unit: 'tablet',
              system: 'http://unitsofmeasure.org',
              code: '{tbl}',
            },
          },
        ],
      },
    ],
    dispenseRequest: {
      validityPeriod: { start: day(index) },
      numberOfRepeatsAllowed: 2,
      quantity: { value: 90, unit: 'tablet' },
    },
  };
}

export const searchset = (resources: object[], next?: string) => ({
  resourceType: 'Bundle',
  type: 'searchset',
  link: next ? [{ relation: 'next', url: next }] : [],
  entry: resources.map((resource) => ({ resource, search: { mode: 'match' } })),
});

/** Twenty of the medicines are current. */
export function longChart(records: number, medicines: number) {
  const requests = Array.from({ length: records }, (_, index) =>
    requestAt(index, index % medicines, { active: index < 20 }),
  );
  return JSON.stringify(searchset([PATIENT, ...requests]));
}

const CLASHING = ['Warfarin', 'Ibuprofen', 'Naproxen', 'Simvastatin', 'Clarithromycin'];

/** The worst case for the cross-checks: every record is a current medicine of its own, and clashes with most others. */
export function clashingChart(records: number) {
  const requests = Array.from({ length: records }, (_, index) => ({
    ...requestAt(index, index, { active: true }),
    medicationCodeableConcept: { text: `${CLASHING[index % 5]} ${1 + index / 10_000} mg tablet` },
  }));
  return JSON.stringify(searchset([PATIENT, ...requests]));
}
