import { expect, it } from 'vitest';
import de from '../../../src/languages/de/index.ts';
import { namesForCode } from '../../../src/medications/guides/index.ts';
import { inLanguage } from '../../../src/medications/wording/describe.ts';

it('names a guide’s own product codes in each language, and no others', () => {
  expect(inLanguage(namesForCode('789480007_bolus_extended'), de)).toEqual({
    text: 'Bolusinsulin',
    language: 'de',
  });
  expect(namesForCode('789480007')).toEqual([]);
});
