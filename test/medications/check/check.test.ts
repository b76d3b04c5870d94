/** Each case breaks one valid resource of the sandbox in one way. */
import en from '../../../src/languages/en/index.ts';
import { describe, expect, it } from 'vitest';
import { checkChart } from '../../../src/medications/check/check-chart.ts';
import { demandFor } from '../../../src/medications/check/recognise.ts';
import { sandboxPatients } from '../../../src/sandbox/patients/index.ts';
import { chartOf, coded, medication, order, report, to, TODAY } from '../charts.ts';

const VALID = sandboxPatients(TODAY).flatMap(({ resources }) => resources);

function check(resource: object, profile?: string) {
  const chart = chartOf(JSON.parse(JSON.stringify(resource)));
  return checkChart(chart, { catalogue: en, demand: profile ? demandFor(profile) : undefined });
}

const violations = (resource: object, profile?: string) =>
  check(resource, profile).flatMap((one) =>
    one.violations.map(
      ({ severity, path, message }) => `${severity} ${path.replace(/^\w+\.?/, '')} ${message}`,
    ),
  );

type Case = [id: string, violation: string, edit: (resource: any) => unknown];
const repeatOf = (resource: any) => resource.dosageInstruction[0].timing.repeat;
const doseOf = (resource: any) => resource.dosageInstruction[0].doseAndRate[0].doseQuantity;
const REPEAT = 'dosageInstruction[0].timing.repeat';

const CASES: Record<string, Case[]> = {
  fhir: [
    ['margaret-prednisone', 'status is required', (r) => delete r.status],
    ['margaret-prednisone', 'medication is required', (r) => delete r.medicationCodeableConcept],
    [
      'margaret-prednisone',
      'medicationReference may occur only once',
      (r) => (r.medicationReference = to('Medication/m')),
    ],
    [
      'margaret-prednisone',
      'status is "ended", but must be one of: active,',
      (r) => (r.status = 'ended'),
    ],
    [
      'margaret-prednisone',
      'requester may occur only once, and not as an array',
      (r) => (r.requester = [r.requester, r.requester]),
    ],
    ['margaret-prednisone', 'note must be an array', (r) => (r.note = r.note[0])],
    [
      'margaret-prednisone',
      'doNotPerform is not a valid boolean',
      (r) => (r.doNotPerform = 'true'),
    ],
    [
      'margaret-prednisone',
      'authoredOn is not a valid dateTime',
      (r) => (r.authoredOn = '2025-02-30'),
    ],
    [
      'margaret-prednisone',
      'priority must be left out when it is empty',
      (r) => (r.priority = null),
    ],
    [
      'margaret-prednisone',
      'recorder refers to a resource of type Device',
      (r) => (r.recorder = to('Device/1')),
    ],
    [
      'margaret-prednisone',
      `${REPEAT} has period without periodUnit`,
      (r) => delete repeatOf(r).periodUnit,
    ],
    [
      'margaret-prednisone',
      `${REPEAT} has both timeOfDay and when`,
      (r) => (repeatOf(r).timeOfDay = ['08:00:00']),
    ],
    ['margaret-prednisone', `${REPEAT} has an offset`, (r) => (repeatOf(r).offset = 10)],
    [
      'margaret-prednisone',
      `${REPEAT}.period must not be negative`,
      (r) => (repeatOf(r).period = -1),
    ],
    [
      'margaret-prednisone',
      `${REPEAT}.when[0] is "BREAKFAST"`,
      (r) => (repeatOf(r).when = ['BREAKFAST']),
    ],
    [
      'margaret-prednisone',
      'dosageInstruction[0].doseAndRate[0].dose has a low above its high',
      (r) =>
        (r.dosageInstruction[0].doseAndRate = [
          { doseRange: { low: { value: 3 }, high: { value: 2 } } },
        ]),
    ],
    [
      'margaret-lisinopril-13',
      'dispenseRequest.validityPeriod ends before it starts',
      (r) => (r.dispenseRequest.validityPeriod.end = '2001-01-01'),
    ],
  ],
  ipa: [
    [
      'amara-iron',
      'subject refers to a resource of type Group',
      (r) => (r.subject = to('Group/1')),
    ],
    [
      'amara-iron',
      'reported refers to a resource of type Organization',
      (r) => (r.reportedReference = to('Organization/1')),
    ],
  ],
  cpg: [
    [
      'walter-start-lasix-po',
      'extension[1] may occur only once',
      (r) => r.extension.push(r.extension[0]),
    ],
    [
      'walter-carvedilol',
      'extension[0].value is "guessed"',
      (r) => (r.extension[0].valueCode = 'guessed'),
    ],
  ],
  'us-core': [
    [
      'carlos-amlodipine',
      "extension[0].extension('medicationAdherence').valueCodeableConcept is required",
      (r) => r.extension[0].extension.shift(),
    ],
  ],
  isik: [
    ['ingrid-bisoprolol', 'doNotPerform is not allowed', (r) => (r.doNotPerform = false)],
    [
      'ingrid-bisoprolol',
      'requester.reference is required',
      (r) => (r.requester = { display: 'Dr. A' }),
    ],
    [
      'ingrid-bisoprolol',
      'extension[0].value.code is "immer"',
      (r) => (r.extension[0].valueCoding.code = 'immer'),
    ],
    [
      'ingrid-bisoprolol',
      'dosageInstruction[0].doseAndRate[0].dose.code is required',
      (r) => delete doseOf(r).code,
    ],
    [
      'ingrid-bisoprolol',
      'dosageInstruction[0].doseAndRate[0].dose.system is "urn:x"',
      (r) => (doseOf(r).system = 'urn:x'),
    ],
    ['ingrid-baldrian', 'effective is required', (r) => delete r.effectivePeriod],
  ],
  mii: [
    ['juergen-clopidogrel', 'doNotPerform is not allowed', (r) => (r.doNotPerform = true)],
    [
      'juergen-clopidogrel',
      'dosageInstruction[0] needs a text or a dose',
      (r) => delete r.dosageInstruction[0].doseAndRate,
    ],
    [
      'juergen-clopidogrel',
      ' must give the same daily dose at several when values in one dosage',
      (r) =>
        r.dosageInstruction.push({
          ...r.dosageInstruction[0],
          timing: { repeat: { ...repeatOf(r), when: ['EVE'] } },
        }),
    ],
    [
      'juergen-clopidogrel',
      ' must give all its doses in one coded unit',
      (r) =>
        r.dosageInstruction.push({
          timing: { repeat: { when: ['EVE'] } },
          doseAndRate: [{ doseQuantity: { ...doseOf(r), code: 'mg' } }],
        }),
    ],
    [
      'juergen-clopidogrel',
      `${REPEAT}.bounds needs the German word`,
      (r) =>
        (repeatOf(r).boundsDuration = {
          value: 2,
          unit: 'Tage',
          system: 'http://unitsofmeasure.org',
          code: 'wk',
        }),
    ],
    [
      'juergen-ass-entlassung',
      'category.coding[0].code is "E999"',
      (r) => (r.category.coding[0].code = 'E999'),
    ],
    ['juergen-B01AC04-75', 'ingredient is required', (r) => delete r.ingredient],
    [
      'juergen-B01AC04-75',
      'code.coding[0].version is required',
      (r) => delete r.code.coding[0].version,
    ],
  ],
  'de-basis': [
    ['lukas-pantoprazol', 'requester.agent is required', (r) => delete r.requester.agent],
    [
      'lukas-pantoprazol',
      'extension[0].extension[0].valueBoolean is required',
      (r) => (r.extension[0].extension[0] = { url: 'unfall', valueString: 'ja' }),
    ],
    ['lukas-cetirizin', 'taken is required', (r) => delete r.taken],
    [
      'lukas-cetirizin',
      ' has reasonNotTaken, though taken is not n',
      (r) => (r.reasonNotTaken = [{ text: 'Müde' }]),
    ],
  ],
  fr: [
    ['helene-amlodipine', 'authoredOn is required', (r) => delete r.authoredOn],
    [
      'helene-amlodipine',
      'dosageInstruction[0].patientInstruction is not allowed',
      (r) => (r.dosageInstruction[0].patientInstruction = 'Le matin'),
    ],
    [
      'helene-amlodipine',
      'dispenseRequest.validityPeriod.start is required',
      (r) => (r.dispenseRequest.validityPeriod = { end: TODAY }),
    ],
    [
      'helene-amlodipine',
      'dosageInstruction[0].doseAndRate[0].dose needs a code from UCUM or EDQM',
      (r) => (doseOf(r).system = 'urn:x'),
    ],
    [
      'helene-levothyroxine',
      `${REPEAT}.extension[0].value is "XYZ"`,
      (r) => (repeatOf(r).extension[0].valueCode = 'XYZ'),
    ],
    ['helene-glucose', 'code.coding is required', (r) => delete r.code.coding],
  ],
  rdc: [
    ['noor-basal', 'note[0] is not allowed', (r) => (r.note = [{ text: 'x' }])],
    [
      'noor-basal',
      'requester refers to a resource of type Practitioner, but must refer to: Device',
      (r) => (r.requester = to('Practitioner/1')),
    ],
    [
      'noor-basal',
      'medication.concept.coding.code is required',
      (r) => delete r.medication.concept.coding,
    ],
    [
      'noor-basal',
      'intent is neither an intent of FHIR nor one of Roche’s',
      (r) => (r.intent = 'wish'),
    ],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  it.each(cases)('%s: %s', (id, violation, edit) => {
    const resource = structuredClone(VALID.find((one) => one.id === id))!;
    expect(violations(resource)).toEqual([]);
    edit(resource);
    expect(violations(resource).filter((line) => line.startsWith('error'))).toEqual([
      expect.stringContaining(`error ${violation}`),
    ]);
  });
});

it('lets Roche’s own intent pass with a warning, knowing the guide by its codes', () => {
  const record = {
    resourceType: 'MedicationRequest',
    status: 'active',
    intent: '789480007_recommended_bolus',
    subject: to('Patient/p'),
    medication: { concept: coded('https://roche.com/fhir/iop/cs', '789480007_bolus_standard') },
  };
  expect(violations(record)).toEqual([
    expect.stringMatching(/^warning intent is a code of Roche’s/),
  ]);
});

it('checks against a profile that is demanded by guide, name or URL, contained resources too', () => {
  const record = order('a', { medicationReference: to('#m'), contained: [medication('m')] });
  expect(violations(record)).toEqual([]);
  for (const name of [
    'ipa',
    'ipa-medication',
    'http://hl7.org/fhir/uv/ipa/StructureDefinition/ipa-medication|1.0.0',
  ]) {
    expect(violations(record, name)).toEqual(['error code is required']);
  }
  expect(violations(record, 'isik')).toEqual([
    'error status is required',
    'error  needs a code, a name or ingredients',
  ]);
  expect(demandFor('MedicationRequest')).toBeUndefined();
});

it('reports a profile that is meant for another type', () => {
  const meta = {
    profile: ['http://hl7.org/fhir/uv/ipa/StructureDefinition/ipa-medicationrequest'],
  };
  expect(violations(report('a', { meta }))).toEqual([
    'error meta.profile names ipa-medicationrequest, which is a profile of MedicationRequest',
  ]);
});

it('warns of an element that does not exist', () => {
  expect(violations(order('a', { dosageInstructions: [] }))).toEqual([
    'warning dosageInstructions is not an element in FHIR R4',
  ]);
});

it.each([
  ['stu3', order('a', { status: undefined, requester: { agent: to('Practitioner/1') } })],
  ['r4', order('a')],
  [
    'r5-ballot',
    order('a', {
      medication: { concept: { text: 'Zinc' } },
      dose: { renderedDosageInstruction: 'One' },
    }),
  ],
  ['r5', order('a', { status: 'ended', medication: { concept: { text: 'Zinc' } } })],
])('knows %s by its shape', (version, record) => {
  expect(check(record)).toMatchObject([{ version, violations: [] }]);
});

it('holds English, Dutch and German prescriptions to their own guides', () => {
  const tracking = {
    url: 'https://fhir.nhs.uk/StructureDefinition/Extension-DM-PrescriptionStatusHistory',
    extension: [{ url: 'statusDate', valueDateTime: '2025-03-10' }],
  };
  const stop = {
    url: 'http://nictiz.nl/fhir/StructureDefinition/ext-StopType',
    valueString: 'stop',
  };
  const meta = {
    profile: ['https://fhir.kbv.de/StructureDefinition/KBV_PR_ERP_Prescription|1.1.0'],
  };
  expect(violations(order('a', { extension: [tracking] }), 'nhs')).toEqual([
    expect.stringMatching(/^error .*status.* is required/),
  ]);
  expect(violations(order('a', { modifierExtension: [stop] }), 'nl-mp9')).toEqual([
    expect.stringMatching(/^error .*valueCodeableConcept is required/),
  ]);
  expect(violations(order('a', { meta }))).toContain('error authoredOn is required');
});

it('holds a GP Connect prescription to its guide', () => {
  expect(violations(order('a', { status: 'on-hold' }), 'gp-connect')).toEqual(
    expect.arrayContaining([
      'error recorder is required',
      expect.stringMatching(/^error status .*on-hold/),
    ]),
  );
});
