/** Today is 11 March 2025. */
import { describe, expect, it } from 'vitest';
import { listMedicines } from '../../../src/medications/index.ts';
import { supplyOf } from '../../../src/medications/supply/index.ts';
import {
  chartOf,
  coded,
  entriesOf,
  entryOf,
  fill,
  mornings,
  named,
  order,
  report,
  to,
  TODAY,
} from '../charts.ts';

const tablets = (value: number) => ({ value, unit: 'tablet' });
const days = (value: number) => ({ value, unit: 'd' });
const supplying = (count: number, numberOfRepeatsAllowed?: number) => ({
  dispenseRequest: { quantity: tablets(count), numberOfRepeatsAllowed },
});
const fillOf = (id: string, day: string, count: number, fields = {}) =>
  fill(`${id}${day}`, day, {
    authorizingPrescription: [to(`MedicationRequest/${id}`)],
    quantity: tablets(count),
    ...fields,
  });
const supply = (...resources: unknown[]) =>
  supplyOf(listMedicines(chartOf(...resources), { today: TODAY }).medicines[0]!, TODAY)!;

describe('a prescription whose supply has run out', () => {
  const ordered = (authoredOn: string, fields: object) =>
    order('a', { authoredOn, ...mornings(1), ...fields });

  it.each([
    ['a course with no refills', '2024-10-02', supplying(7, 0)],
    ['a course that does not mention refills', '2024-10-02', supplying(21)],
    [
      'a course by its days',
      '2024-10-02',
      { dispenseRequest: { expectedSupplyDuration: days(7) } },
    ],
    ['a month with no refills, over a year ago', '2023-12-01', supplying(30, 0)],
  ])('may be finished: %s', (_, day, fields) =>
    expect(entryOf(ordered(day, fields))).toMatchObject({ flags: ['may-be-finished'], doses: [] }),
  );

  it.each([
    ['a course that ran out three weeks ago', '2025-02-10', supplying(7, 0)],
    ['a month with no refills, last autumn', '2024-10-02', supplying(30, 0)],
    ['a month that does not mention refills', '2023-12-01', supplying(30)],
    ['a week with refills', '2024-10-02', supplying(7, 3)],
    [
      'a week of a long-term medicine',
      '2024-10-02',
      { ...supplying(7, 0), courseOfTherapyType: coded('urn:x', 'continuous') },
    ],
    [
      'a new prescription for a treatment that began long ago',
      '2025-03-08',
      { ...supplying(7, 0), ...mornings(1, { boundsPeriod: { start: '2020-01-01' } }) },
    ],
  ])('keeps its dose: %s', (_, day, fields) =>
    expect(entryOf(ordered(day, fields)).doses).toEqual(['morning 1']),
  );

  it('keeps its dose while a fill lasts, or once more than a course is reported as still taken', () => {
    const old = ordered('2024-10-02', supplying(7, 0));
    expect(entryOf(old, fillOf('a', '2025-03-01', 28)).doses).toHaveLength(1);
    const taking = report('b', { dateAsserted: '2025-03-01' });
    expect(entryOf(ordered('2023-12-01', supplying(30, 0)), taking).doses).toHaveLength(1);
    expect(entryOf(old, taking).doses).toEqual([]);
  });
});

it.each([
  [[30], 3],
  [[30, 30, 30, 30], 3],
  [[90, 30, 30, 30], 2],
  [[90, 90, 90, 30], 1],
  [[180, 180], 0],
])('of 90 tablets and 3 refills, fills of %j leave at most %i', (counts, left) => {
  const fills = counts.map((count, index) => fillOf('a', `2025-01-0${index + 2}`, count));
  expect(
    supply(order('a', { authoredOn: '2025-01-01', ...supplying(90, 3) }), ...fills).refillsLeft,
  ).toBe(left);
});

it.each([
  ['doubled on the day of the fill', '2025-03-01', mornings(2), '2025-03-15'],
  ['doubled ten days later', '2025-03-11', mornings(2), '2025-03-20'],
  ['halved', '2025-03-01', mornings(0.5), '2025-04-29'],
  ['stayed the same', '2025-03-05', mornings(1), '2025-03-30'],
  [
    'cannot be counted',
    '2025-03-05',
    { dosageInstruction: [{ text: 'See the chart' }] },
    undefined,
  ],
])("a 30 days' supply, where the dose %s", (_, authoredOn, directions, last) => {
  const { lastsUntil } = supply(
    order('new', { authoredOn, ...directions }),
    order('old', { authoredOn: '2025-01-01', status: 'completed', ...mornings(1) }),
    fillOf('old', '2025-03-01', 30, { daysSupply: days(30) }),
  );
  expect(lastsUntil?.text).toBe(last);
});

it.each([
  ['Metoprolol tartrate 50 mg tablet', 'Metoprolol succinate 50 mg tablet', true],
  ['Venlafaxine XR 75 mg capsule', 'Venlafaxine 75 mg tablet', true],
  ['Morphin 10 mg Tabletten', 'Morphin 10 mg Retardtabletten', true],
  ['Tramadol 100 mg comprimé', 'Tramadol L.P. 100 mg comprimé', true],
  ['Quetiapina 50 mg comprimidos', 'Quetiapina 50 mg comprimidos de liberación prolongada', true],
  ['Metoprolol succinate 50 mg tablet', 'Metoprolol ER 50 mg tablet', false],
  ['OxyContin 10 mg tablet', 'Oxycodone ER 10 mg tablet', false],
  ['Tamsulosin 400 mcg capsule', 'Tamsulosin 400 mcg modified-release capsule', false],
  ['Omeprazole 20 mg capsule', 'Omeprazole 20 mg delayed release capsule', false],
  ['Diclofenac tablet MGA 100 mg', 'Diclofenac retard 100 mg', false],
  ['Metformin', 'Metformin ER 500 mg tablet', false],
])('%s, filled with %s, is another release form: %s', (ordered, filled, differs) => {
  const [entry] = entriesOf(
    order('a', { ...named(ordered), authoredOn: '2025-01-01', ...mornings(1) }),
    fillOf('a', '2025-03-01', 30, named(filled)),
  );
  expect(entry!.flags).toEqual(differs ? ['supplied-differently'] : []);
});
