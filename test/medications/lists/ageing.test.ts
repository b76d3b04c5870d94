import { expect, it } from 'vitest';
import { coded, entryOf, fill, morningDose, mornings, order, report, to } from '../charts.ts';

const HL7 = 'http://terminology.hl7.org/CodeSystem/';
const category = (code: string) => ({
  category: [coded(`${HL7}medicationrequest-category`, code)],
});
const stay = (fields: object) => ({ resourceType: 'Encounter', id: 'e', ...fields });
const inStay = order('a', { ...category('inpatient'), encounter: to('Encounter/e') });
const acute = (authoredOn: string) =>
  order('a', {
    authoredOn,
    ...mornings(1),
    courseOfTherapyType: coded(`${HL7}medicationrequest-course-of-therapy`, 'acute'),
    dispenseRequest: { expectedSupplyDuration: { value: 1, code: 'wk' } },
  });

it.each([
  ['an acute supply that is long used up', [acute('2024-10-01')], true],
  ['a recent one', [acute('2025-03-01')], false],
  [
    'one that was filled only lately',
    [acute('2024-10-01'), fill('f', '2025-03-09', { daysSupply: { value: 7 } })],
    false,
  ],
  [
    'a course in words that is long over',
    [
      order('a', {
        authoredOn: '2024-02-01',
        dosageInstruction: [{ text: 'Take 1 tablet twice a day for 10 days' }],
      }),
    ],
    true,
  ],
  ['an order of a stay that is finished', [inStay, stay({ status: 'finished' })], true],
  ['an order of a stay that has ended', [inStay, stay({ period: { end: '2025-03-01' } })], true],
  ['an order of a stay that goes on', [inStay, stay({ status: 'in-progress' })], false],
])('%s may be finished: %j %s', (_, resources, expected) => {
  expect(entryOf(...resources).flags.includes('may-be-finished')).toBe(expected);
});

it.each([
  [['2024-05-01', '2024-11-01'], 'historical'],
  [['2024-05-01', '2025-11-01'], 'active'],
])('doses on %j are %s', (event, list) => {
  expect(entryOf(order('a', { dosageInstruction: [{ timing: { event } }] })).list).toBe(list);
});

it('a record that nobody has touched for two years says since when, and keeps its dose', () => {
  const old = report('a', { dateAsserted: '2023-03-01', dosage: [morningDose(1)] });
  expect(entryOf(old)).toMatchObject({
    flags: ['old-record'],
    doses: ['morning 1'],
    warnings: [expect.stringContaining('since 1 March 2023')],
  });
  expect(entryOf(old, fill('f', '2024-12-01')).flags).toEqual([]);
  expect(entryOf(old, report('b')).flags).toEqual([]);
});

it('an order for a hospital stay is no second set of directions for the home', () => {
  expect(
    entryOf(order('a', mornings(1)), order('b', { ...category('inpatient'), ...mornings(2) })),
  ).toMatchObject({ flags: [], doses: ['morning 1'] });
});

it.each([
  [{ quantity: { value: 30 } }, []],
  [{ numberOfRepeatsAllowed: 0 }, ['given-by-clinic']],
])('"outpatient" with the supply %j gets %j', (dispenseRequest, flags) => {
  expect(entryOf(order('a', { ...category('outpatient'), dispenseRequest })).flags).toEqual(flags);
});

it.each([
  ['Take one tablet by mouth every morning', []],
  ['Use 2 puffs every 4 hours as needed', []],
  ['Give one tablet by mouth every morning', ['given-by-clinic']],
  ['Take one tablet by mouth once', ['given-by-clinic']],
  ['Take one tablet', ['given-by-clinic']],
  ['Take one tablet daily in the infusion room', ['given-by-clinic']],
  ['Inject 5 mg into a vein daily', ['given-by-clinic']],
  ['Inject 5 mg into a muscle daily', ['given-by-clinic']],
  ['Inject 5 mg under the skin every 6 months', ['given-by-clinic']],
])('"outpatient" with no supply and the words "%s" gets %j', (text, flags) => {
  const { flags: all } = entryOf(
    order('a', { ...category('outpatient'), dosageInstruction: [{ text }] }),
  );
  expect(all.filter((flag) => flag === 'given-by-clinic')).toEqual(flags);
});

it.each([
  ['2025-03-01', ['morning 1']],
  ['2024-12-01', []],
  [undefined, []],
])('a start of "2025" that was reported on %s gives %j', (dateAsserted, doses) => {
  const fields = { effectivePeriod: { start: '2025' }, dateAsserted, dosage: [morningDose(1)] };
  expect(entryOf(report('a', fields))).toMatchObject({ start: '2025', doses });
});
