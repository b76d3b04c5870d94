import { expect, test } from 'vitest';
import { fold } from '../../../src/medications/lexicon/index.ts';
import { matching } from '../../../web/components/search.ts';

const PLACES = ['Hôpital Nord, Saint-Étienne', 'Klinikum Gießen', 'North (East) Clinic'];

test.each([
  ['etienne HOPITAL', [PLACES[0]]],
  ['giessen', [PLACES[1]]],
  ['(east', [PLACES[2]]],
  ['nord giessen', []],
  ['', PLACES],
])('%j finds %j', (query, expected) => {
  expect(matching(PLACES, PLACES.map(fold), query)).toEqual(expected);
});
