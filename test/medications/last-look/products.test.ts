/** What the last look makes of a product's name. */
import { expect, it } from 'vitest';
import { verdictOn } from './orders.ts';

it.each([
  ['Durogesic Matrix 25', '1, 1/d', 'too-often'],
  ['Zorblatol 500 mg caffeine', '1 tablet, 4/d', 'passes'],
])('%s, %s: %s', (name, short, verdict) => expect(verdictOn(name, short)).toBe(verdict));
