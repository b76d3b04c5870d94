import * as fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import de from '../../../src/languages/de/index.ts';
import en from '../../../src/languages/en/index.ts';
import fr from '../../../src/languages/fr/index.ts';
import { detailsOf } from '../../../src/medications/details/details.ts';
import { evaluate } from '../../../src/medications/profiles/expression.ts';
import { BASE } from '../../../src/medications/profiles/profile.ts';
import { chartOf, coded, medication, order, report, SNOMED, to } from '../charts.ts';
import { mg, resource, shown } from './shown.ts';

const HL7 = 'http://terminology.hl7.org/CodeSystem/';
const doctor = resource('Practitioner', 'd', {
  name: [{ family: 'Vale', given: ['Ines'], prefix: ['Dr'] }],
});
const details = (...resources: unknown[]) => {
  const chart = chartOf(...resources);
  return detailsOf(chart.records, chart, en);
};

afterEach(() => vi.unstubAllGlobals());

describe('who asked for it', () => {
  const role = resource('PractitionerRole', 'r', {
    practitioner: to('Practitioner/d'),
    specialty: [{ text: 'Cardiology' }],
    organization: to('Organization/o'),
  });
  const others = [
    doctor,
    role,
    resource('Organization', 'o', { name: 'Quay Clinic' }),
    resource('Device', 'p', { deviceName: [{ name: 'Pump' }] }),
  ];

  it.each([
    [{ requester: to('Practitioner/d') }, ['Prescribed by: Dr Ines Vale']],
    [
      { requester: to('PractitionerRole/r') },
      ['Prescribed by: Dr Ines Vale (Cardiology, Quay Clinic)'],
    ],
    [{ requester: to('#d'), contained: [doctor] }, ['Prescribed by: Dr Ines Vale']],
    [{ requester: to('Practitioner/gone', 'Dr Gone') }, ['Prescribed by: Dr Gone']],
    [{ requester: { identifier: { value: '4711' } } }, ['Prescribed by: No. 4711']],
    [{ requester: to('Practitioner/gone') }, []],
    [
      { requester: { agent: to('Practitioner/d'), onBehalfOf: to('Organization/o') } },
      ['Prescribed by: Dr Ines Vale', 'On behalf of: Quay Clinic'],
    ],
    [{ requester: to('Device/p') }, ['Requested by: Pump']],
    [{ requester: to('Patient/pat', 'Pat') }, ['Requested by: Pat']],
    [{ requester: to('Practitioner/d'), intent: 'proposal' }, ['Suggested by: Dr Ines Vale']],
    [{ requester: to('Practitioner/d'), doNotPerform: 'true' }, ['Instruction from: Dr Ines Vale']],
  ])('%j', (fields, expected) => {
    expect(shown([order('a', fields), ...others])).toEqual(expected);
  });

  it('ends at a role that refers to itself', () => {
    const loop = resource('PractitionerRole', 'r', {
      practitioner: to('PractitionerRole/r', 'Dr Loop'),
    });
    expect(shown([order('a', { requester: to('PractitionerRole/r') }), loop])).toEqual([
      'Prescribed by: Dr Loop',
    ]);
  });
});

const FULL_ORDER = order('a', {
  identifier: [{ value: 'RX-7' }, { value: 'urn:uuid:0b0e8a3c-51f1-4c1e-9d55-7d2f0a1c9e11' }],
  priority: 'stat',
  category: [coded(`${HL7}medicationrequest-category`, 'discharge')],
  substitution: { allowedBoolean: false },
  dispenseRequest: {
    numberOfRepeatsAllowed: 0,
    quantity: mg(300),
    validityPeriod: { start: '2025-03-01', end: '2025-06-01' },
  },
  authoredOn: '2025-03-01',
  note: [{ text: 'With food', authorString: 'Nurse Kim', time: '2025-03-02' }],
  status: 'on-hold',
  statusReason: coded(`${HL7}medicationrequest-status-reason`, 'surg'),
  reasonCode: [
    { coding: [{ system: SNOMED, code: '38341003', display: 'Hypertension (disorder)' }] },
  ],
});

it('words an order from why it is taken down to its numbers', () => {
  expect(shown([FULL_ORDER])).toEqual([
    'Reason: Hypertension',
    'Why it is paused: Planned surgery',
    'Note: With food (Nurse Kim, 2 March 2025)',
    'Date written: 1 March 2025',
    'Amount supplied each time: 300 mg',
    'Refills allowed: None',
    'Prescription valid: 1 March 2025 to 1 June 2025',
    'Substitution: No substitution: only this exact product',
    'Setting: On leaving hospital',
    'Priority: Immediate',
    'Record number: RX-7',
  ]);
});

it('words labels, codes and dates in German and French', () => {
  expect(shown([FULL_ORDER], de)).toEqual(
    expect.arrayContaining([
      'Grund für die Pause: Geplante Operation',
      'Rezept gültig: 1. März 2025 bis 1. Juni 2025',
    ]),
  );
  expect(shown([FULL_ORDER], fr)).toEqual(
    expect.arrayContaining([
      'Motif de la pause: Opération prévue',
      'Date de rédaction: 1 mars 2025',
    ]),
  );
});

describe('the shapes of each version', () => {
  const gout = resource('Condition', 'c', { code: { text: 'Gout' } });

  it.each([
    [
      'STU3',
      report('a', { taken: 'n', reasonNotTaken: [{ text: 'Rash' }] }),
      ['Why it is not taken: Rash', 'Taken: No'],
    ],
    [
      'STU3',
      order('a', { substitution: { allowed: 'false' } }),
      ['Substitution: No substitution: only this exact product'],
    ],
    ['R4', order('a', { reasonReference: [to('Condition/c')] }), ['Reason: Gout']],
    [
      'R5 ballot',
      order('a', { dose: { effectiveDosePeriod: { start: '2025-04' } } }),
      ['Treatment period: Starting in April 2025'],
    ],
    [
      'R5',
      order('a', { reason: [{ reference: to('Condition/c') }, { concept: { text: 'Pain' } }] }),
      ['Reason: Gout', 'Reason: Pain'],
    ],
    [
      'R5',
      report('a', {
        adherence: {
          code: coded(
            'http://hl7.org/fhir/CodeSystem/medication-statement-adherence',
            'on-hold-as-directed',
          ),
          reason: { text: 'Scan' },
        },
      }),
      ['How it is being taken: Paused as directed (Scan)'],
    ],
    [
      'sloppy',
      order('a', {
        note: 'Shake well',
        reasonCode: [null, { text: 'Gout' }],
        dispenseRequest: [{ numberOfRepeatsAllowed: '2' }],
      }),
      ['Reason: Gout', 'Note: Shake well', 'Refills allowed: 2'],
    ],
    ['sloppy', order('a', { reason: { reference: 'High glucose' } }), ['Reason: High glucose']],
  ])('%s %#', (_, record, expected) => {
    expect(shown([record, gout])).toEqual(expected);
  });

  it.each([
    {
      form: { text: 'Syrup' },
      manufacturer: { display: 'Acme' },
      ingredient: [
        {
          itemCodeableConcept: { text: 'Iron' },
          amount: { numerator: mg(5), denominator: { value: 1, unit: 'mL' } },
        },
      ],
    },
    {
      form: { text: 'Syrup' },
      manufacturer: to('Organization/o'),
      ingredient: [
        {
          itemReference: { display: 'Iron' },
          strength: { numerator: mg(5), denominator: { value: 1, unit: 'mL' } },
        },
      ],
    },
    {
      doseForm: { text: 'Syrup' },
      marketingAuthorizationHolder: to('Organization/o'),
      ingredient: [
        {
          item: { concept: { text: 'Iron' } },
          strengthRatio: { numerator: mg(5), denominator: { value: 1, unit: 'mL' } },
        },
      ],
    },
  ])('a Medication %#', (fields) => {
    const resources = [
      order('a', { medicationReference: to('Medication/m') }),
      medication('m', 'Iron syrup', fields),
      resource('Organization', 'o', { name: 'Acme' }),
    ];
    expect(shown(resources)).toEqual([
      'Form: Syrup',
      'Ingredient: Iron (5 mg per mL)',
      'Maker: Acme',
    ]);
  });
});

it('says that a code is a code, and does not read one from another system as its own', () => {
  const fields = {
    reasonCode: [coded('http://hl7.org/fhir/sid/icd-10', 'I10')],
    substitution: {
      allowedCodeableConcept: {
        coding: [{ system: 'urn:local', code: 'N', display: 'Normal rules' }],
      },
    },
  };
  expect(shown([order('a', fields)])).toEqual([
    'Reason: Recorded only as the code I10',
    'Substitution: Normal rules',
  ]);
});

it('tells of a detected problem whose text is missing', () => {
  expect(shown([order('a', { detectedIssue: [to('DetectedIssue/gone')] })])[0]).toMatch(
    /^Possible problem noted: .*Ask your care team/,
  );
});

it('shows what records agree on once, and dates what they disagree on', () => {
  const issued = (id: string, authoredOn: string, allowedBoolean: boolean) =>
    order(id, { authoredOn, priority: 'routine', substitution: { allowedBoolean } });
  const values = details(issued('a', '2025-01-05', true), issued('b', '2025-02-05', false)).map(
    ({ value }) => value,
  );
  expect(values.slice(2)).toEqual([
    'The pharmacy may substitute an equivalent product (record of 5 January 2025)',
    'No substitution: only this exact product (record of 5 February 2025)',
    'Routine',
  ]);
});

it('marks the language of the record’s own words only', () => {
  const found = details(
    order('a', { language: 'de', reasonCode: [{ text: 'Gicht' }], priority: 'urgent' }),
  );
  expect(found.map(({ language }) => language)).toEqual(['de', undefined]);
});

it.each([
  ['Take **with** food', true],
  ['2*5 mg, then 3*5 mg', undefined],
  ['~5 to ~10 drops', undefined],
  ['> 38 °C: call us', undefined],
])('treats the note %j as markdown only if no sign would be lost', (text, markdown) => {
  expect(details(order('a', { note: [{ text }] }))).toEqual([
    { label: 'Note', value: text, markdown },
  ]);
});

it('keeps the other details when one expression fails', () => {
  const broken = order('a', {
    doNotPerform: [true, false],
    requester: { display: 'Dr Vale' },
    priority: 'urgent',
  });
  expect(shown([broken])).toEqual(['Prescribed by: Dr Vale', 'Priority: Urgent']);
});

it('leaves the records as they were', () => {
  const record = structuredClone(FULL_ORDER) as any;
  shown([record]);
  expect(Object.getOwnPropertyNames(record.dispenseRequest.quantity)).toEqual(['value', 'unit']);
});

it('makes no request, whatever an expression asks for', () => {
  const fetch = vi.fn();
  vi.stubGlobal('fetch', fetch);
  const chart = chartOf(order('a', { requester: to('https://ehr.example/Practitioner/1') }));
  const from = chart.records[0]!.origin;
  const run = (expression: string) =>
    evaluate(expression, from.resource, { chart, from, profile: BASE });
  expect(run('requester.resolve()')).toEqual([]);
  expect(() => run("status.memberOf('https://terms.example/ValueSet/1')")).toThrow();
  expect(fetch).not.toHaveBeenCalled();
});

it('never throws or shows debris, whatever stands in an element', async () => {
  const words = BASE.details!.flatMap(({ path }) => path.match(/\w+/g)!);
  const name = fc.constantFrom(
    ...words,
    'text',
    'coding',
    'display',
    'value',
    'extension',
    'start',
    'numerator',
  );
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, '', 'x', 'true', 0, 1.5, true, '2025-01-01', '#'),
      fc.array(tie('json'), { maxLength: 2 }),
      fc.dictionary(name, tie('json'), { maxKeys: 4 }),
    ),
  }));
  await fc.assert(
    fc.property(fc.dictionary(name, json, { minKeys: 5, maxKeys: 20 }), (fields) => {
      const lines = shown([
        {
          ...order('a', fields),
          resourceType: 'MedicationRequest',
          id: 'a',
          medicationReference: to('Medication/m'),
        },
        { ...fields, resourceType: 'Medication', id: 'm' },
      ]);
      expect(lines.filter((line) => /undefined|\[object|NaN|\bnull\b|: $/.test(line))).toEqual([]);
    }),
    { seed: 5, numRuns: 300 },
  );
});
