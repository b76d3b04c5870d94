/** The part that each ordinary word plays in a name, whichever substances are known. */
import {
  allRows,
  allWords,
  INTERNATIONAL,
  LEXICONS,
  rowsOf,
  type Names,
  type Words,
} from '../lexicon/index.ts';
import type { UnitName } from '../model/index.ts';
import { Phrases } from './phrases.ts';
import { spellingOf } from './spelling.ts';

type WordList = Exclude<keyof Names, 'forms' | 'saltEnding'>;

/** Units of an amount of substance, and of what holds it. Grams are with the second, as they mostly weigh a cream. */
const AMOUNT_UNITS: readonly UnitName[] = [
  'ng',
  'ug',
  'mg',
  'mmol',
  'meq',
  'unit',
  'iu',
  'millionIu',
];
const OTHER_UNITS: readonly UnitName[] = ['g', 'kg', 'ml', 'l', 'h', 'd', 'dose'];
/** A digit before one of these is a count: "vitamin D 2 tablets". */
const COUNTED_UNITS: readonly UnitName[] = ['tablet', 'capsule', 'drop', 'puff', 'sachet'];
// prettier-ignore
const OTHER_FORMS: readonly UnitName[] = [
  'spray', 'patch', 'suppository', 'pessary', 'lozenge', 'ampoule', 'vial', 'bottle', 'bag', 'syringe',
];

const UNIT_ROWS = [
  ...allRows(({ measures }) => measures.units),
  ...allRows(({ measures }) => measures.looseUnits),
  ...rowsOf(INTERNATIONAL.units),
];

export const unitWords = (units: readonly UnitName[]): Words =>
  UNIT_ROWS.flatMap(([unit, words]) => (units.includes(unit) ? words : []));
const listed = (...lists: WordList[]): Words =>
  lists.flatMap((list) => allWords(({ names }) => names[list]));

/** The spellings of some lists of the lexicon, in every language. */
export const spellingsIn = (...lists: WordList[]): string[] => listed(...lists).map(spellingOf);

export const FORM_ROWS = [...allRows(({ names }) => names.forms), ...rowsOf(INTERNATIONAL.forms)];
export const MINERALS = new Set(spellingsIn('minerals'));
export const COUNTED_FORMS = new Set(
  [...unitWords(COUNTED_UNITS), ...listed('counted')].map(spellingOf),
);

/** Where a word has two roles the later holds, so "comp" hints at a combination although it is also a tablet. */
export const WORDS_BY_ROLE = {
  'other-unit': [...unitWords(OTHER_UNITS), ...listed('packUnits'), 'x'],
  filler: [
    ...unitWords([...COUNTED_UNITS, ...OTHER_FORMS]),
    ...FORM_ROWS.flatMap(([, words]) => words),
    ...listed('counted', 'otherForms', 'slowRelease', 'release', 'qualifiers', 'vague'),
    ...INTERNATIONAL.devices,
    ...INTERNATIONAL.makers,
  ],
  salt: [
    ...LEXICONS.flatMap(({ names }) =>
      INTERNATIONAL.saltStems.map((stem) => stem + names.saltEnding),
    ),
    ...listed('salts'),
  ],
  'amount-unit': ['%', ...unitWords(AMOUNT_UNITS), ...listed('strengthUnits')],
  joiner: listed('joiners'),
  alternative: listed('alternatives'),
  hint: listed('combinationHints'),
  'lacks-next': listed('lackingNext'),
  'lacks-last': listed('lackingLast'),
  'diluted-in': listed('dilutedIn'),
  purpose: listed('purposes'),
  direction: listed('directions'),
  exception: listed('exceptions', 'exceptionsAfter'),
  denial: listed('denials'),
  'non-medicine': listed('nonMedicines'),
  warning: listed('aroundAllergens'),
  unknown: listed('lookAlikes'),
} as const;

export type WordRole = keyof typeof WORDS_BY_ROLE;

export const GRAMMAR = new Phrases<WordRole>();
for (const [role, words] of Object.entries(WORDS_BY_ROLE)) {
  for (const word of words) GRAMMAR.set(spellingOf(word), role as WordRole);
}
