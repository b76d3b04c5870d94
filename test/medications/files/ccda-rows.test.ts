/** Entries and rows that say different things, or say them in the wrong place. */
import { describe, expect, it } from 'vitest';
import {
  activity,
  allergies,
  allergy,
  document,
  during,
  medicines,
  opened,
  period,
  related,
  sig,
  table,
} from './documents.ts';

const NAME = 'Ramipril 5 mg capsule';
const SIG = 'Take 1 capsule every morning';
const open = (inner: string, text = '', status = 'active') =>
  opened(document(medicines(activity(NAME, inner, status), text)));
const orderOf = (inner: string, text = '') => open(inner, text).resources('MedicationRequest')[0];
const notesOf = (inner: string, text = '') =>
  orderOf(inner, text)
    .note.slice(0, -1)
    .map((note: { text: string }) => note.text);
const supply = (inner: string) => related(`<supply moodCode="INT">${inner}</supply>`);

describe('a dose that is also the amount to supply', () => {
  const dosed = (dose: string, supplied: number) =>
    `${period(1, 'd')}<doseQuantity ${dose}/>${supply(`<quantity value="${supplied}"/>`)}`;

  it('is a note', () => {
    expect(orderOf(dosed('value="3"', 3)).dosageInstruction[0].doseAndRate).toBeUndefined();
    expect(notesOf(dosed('value="3"', 3))).toEqual([
      'Given as the dose, but also as the amount to supply: 3',
    ]);
  });

  it.each([
    ['value="1"', 1],
    ['value="30" unit="mg"', 30],
    ['value="2"', 60],
  ])('is not %s with a supply of %i', (dose, supplied) =>
    expect(orderOf(dosed(dose, supplied)).dosageInstruction[0].doseAndRate).toHaveLength(1),
  );
});

describe('the end in a row', () => {
  const ending = (end: string) => table(['Medication', 'Sig', 'End Date'], [NAME, SIG, end]);

  it.each([
    ['20250330', '2/25/2025', 'active', 'review', undefined],
    ['20250330', '3/20/2025', 'completed', 'review', undefined],
    ['20250220', '3/20/2025', 'completed', 'review', undefined],
    ['20250330', '3/31/2025', 'active', 'active', '2025-03-30'],
    ['20250330', '30/3/2025', 'active', 'active', '2025-03-30'],
    ['20250210', '2/20/2025', 'completed', 'historical', '2025-02-10'],
    ['20250330', '3/20/2025', 'aborted', 'historical', '2025-03-30'],
    ['', '3/20/2025', 'active', 'active', '2025-03-20'],
    ['', '3/20/2025', 'completed', 'review', undefined],
    ['', '02/20/25', 'active', 'review', undefined],
  ])('entry %s, row %s, %s: %s', (high, end, status, list, shown) =>
    expect(open(during('20250201', high), ending(end), status).entries).toMatchObject([
      { list, end: shown },
    ]),
  );

  it('is a note where it could be one of two days', () =>
    expect(notesOf(during('20250201'), ending('4/5/2025'))).toEqual(['End Date: 4/5/2025']));
});

describe('a cell that holds a form', () => {
  const form = (lines: string, status?: string) => {
    const cell =
      `Medication details\nDrug Name: ${NAME}\nStart Date: 02/01/2025\nStop Date: \n${lines}`.replace(
        'details',
        'CDA Details',
      );
    return status
      ? table(['Medication', 'Directions', 'Status'], [NAME, cell, status])
      : table(['Medication', 'Directions'], [NAME, cell]);
  };

  it.each(['\n', '<br/>'])('gives its sig, with lines ended by %j', (end) =>
    expect(
      open(
        '',
        form(`Unit Per Dose: 1\nSig: ${SIG}\nIndication: \nStatus: ACTIVE`).replaceAll('\n', end),
      ).entries,
    ).toMatchObject([{ written: [SIG], doses: ['morning 1'] }]),
  );

  it('keeps the lines of the sig together', () =>
    expect(open('', form('Sig: Take 1\ncapsule\nEvening: 2 capsules')).entries).toMatchObject([
      { written: ['Take 1 capsule Evening: 2 capsules'] },
    ]));

  it.each([
    'Dose: 2 capsules',
    'Unit Per Dose: 2',
    'Note: hold if dizzy',
    'Stop:\nif a rash appears',
    'Status: DISCONTINUED',
  ])('gives no dose beside %j', (field) =>
    expect(open('', form(`${field}\nSig: ${SIG}`, 'Active')).entries).toMatchObject([
      { doses: [] },
    ]),
  );

  it('does not revive what the row calls completed', () =>
    expect(
      open('', form(`Sig: ${SIG}\nStatus: ACTIVE`, 'Completed'), 'completed').standing,
    ).toEqual({ [NAME]: 'review' }));
});

it('takes a supply that ends on the first day for the day of the order', () => {
  const validity = (high: string) =>
    orderOf(during('20250201') + supply(`<effectiveTime><high value="${high}"/></effectiveTime>`))
      .dispenseRequest?.validityPeriod;
  expect(validity('20250201')).toBeUndefined();
  expect(validity('20260201')).toEqual({ end: '2026-02-01' });
});

it('leaves a code out of a name', () => {
  const rows = table(['Substance', 'Reaction'], ['Cefalexin[RxNorm:2231]', 'Rash']);
  const [found] = opened(document(allergies(allergy('Cefalexin'), rows))).resources(
    'AllergyIntolerance',
  );
  expect(found.code.text).toBe('Cefalexin');
});

it.each([
  ['Amoxicillin 50 MG/ML suspension', ['morning 5']],
  ['Amoxicillin 50mg/mL suspension', ['morning 5']],
  ['Amoxicillin 250 mg/mL suspension', []],
  ['Amoxicillin suspension', []],
])('withholds for a strength given as the dose, unless the name has it: %s', (name, doses) => {
  const inner = `<doseQuantity value="50" unit="mg/mL"/>${sig('Take 5 mL every morning')}`;
  expect(
    opened(document(medicines(activity(name, inner)))).entries[0]?.doses.map((dose) =>
      dose.replace(/\smL/, ''),
    ),
  ).toEqual(doses);
});
