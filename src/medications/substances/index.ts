/**
 * A product in; what it holds, and how it relates to another, out.
 *
 * @example
 * const makeups = new Makeups(table);
 * relationOf(makeups.of(coumadin5), makeups.of(warfarin5), table); // 'same-product'
 */
export { atcGroupOf, atcLevelsOf, codeKeyOf, productSystemOf } from './codes.ts';
export { namesOf, type CodeRow, type SubstanceData } from './data.ts';
export { isWhollyKnown, possibleMakeups, type Facts, type Makeup } from './makeup.ts';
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
export {
  areSameForm,
  IMMEDIATE_BRANDS,
  releaseOf,
  SOLD_IN_BOTH,
  SOLD_IN_SEVERAL,
} from './release.ts';
export { spellingOf } from './spelling.ts';
export { activeIngredients, amountPerUnitOf, ingredientStrength, strengthKey } from './strength.ts';
export { SubstanceTable, type WarningSubject } from './table.ts';
export { mayBeSameWay, wayOf, wayOfRoute, wayOfWord } from './ways.ts';
