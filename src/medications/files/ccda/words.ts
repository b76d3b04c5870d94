/** What the words of a narrative mean. */
import {
  absenceIn,
  allRows,
  allWords,
  LEXICONS,
  listOf,
  PhraseTable,
  wordKeysOf,
  type Column,
  type WrittenStatus,
} from '../../lexicon/index.ts';
import { parseDate, type Day } from '../../model/index.ts';

/** "Sig (Original)" is a sig, and "MedicationName" a medication name. */
const headingKeyOf = (heading: string): string => wordKeysOf(heading.replace(/\(.*/s, '')).join('');

const COLUMNS = new Map(
  allRows(({ documents }) => documents.headings).flatMap(([column, words]) =>
    words.map((word) => [headingKeyOf(word), column]),
  ),
);
const MEDICINES = allWords(({ documents }) => documents.medicines);
const MEDICINE_TITLES = listOf(MEDICINES);
const STATUSES = new PhraseTable<WrittenStatus | undefined>([
  ...allRows(({ documents }) => documents.statuses),
  [undefined, [...MEDICINES, ...allWords(({ documents }) => documents.headings.status)]],
]);
const GIVERS = new PhraseTable([
  ['staff', allWords(({ documents }) => documents.givenByStaff)],
  ['patient', allWords(({ documents }) => documents.givenByPatient)],
]);
const DIRECTION_WORDS = listOf(allWords(({ documents }) => documents.directionWords));
const MONTHS = new PhraseTable(
  LEXICONS.flatMap(({ measures }) =>
    measures.months.map((month, index) => [index + 1, [month]] as const),
  ),
);

export function columnNamed(heading: string): Column | undefined {
  return COLUMNS.get(headingKeyOf(heading));
}

/** A status, or a heading such as "Discontinued Medications". A date or a remark in brackets may follow it. */
export function statusNamed(text: string | undefined): WrittenStatus | undefined {
  return STATUSES.meaningOf(wordKeysOf(text?.replace(/\(.*/s, '') ?? '').join(' '));
}

export const namesMedicines = (title: string): boolean => MEDICINE_TITLES.within(title).length > 0;
export const isGivenByStaff = (title: string): boolean => GIVERS.within(title).includes('staff');

export type Absence = 'none' | 'no-information';

/** Whether a text says only that there is nothing, or that nothing is known. */
export function absenceNamed(text: string | undefined): Absence | undefined {
  const absence = absenceIn(withoutCode(text ?? ''));
  return absence && (absence.known ? 'none' : 'no-information');
}

/** Vendors add a code in square brackets: "No Known Allergies [SNOMED: 160244002]". */
export function withoutCode(text: string): string {
  return text.replace(/\[[^[\]]*\]/g, (aside) => (/\d/.test(aside) ? '' : aside));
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
