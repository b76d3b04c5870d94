/** The unit that a word names, in whichever language it is. */
import type { UnitName } from '../model/index.ts';
import { keyOf } from './fold.ts';
import { INTERNATIONAL } from './international.ts';
import { allRows, allWords, rowsOf } from './languages.ts';
import type { Words } from './lexicon.ts';

/** "I. E.", "tablet(s)" and "{tbl}" are written without their marks. */
const unitKeyOf = (word: string): string =>
  keyOf(word.replace(/\((?:e?s|e?n|e)\)|[\s'()[\]{}]/gi, ''));

function indexOf(rows: readonly [UnitName, Words][]): ReadonlyMap<string, UnitName> {
  return new Map(rows.flatMap(([unit, words]) => words.map((word) => [unitKeyOf(word), unit])));
}

const UNITS = indexOf([
  ...allRows(({ measures }) => measures.units),
  ...rowsOf(INTERNATIONAL.units),
]);
const LOOSE_UNITS = indexOf(allRows(({ measures }) => measures.looseUnits));
const PER = new RegExp(`/| (?:${allWords(({ measures }) => measures.per).join('|')}) `, 'i');

export function unitNamed(word: string): UnitName | undefined {
  return UNITS.get(word) ?? UNITS.get(unitKeyOf(word));
}

/** The unit that a word such as "caplet" or "packet" counts as. */
export function looseUnitNamed(word: string): UnitName | undefined {
  return LOOSE_UNITS.get(unitKeyOf(word));
}

/** "mg", "kg" and "day", from "mg/kg per day". */
export function partsOfRatio(unit: string): string[] {
  return unit.split(PER);
}
