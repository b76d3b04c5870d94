/** What the words of a narrative mean. */
import { withoutTag } from '../../fhir/index.ts';
import {
  absenceIn,
  DOCUMENT_WORDS,
  LEXICONS,
  listOf,
  PhraseTable,
  rowsOf,
  wordKeysOf,
  type Column,
  type Documents,
  type Phrases,
  type Table,
  type WrittenStatus,
} from '../../lexicon/index.ts';
import { parseDate, unique, type Day } from '../../model/index.ts';

const LANGUAGES = Object.values(DOCUMENT_WORDS);
const wordsFor = (pick: (words: Documents) => Phrases): Phrases => LANGUAGES.flatMap(pick);
const rowsFor = <Key extends string>(pick: (words: Documents) => Table<Key>): [Key, Phrases][] =>
  LANGUAGES.flatMap((words) => rowsOf(pick(words)));

const wordsOnly = (text: string): string => wordKeysOf(text).join(' ');
const beforeBracket = (text: string): string => text.replace(/\(.*/s, '');

const HEADING_ROWS = rowsFor(({ headings }) => headings);
const HEADINGS = new PhraseTable(HEADING_ROWS);
/** Without spaces, as in "StopDate". */
const HEADINGS_RUN_TOGETHER = new Map(
  HEADING_ROWS.flatMap(([column, words]) =>
    words.map((word) => [wordKeysOf(word).join(''), column]),
  ),
);
const PARTS_OF_DIRECTIONS: readonly Column[] = ['directions', 'dose', 'form', 'route', 'frequency'];

const MEDICINES = wordsFor(({ medicines }) => medicines);
const MEDICINE_TITLES = listOf(MEDICINES);
const TITLE_WORDS = wordsFor((words) => [
  ...words.medicines,
  ...words.headings.status,
  ...words.givenByStaff,
  ...words.discharge,
  ...words.titleWords,
]);
const STATUSES = new PhraseTable<WrittenStatus | undefined>([
  ...rowsFor(({ statuses }) => statuses),
  [undefined, TITLE_WORDS],
]);
const ANSWERS = new PhraseTable(rowsFor(({ answers }) => answers));
const GIVERS = new PhraseTable([
  ['staff', wordsFor(({ givenByStaff }) => givenByStaff)],
  ['patient', wordsFor(({ givenByPatient }) => givenByPatient)],
]);
const DISCHARGE = listOf(wordsFor(({ discharge }) => discharge));
const ALLERGY_KINDS = listOf(wordsFor(({ allergyKinds }) => allergyKinds));
const DIRECTION_WORDS = listOf(wordsFor(({ directionWords }) => directionWords));
const MONTHS = new PhraseTable(
  LEXICONS.flatMap(({ measures }) =>
    measures.months.map((month, index) => [index + 1, [month]] as const),
  ),
);

/** A heading may be made of others: "Allergen Name", "Medication Status", "Dose / Frequency". */
export function columnNamed(heading: string): Column | undefined {
  const plain = beforeBracket(heading).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const whole = HEADINGS_RUN_TOGETHER.get(wordKeysOf(plain).join(''));
  if (whole) return whole;
  const parts = unique(HEADINGS.explain(wordsOnly(plain)) ?? []);
  const telling = parts.filter((part) => part !== 'name');
  if (telling.length < 2) return telling[0] ?? parts[0];
  return telling.every((part) => PARTS_OF_DIRECTIONS.includes(part)) ? 'directions' : undefined;
}

/** Whether a heading that is not wholly understood speaks of a substance: "Allergy as documented". */
export const mentionsName = (heading: string): boolean =>
  HEADINGS.within(wordsOnly(heading)).includes('name');

/** A status, or a title such as "Discontinued Medications". A date or a remark in brackets may follow it. */
export function statusNamed(text: string | undefined): WrittenStatus | undefined {
  return STATUSES.meaningOf(wordsOnly(beforeBracket(text ?? '')));
}

/** Every status that a text mentions, whatever its other words. Only for raising a doubt. */
export function statusesIn(text: string | undefined): WrittenStatus[] {
  return STATUSES.within(wordsOnly(text ?? '')).filter((status) => status !== undefined);
}

export const mentionsStop = (text: string | undefined): boolean =>
  statusesIn(text).some((status) => status !== 'active');

/** Whether a text only names a list, as "Current Home Medications" does. */
export const isTitle = (text: string): boolean => STATUSES.explain(wordsOnly(text)) !== undefined;

export const answerNamed = (text: string): 'yes' | 'no' | undefined => ANSWERS.meaningOf(text);
export const namesMedicines = (title: string): boolean => MEDICINE_TITLES.within(title).length > 0;
export const namesDischarge = (title: string): boolean => DISCHARGE.within(title).length > 0;
export const isGivenByStaff = (title: string): boolean => GIVERS.within(title).includes('staff');

/** "Drug allergy (disorder)" names no allergen, and nor does a date or a code. */
export function namesNoAllergen(text: string): boolean {
  const words = wordKeysOf(text).filter((word) => !MONTHS.meaningOf(word));
  return ALLERGY_KINDS.explain(words.join(' ')) !== undefined;
}

export type Absence = 'none' | 'no-information';

/** Whether a text says only that there is nothing, or that nothing is known. */
export function absenceNamed(text: string | undefined): Absence | undefined {
  const absence = absenceIn(withoutCode(text ?? ''));
  return absence && (absence.known ? 'none' : 'no-information');
}

/** Vendors add a code or its tag: "No Known Allergies [SNOMED: 160244002]", "No known allergy (situation)". */
export function withoutCode(text: string): string {
  return withoutTag(text.replace(/\[[^[\]]*\]/g, (aside) => (/\d/.test(aside) ? '' : aside)));
}

/** For a line that no heading explains. */
export function soundsLikeDirections(line: string): boolean {
  return DIRECTION_WORDS.within(line).length > 0 || /\bq\d+h\b/i.test(line);
}

/** Every day that the dates in a text could mean: 03/04/2020 gives two. */
export function daysIn(text: string): Day[] {
  const days: Day[] = [];
  const add = (year = '', month = '', day = ''): void => {
    const number = /\d/.test(month) ? month : String(MONTHS.meaningOf(month));
    const date = parseDate(`${year}-${number.padStart(2, '0')}-${day.padStart(2, '0')}`);
    if (date) days.push(date.text);
  };
  for (const [, year, month, day] of text.matchAll(/\b(\d{4})[-/]?(\d\d)[-/]?(\d\d)/g))
    add(year, month, day);
  for (const [, one, other, year] of text.matchAll(/\b(\d\d?)[-/.](\d\d?)[-/.](\d{4})/g)) {
    add(year, one, other);
    add(year, other, one);
  }
  for (const [, month, day, year] of text.matchAll(
    /(\p{L}{3,10})[ -](\d\d?)[a-z]{0,2},?[ -](\d{4})/giu,
  ))
    add(year, month, day);
  for (const [, day, month, year] of text.matchAll(/\b(\d\d?)[ -](\p{L}{3,10})[ -](\d{4})/giu))
    add(year, month, day);
  return days;
}
