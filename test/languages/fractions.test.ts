import { expect, test } from 'vitest';
import { loadCatalogue } from '../../src/languages/index.ts';
import { wordQuantity } from '../../src/medications/wording/index.ts';

test.each([
  ['fr', 0.75, 'tablet', '¾ de comprimé'],
  ['fr', 0.5, 'tablet', '½ comprimé'],
  ['fr', 1.25, 'tablet', '1¼ comprimé'],
  ['fr', 0.25, 'piece', '¼ d’unité'],
  ['fr', 2, 'piece', '2 unités'],
  ['es', 0.75, 'tablet', '¾ de comprimido'],
  ['es', 0.25, 'piece', '¼ de unidad'],
  ['es', 0.25, 'mg', '0,25 mg'],
  ['es', 0.25, undefined, '¼'],
  ['de', 0.75, 'tablet', '¾ Tablette'],
] as const)('in %s, %s %s is "%s"', async (language, value, name, words) => {
  const amount = { value, measure: name && { name } };
  expect(wordQuantity(amount, await loadCatalogue(language))).toBe(words);
});
