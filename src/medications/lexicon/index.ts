/**
 * Text in; its words, and what they mean, out. Every reader of clinical words goes through this folder.
 *
 * One rule holds for all of them: words that are not wholly understood may add a warning. They never take one away, and
 * never give a dose.
 *
 * @example
 * absenceIn('Keine bekannten Allergien.'); // { of: 'allergies', known: true }
 * isClericalReason('GI bleed - do not reorder'); // false
 */
export { absenceIn, type Absence } from './absence.ts';
export { DOCUMENT_WORDS } from './document-words.ts';
export {
  adviceNamed,
  areOppositeSides,
  isClericalReason,
  isPlaceholderText,
  isRoutineReason,
  makesException,
  methodNamed,
  namesHarm,
  routeNamed,
  routesIn,
  sideNamed,
  sidesIn,
  speaksToPatient,
} from './fields.ts';
export { fold, keyOf } from './fold.ts';
export { INTERNATIONAL } from './international.ts';
export { allRows, allWords, lexiconFor, LEXICONS, rowsOf } from './languages.ts';
export type {
  Column,
  Documents,
  Lexicon,
  Meaning,
  Names,
  NoteWord,
  Phrases,
  Table,
  Words,
  WrittenStatus,
} from './lexicon.ts';
export { listOf, PhraseTable, type Found, type TokenSource } from './phrase-table.ts';
export { tokensOf, wordKeysOf, type Token } from './tokens.ts';
export { looseUnitNamed, partsOfRatio, unitNamed } from './units.ts';
