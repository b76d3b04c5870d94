/** What the last look makes of a product's name. */
import { expect, it } from 'vitest';
import { verdictOn } from './orders.ts';

it.each([
  ['Durogesic Matrix 25', '1, 1/d', 'too-often'],
  ['Omeprazol 20 mg/24h', '1 capsule, 1/d', 'passes'],
  ['Paracetamol 1 g/8h', '2 g, 3/d', 'over-ceiling'],
  ['Oxybutynin 5 mg/8h', '1 tablet, 3/d', 'passes'],
  ['Semaglutide 7 mg/24h', '70 mg, 1/d', 'over-ceiling'],
  ['Oxybutynin 3.9 mg/24h / paracetamol', '1, 1/d', 'too-often'],
  ['Haloperidol decanoate', '200 mg, 1/mo', 'passes'],
  ['Potassium chloride', '300 mEq, 1/d', 'over-ceiling'],
  ['Paracetamol', '1 g, 1/3h, for 12 h', 'passes'],
  ['Paracetamol', '3 g, 14/wk', 'passes'],
  ['Vitamin E 1 mg (10 units) capsule', '20 units, 1/d', 'passes'],
  ['Codeine/quinine 30 mg/500 mg tablet', '1 tablet, 4/d', 'passes'],
  ['Zorblatol 500 mg caffeine', '1 tablet, 4/d', 'passes'],
])('%s, %s: %s', (name, short, verdict) => expect(verdictOn(name, short)).toBe(verdict));
