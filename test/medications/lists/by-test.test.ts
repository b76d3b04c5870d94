import { expect, it } from 'vitest';
import { dayOf } from '../text/orders.ts';

it.each([
  ['Insulin lispro 100 unit/mL', '2-12 units three times a day before meals', 'condition'],
  ['Humalog Zorb', '6 units with breakfast and 4-8 units with dinner', 'condition'],
  ['Warfarin 5 mg tablet', 'Take 1-2 tablets daily', 'condition'],
  ['Marcumar 3 mg Tabletten', '1-1/2-1', 'condition'],
  ['Warfarin 5 mg tablet', '1 tablet morning and evening', 'condition'],
  ['Insulin lispro 100 unit/mL', '6 units morning and evening', 'morning 6 units, evening 6 units'],
  ['Insulin lispro 100 unit/mL', '2-12 units as needed', 'as-needed'],
  ['Warfarin 5 mg tablet', '1 tablet every evening', 'evening 1 tablet'],
  [
    'Warfarin 5 mg tablet',
    'Wednesday evening 1 tablet, Thursday evening 2 tablets',
    'evening 1 tablet',
  ],
  ['Senna 7.5 mg tablet', 'Take 1-2 tablets at night', 'night 1 to 2 tablets'],
])('%s, "%s": %s', (name, text, day) => expect(dayOf(text, { name })).toBe(day));
