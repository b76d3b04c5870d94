/**
 * A product in; what it holds, and how it relates to another, out.
 *
 * @example
 * const makeups = new Makeups(table);
 * relationOf(makeups.of(coumadin5), makeups.of(warfarin5), table); // 'same-product'
 */
export { productSystemOf } from './codes.ts';
export type { SubstanceData } from './data.ts';
export { possibleMakeups, type Facts, type Makeup } from './makeup.ts';
export { Makeups } from './makeups.ts';
export { plainName } from './plain-name.ts';
export {
  combineFacts,
  hasSameSubstances,
  indexKeysOf,
  relationOf,
  RELATIONS,
  sharedParts,
  surelyDiffer,
  type Relation,
} from './relation.ts';
export { releaseOf } from './release.ts';
export { spellingOf } from './spelling.ts';
export { activeIngredients, amountPerUnitOf, ingredientStrength, strengthKey } from './strength.ts';
export { SubstanceTable } from './table.ts';
export { mayBeSameWay, wayOf, wayOfRoute, wayOfWord } from './ways.ts';
