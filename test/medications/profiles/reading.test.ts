import { expect, it } from 'vitest';
import { namesForCode } from '../../../src/medications/profiles/reading.ts';

it('names a guide’s own product codes in each language, and no others', () => {
  expect(namesForCode('789480007_bolus_extended')).toContainEqual({ text: 'Bolusinsulin', language: 'de' });
  expect(namesForCode('789480007')).toEqual([]);
});
