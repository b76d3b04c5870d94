import { describe, expect, it } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { listMedicines } from '../../../src/medications/index.ts';
import { supplyOf } from '../../../src/medications/supply/index.ts';
import { labelWordsOf, wordSupply } from '../../../src/medications/wording/index.ts';
import {
  chartOf,
  coded,
  entriesOf,
  entryOf,
  fill,
  listsOf,
  mornings,
  named,
  order,
  to,
  TODAY,
} from '../charts.ts';

const tablets = (value: number) => ({ value, unit: 'tablet' });
const prescription = (fields = {}, repeats = 2) =>
  order('a', {
    authoredOn: '2025-01-02',
    ...mornings(1),
    dispenseRequest: { numberOfRepeatsAllowed: repeats, quantity: tablets(28) },
    ...fields,
  });
const tied = (id: string, day: string, fields = {}) =>
  fill(id, day, {
    authorizingPrescription: [to('MedicationRequest/a')],
    quantity: tablets(28),
    ...fields,
  });
const typed = (code: string, count: number) => ({
  type: coded('http://terminology.hl7.org/CodeSystem/v3-ActCode', code),
  quantity: tablets(count),
});
const first = (...resources: unknown[]) =>
  listMedicines(chartOf(...resources), { today: TODAY }).medicines[0]!;

function supply(...resources: unknown[]) {
  const found = supplyOf(first(...resources), TODAY);
  return found && [found.lastFilled?.text, found.refillsLeft, found.lastsUntil?.text];
}

describe('last filled, refills left and lasts until', () => {
  it.each([
    [
      'two fills',
      [prescription(), tied('f', '2025-01-03'), tied('g', '2025-03-01')],
      ['2025-03-01', 1, '2025-03-28'],
    ],
    [
      'a stated supply',
      [prescription(), tied('f', '2025-03-01', { daysSupply: { value: 2, code: 'wk' } })],
      ['2025-03-01', 2, '2025-03-14'],
    ],
    [
      'a dose in words',
      [
        prescription({ dosageInstruction: [{ text: 'Take 1 tablet twice a day' }] }),
        tied('f', '2025-03-01'),
      ],
      ['2025-03-01', 2, '2025-03-14'],
    ],
    [
      'two parts',
      [
        prescription(),
        tied('f', '2025-03-01', typed('FFP', 8)),
        tied('g', '2025-03-04', typed('FFC', 20)),
      ],
      ['2025-03-04', 2, '2025-03-28'],
    ],
    [
      'an emergency supply',
      [prescription(), tied('f', '2025-03-01', typed('EM', 5))],
      ['2025-03-01', undefined, '2025-03-05'],
    ],
    [
      'more fills than allowed',
      [prescription({}, 0), tied('f', '2025-01-03'), tied('g', '2025-03-01')],
      ['2025-03-01', 0, '2025-03-28'],
    ],
    [
      'a fill that names no order',
      [prescription(), fill('f', '2025-03-01')],
      ['2025-03-01', undefined, undefined],
    ],
    [
      'a generic that names no order',
      [prescription(named('Tritace 5 mg')), fill('f', '2025-03-01')],
      ['2025-03-01', undefined, undefined],
    ],
    [
      'a fill inside its order',
      [prescription({ contained: [fill('f', '2025-03-01')] })],
      ['2025-03-01', 2, undefined],
    ],
    [
      'a renewal that is not yet filled',
      [
        prescription({ status: 'completed' }),
        tied('f', '2025-02-20'),
        { ...prescription({ authoredOn: '2025-03-10' }, 0), id: 'b' },
      ],
      ['2025-02-20', undefined, '2025-03-19'],
    ],
    [
      'a stopped order',
      [prescription({ status: 'stopped' }), tied('f', '2025-03-01')],
      ['2025-03-01', undefined, undefined],
    ],
    [
      'another unit',
      [prescription(), tied('f', '2025-03-01', { quantity: { value: 1, unit: 'pack' } })],
      ['2025-03-01', 2, undefined],
    ],
    [
      'a declined fill',
      [prescription(), tied('f', '2025-03-01', { status: 'declined' })],
      [undefined, undefined, undefined],
    ],
    [
      'a hand-over that is still to come',
      [prescription(), tied('f', '2025-04-01')],
      [undefined, undefined, undefined],
    ],
    ['no fill', [prescription()], undefined],
  ])('with %s', (_, resources, expected) => {
    expect(supply(...resources)).toEqual(expected);
  });

  it.each([
    ['an as-needed dose', mornings(1, {}, { asNeededBoolean: true })],
    [
      'an as-needed dose in words',
      { dosageInstruction: [{ text: 'Take 1 tablet daily as needed' }] },
    ],
    [
      'a range',
      mornings(1, {}, { doseAndRate: [{ doseRange: { low: tablets(1), high: tablets(2) } }] }),
    ],
    ['a cream', named('Ramipril cream')],
  ])('makes no estimate for %s', (_, fields) => {
    expect(
      supply(prescription(fields), tied('f', '2025-03-01', { daysSupply: { value: 28 } })),
    ).toEqual(['2025-03-01', 2, undefined]);
  });

  it('are put in a patient’s words', () => {
    expect(
      wordSupply(supplyOf(first(prescription(), tied('f', '2025-03-01')), TODAY)!, TODAY, en),
    ).toEqual([
      'Last filled: 1 March 2025.',
      'Should last until about 28 March 2025.',
      'At most 2 refills left.',
    ]);
  });
});

it.each([
  [0, '2025-02-20', {}, true],
  [1, '2025-02-20', {}, false],
  [0, '2025-03-10', {}, false],
  [0, '2025-02-20', mornings(1, { boundsPeriod: { end: '2025-03-15' } }), false],
])(
  'with %i repeats, a fill of %s and %j, it runs out soon: %s',
  (repeats, day, fields, expected) => {
    expect(supplyOf(first(prescription(fields, repeats), tied('f', day)), TODAY)!.runsOutSoon).toBe(
      expected,
    );
  },
);

it.each([
  ['Ramipril 10 mg tablet', ['supplied-differently'], []],
  ['Lisinopril 5 mg tablet', ['supplied-differently'], []],
  ['Tritace 5 mg', [], ['morning 1']],
  ['Ramipril 5 mg, 28 tablets (8 g)', [], ['morning 1']],
  ['Ramipril', [], ['morning 1']],
])('a fill of "%s" for ramipril 5 mg gets %j', (name, flags, doses) => {
  expect(entryOf(prescription(), tied('f', '2025-03-01', named(name)))).toMatchObject({
    flags,
    doses,
  });
});

it('shows a label’s words, and takes no dose from them', () => {
  const resources = [
    order('a'),
    tied('f', '2025-03-01', mornings(2, {}, { text: 'Two each morning' })),
  ];
  expect(labelWordsOf(first(...resources)).map(({ text }) => text)).toEqual(['Two each morning']);
  expect(entryOf(...resources).doses).toEqual([]);
});

it.each([
  [fill('f', '2024-12-01'), 'review'],
  [fill('f', '2024-10-01'), 'historical'],
  [fill('f', '2024-10-01', { daysSupply: { value: 180 } }), 'review'],
  [fill('f', '2025-03-01', { status: 'cancelled' }), 'historical'],
])('a fill with no order makes an entry: %#', (dispense, list) => {
  expect(entryOf(dispense)).toMatchObject({ ids: 'f', list, flags: ['filled-only'], doses: [] });
});

it('gives no fill to another patient’s order, and leaves out one in error that has no entry', () => {
  expect(
    entriesOf(prescription(), tied('f', '2025-03-01', { subject: to('Patient/other') })).map(
      ({ ids }) => ids,
    ),
  ).toEqual(['f', 'a']);
  expect(listsOf(fill('f', '2025-03-01', { status: 'entered-in-error' })).leftOut).toEqual([
    'f entered-in-error',
  ]);
});

it.each([
  ['Collected', '2025-03-10', 'active', '2025-03-10'],
  ['Dispatched', '2024-10-01', 'historical', '2024-10-01'],
  ['Not Dispensed', '2025-03-10', 'historical', undefined],
])(
  'a completed prescription that is tracked as %s on %s is %s',
  (code, valueDateTime, list, lastFilled) => {
    const tracking = {
      url: 'https://fhir.nhs.uk/StructureDefinition/Extension-DM-PrescriptionStatusHistory',
      extension: [
        { url: 'status', valueCoding: { code } },
        { url: 'statusDate', valueDateTime },
      ],
    };
    const medicine = first(order('a', { status: 'completed', extension: [tracking] }));
    expect([medicine.list, supplyOf(medicine, TODAY)?.lastFilled?.text]).toEqual([
      list,
      lastFilled,
    ]);
  },
);

it.each([
  [{ resourceType: 'MedicationAdministration' }, ['administrations']],
  [{ resourceType: 'Claim', type: { coding: [{ code: 'pharmacy' }] } }, ['claims']],
  [{ resourceType: 'Claim', type: { coding: [{ code: 'vision' }] } }, []],
])('%j is announced as %j', (resource, causes) => {
  expect(listsOf(resource).notices).toEqual(causes.map((cause) => ({ code: 'not-shown', cause })));
});
