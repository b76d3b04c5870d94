import { expect, test } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { directionsOf } from '../../../src/medications/index.ts';
import { daily, dosage } from '../dosage/examples.ts';
import { dayOf, recordOf } from './orders.ts';

const TABLET = 'Lamotrigine 25 mg tablet';
const SYRUP = 'Lactulose 10 g/15 mL oral solution';
const twiceDaily = (value, text?) => dosage({ value }, daily(2), { text });

test.each([
  [TABLET, 25, '25 mg by mouth twice a day', '2 × 25 mg'],
  [TABLET, 50, 'Take 2 tablets (50 mg) twice a day', '2 × 50 mg'],
  [TABLET, 2, 'Take 2 tablets twice a day', '2 × 2 tablets'],
  [TABLET, 2, '50 mg twice a day', '2 × 2'],
  [SYRUP, 15, 'Take 15 mL twice a day', '2 × 15 mL'],
  ['Insulin glargine 100 units/mL', 2, 'Inject 2 units twice a day', '2 × 2 units'],
])('%s: a coded %s beside "%s" is %s', (name, value, text, day) =>
  expect(dayOf(twiceDaily(value, text), { name })).toBe(day),
);

test.each([
  [TABLET, 25, '50 mg twice a day'],
  [TABLET, 25, '25 mg at bedtime'],
  [TABLET, 25, 'Take 2 tablets (25 mg) twice a day'],
  [TABLET, 50, '50 mg a day'],
  [TABLET, 25, '25 mg twice a day for the flibbers'],
  [TABLET, 25, 'Twice a day'],
  ['Warfarin 2 mg tablet', 2, '2 mg twice a day'],
])('%s: a coded %s beside "%s" gives no dose', (name, value, text) =>
  expect(dayOf(twiceDaily(value, text), { name })).not.toContain('×'),
);

test.each([
  [TABLET, 25, '25 mg twice a day', '25 mg twice a day'],
  [TABLET, 2, undefined, '2 at a time twice a day'],
  [TABLET, 360, undefined, '360 (no unit given) twice a day'],
  ['Ramipril 5 mg tablet', 5, undefined, '5 (no unit given) twice a day'],
  [SYRUP, 5, undefined, '5 (no unit given) twice a day'],
])('a past %s with a coded %s beside "%s" is worded "%s"', (name, value, text, worded) => {
  const record = recordOf(twiceDaily(value, text), { name, status: 'completed' });
  expect(directionsOf([record], en).worded).toEqual([worded]);
});
