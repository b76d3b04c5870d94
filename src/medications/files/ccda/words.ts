/** What the words of a narrative mean. The tables are model-written. */
import { lookUp, parseDate, type Day } from '../../model/index.ts';

export type Column =
  | 'name'
  | 'strength'
  | 'directions'
  | 'dose'
  | 'unit'
  | 'form'
  | 'route'
  | 'frequency'
  | 'status'
  | 'end'
  | 'refills'
  | 'comment'
  | 'reaction'
  | 'other';

/** Headings in lower case, with letters only. */
const HEADINGS: Readonly<Record<Column, readonly string[]>> = {
  name: [
    'medication',
    'medications',
    'medicationname',
    'medicine',
    'name',
    'drug',
    'drugname',
    'material',
    'product',
    'prescription',
    'substance',
    'allergen',
    'allergy',
    'allergyname',
    'activeallergy',
    'agent',
  ],
  strength: ['strength', 'productstrength'],
  directions: [
    'sig',
    'directions',
    'direction',
    'instructions',
    'instruction',
    'patientinstructions',
    'dosageinstructions',
    'signature',
    'howtotake',
  ],
  dose: ['dose', 'dosage', 'dosequantity', 'ordereddose'],
  unit: ['unit', 'units', 'doseunit'],
  form: ['form', 'doseform'],
  route: ['route'],
  frequency: ['frequency', 'schedule', 'timing', 'interval'],
  status: ['status', 'medicationstatus', 'orderstatus'],
  end: ['end', 'enddate', 'stop', 'stopdate', 'dateended', 'datestopped', 'discontinueddate'],
  refills: ['refills'],
  comment: ['comment', 'comments', 'note', 'notes'],
  reaction: ['reaction', 'reactions'],
  other: [
    'code',
    'codesystem',
    'rxnorm',
    'rxnormcode',
    'ndc',
    'date',
    'startdate',
    'quantity',
    'qty',
    'severity',
    'indication',
    'indications',
    'prescriber',
  ],
};

const COLUMNS = new Map(
  Object.entries(HEADINGS).flatMap(([column, words]) =>
    words.map((word) => [word, column as Column]),
  ),
);

/** "Sig (Original)" is a sig. */
export function columnNamed(heading: string): Column | undefined {
  return COLUMNS.get(heading.toLowerCase().replace(/\(.*|[^a-z]/g, ''));
}

export type Said = 'active' | 'on-hold' | 'stopped' | 'ended' | 'cancelled' | 'entered-in-error';

const STATUS_WORDS: Readonly<Record<string, Said>> = {
  active: 'active',
  current: 'active',
  ordered: 'active',
  taking: 'active',
  'on hold': 'on-hold',
  hold: 'on-hold',
  held: 'on-hold',
  paused: 'on-hold',
  suspended: 'on-hold',
  aborted: 'stopped',
  discontinued: 'stopped',
  stopped: 'stopped',
  'not taking': 'stopped',
  'no longer taking': 'stopped',
  completed: 'ended',
  complete: 'ended',
  ended: 'ended',
  expired: 'ended',
  historical: 'ended',
  inactive: 'ended',
  'not active': 'ended',
  'no longer active': 'ended',
  obsolete: 'ended',
  past: 'ended',
  'prior history': 'ended',
  resolved: 'ended',
  canceled: 'cancelled',
  cancelled: 'cancelled',
  'entered in error': 'entered-in-error',
  nullified: 'entered-in-error',
  voided: 'entered-in-error',
};

/** A status, or a heading such as "Discontinued Medications". */
export function statusNamed(text: string | undefined): Said | undefined {
  const words = text?.toLowerCase().replace(/\(.*|\b(?:medications?|prescriptions?|status)\b/g, '');
  return lookUp(STATUS_WORDS, words?.match(/[a-z]+/g)?.join(' '));
}

/** Headings of tables that list what staff gave. */
export const GIVEN_BY_STAFF = /\b(?:inpatient|(?<!self.)administered)\b/i;

export type Absence = 'none' | 'no-information';

const SUBJECT =
  /\b(?:medications?|medicines?|meds|drugs?|prescriptions?|allerg\w+|known|recorded|reported|documented|entered|information|data|available|records?|on file)\b/i;
const OPENS_WITH_NO =
  /^(?:(?:the )?patient (?:is currently taking|is allergic to|is on|has|reports|takes) +|there (?:is|are) )?(?:no|none|not|denies)\b/i;
const NOT_KNOWN =
  /\b(?:information|data|unknown|available|on file|records?|recorded|documented|entered|found|asked|assessed)\b/i;
const BARE_NONE = /^(?:none|nkd?a|nkm|#?nomeds)\.?$/i;
const BARE_UNKNOWN =
  /^(?:(?:drug treatment|medications?|medication history|allergies) )?(?:unknown|n\/a|not applicable)\.?$/i;
/** "No medications except insulin" is not "none". */
const GOES_ON = /\d|[.;:,]\s+\S|\b(?:except|but|other than|apart|besides|changes?|new)\b/i;
const LONGEST_ABSENCE = 120;

/** Whether a text says only that there is nothing, or that nothing is known. */
export function absenceNamed(written: string | undefined): Absence | undefined {
  if (!written || written.length > LONGEST_ABSENCE) return undefined;
  // Square brackets hold a code or a kind.
  const text = written.replace(/\[.*?\]/g, '').trim();
  if (GOES_ON.test(text)) return undefined;
  if (BARE_NONE.test(text)) return 'none';
  if (BARE_UNKNOWN.test(text)) return 'no-information';
  if (!OPENS_WITH_NO.test(text) || !SUBJECT.test(text)) return undefined;
  return NOT_KNOWN.test(text) ? 'no-information' : 'none';
}

const DIRECTION_WORDS = new Set([
  'take',
  'apply',
  'inhale',
  'inject',
  'instill',
  'insert',
  'chew',
  'give',
  'use',
  'mouth',
  'orally',
  'puffs',
  'daily',
  'nightly',
  'weekly',
  'monthly',
  'once',
  'twice',
  'times',
  'every',
  'hours',
  'morning',
  'evening',
  'bedtime',
  'meals',
  'needed',
  'directed',
  'po',
  'sq',
  'prn',
  'qd',
  'bid',
  'tid',
  'qid',
  'hs',
  'qhs',
  'qam',
  'qpm',
]);

/** For a line that no heading explains. */
export function soundsLikeDirections(line: string): boolean {
  const words = line.toLowerCase().match(/[a-z]+/g) ?? [];
  return words.some((word) => DIRECTION_WORDS.has(word)) || /\bq\d+h\b/i.test(line);
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Every day that the dates in a text could mean: 03/04/2020 gives two. */
export function daysIn(text: string): Day[] {
  const days: Day[] = [];
  const add = (year = '', month = '', day = ''): void => {
    const number = /\d/.test(month) ? month : String(MONTHS.indexOf(month.toLowerCase()) + 1);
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
    /\b([a-z]{3})[a-z]{0,6}[ -](\d\d?)[a-z]{0,2},?[ -](\d{4})/gi,
  ))
    add(year, month, day);
  for (const [, day, month, year] of text.matchAll(
    /\b(\d\d?)[ -]([a-z]{3})[a-z]{0,6}[ -](\d{4})/gi,
  ))
    add(year, month, day);
  return days;
}
