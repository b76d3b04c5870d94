/** Every kind of finding, and what it asks of the patient. docs/findings.md says how to add one. */
import type { RecordDate } from './calendar.ts';
import type { Amount } from './dosage.ts';
import type { MedicationRecord } from './record.ts';

/**
 * - `withholds`: no dose is shown.
 * - `warns`: the dose stands, with a warning.
 * - `informs`: worth knowing, and shown as a small mark.
 */
export type Weight = 'withholds' | 'warns' | 'informs';

/**
 * - `ask-today`, `ask`: the care team or the pharmacist has a question to settle.
 * - `ask-first`: ask before taking it. Until then there is nothing to do.
 * - `follow-label`: go by the written directions, and ask if unsure.
 * - `tell`: tell the care team if the record is wrong.
 */
export type NextStep = 'ask-today' | 'ask' | 'ask-first' | 'follow-label' | 'tell' | 'none';

/** A substance's name in a language. */
export type SubstanceName = (language: string) => string;

/** What a finding's sentence can name. */
export interface Subjects {
  /** The entry's own medicine. */
  readonly own: MedicationRecord;
  readonly other: MedicationRecord;
  /** The entry's medicine and the other, in one order for both, so that both get the same sentence. */
  readonly pair: readonly [MedicationRecord, MedicationRecord];
  /** What taking both can do: a key of each language's `harms`. */
  readonly harm: string;
  readonly substance: SubstanceName;
  /** Empty where the table cannot name them. */
  readonly substances: readonly SubstanceName[];
  /** The most of a substance for one day. */
  readonly ceiling?: { readonly substance: SubstanceName; readonly amount: Amount } | undefined;
  /** Its name, or else its code. */
  readonly allergy: string;
  /** For an allergy with no name: its code, and what that stands for. */
  readonly coded?:
    { readonly code: string | undefined; readonly allergen: SubstanceName | undefined } | undefined;
  readonly date: RecordDate | undefined;
  readonly reason: string | undefined;
}

export interface KindRow {
  /** Its released code among an entry's `flags`. A kind with no flag is its own code in `day.why`. */
  readonly flag?: string;
  readonly weight: Weight;
  readonly step: NextStep;
  /** What its sentence names. */
  readonly names?: readonly (keyof Subjects)[];
  /** It is about the records' dates, so a renewal makes it a new finding. */
  readonly dated?: true;
  /** What says it already in Today and on the sheet, which then leave out its sentence. */
  readonly saidBy?: 'heading' | 'directions' | 'check-notes';
}

/** Flags are shown in this order. */
// prettier-ignore
export const FINDING_KINDS = {
  'not-understood':       { flag: 'not-understood',       weight: 'withholds', step: 'ask' },
  allergy:                { flag: 'allergy-match',        weight: 'withholds', step: 'ask-today', names: ['allergy', 'coded'] },
  conflict:               { flag: 'conflict',             weight: 'withholds', step: 'ask',       dated: true },
  prohibited:             { flag: 'conflict',             weight: 'withholds', step: 'ask-today', names: ['other'] },
  stopped:                { flag: 'conflict',             weight: 'withholds', step: 'ask-today', names: ['other', 'date', 'reason'] },
  held:                   { flag: 'conflict',             weight: 'withholds', step: 'ask-today', names: ['other', 'date', 'reason'] },
  weekly:                 { flag: 'usually-weekly',       weight: 'withholds', step: 'ask-today', names: ['substance'] },
  'no-unit':              { flag: 'unusual-dose',         weight: 'withholds', step: 'ask-today' },
  'wrong-unit':           { flag: 'unusual-dose',         weight: 'withholds', step: 'ask-today' },
  'too-much':             { flag: 'unusual-dose',         weight: 'withholds', step: 'ask-today' },
  'too-little':           { flag: 'unusual-dose',         weight: 'withholds', step: 'ask-today' },
  'too-often':            { flag: 'unusual-dose',         weight: 'withholds', step: 'ask-today' },
  'over-ceiling':         { flag: 'unusual-dose',         weight: 'withholds', step: 'ask-today', names: ['substance'] },
  'over-together':        { flag: 'unusual-dose',         weight: 'withholds', step: 'ask-today', names: ['other', 'substance'] },
  'over-maximum':         { flag: 'unusual-dose',         weight: 'withholds', step: 'ask-today' },
  duplicate:              { flag: 'possible-duplicate',   weight: 'withholds', step: 'ask-today', names: ['other'] },
  'listed-again':         { flag: 'possible-duplicate',   weight: 'withholds', step: 'ask',       names: ['other'] },
  'due-once':             { flag: 'possible-duplicate',   weight: 'warns',     step: 'ask',       names: ['other'] },
  'never-together':       { flag: 'same-class',           weight: 'withholds', step: 'ask-today', names: ['other', 'pair', 'harm'] },
  'maybe-together':       { flag: 'same-class',           weight: 'warns',     step: 'ask-today', names: ['other', 'pair', 'harm'] },
  'same-job':             { flag: 'same-class',           weight: 'warns',     step: 'ask',       names: ['other', 'pair', 'harm'] },
  replaced:               { flag: 'replaced',             weight: 'withholds', step: 'ask' },
  'status-unknown':       { flag: 'status-unknown',       weight: 'withholds', step: 'ask' },
  unconfirmed:            { flag: 'unconfirmed',          weight: 'withholds', step: 'ask-first' },
  'filled-only':          { flag: 'filled-only',          weight: 'withholds', step: 'tell' },
  paused:                 { flag: 'paused',               weight: 'withholds', step: 'ask-first', saidBy: 'heading' },
  'several-directions':   { flag: 'several-directions',   weight: 'withholds', step: 'ask' },
  'directions-differ':    { flag: 'directions-differ',    weight: 'withholds', step: 'ask-today' },
  supplied:               { flag: 'supplied-differently', weight: 'withholds', step: 'ask-today', names: ['other'] },
  'may-be-finished':      { flag: 'may-be-finished',      weight: 'withholds', step: 'ask-first', dated: true },
  'allergy-related':      { flag: 'allergy-related',      weight: 'warns',     step: 'ask-today', names: ['own', 'allergy', 'coded'] },
  'allergy-noted':        { flag: 'allergy-related',      weight: 'warns',     step: 'ask-today', names: ['own', 'allergy', 'coded'] },
  interaction:            { flag: 'interaction',          weight: 'warns',     step: 'ask-today', names: ['other', 'pair', 'harm'] },
  shared:                 { flag: 'shares-substance',     weight: 'warns',     step: 'ask',       names: ['other', 'substances', 'ceiling'] },
  'ended-by-date':        { flag: 'ended-by-date',        weight: 'informs',   step: 'tell',      dated: true },
  'prescription-expired': { flag: 'prescription-expired', weight: 'informs',   step: 'ask-first', dated: true },
  old:                    { flag: 'old-record',           weight: 'informs',   step: 'tell',      names: ['date'], dated: true },
  'given-by-clinic':      { flag: 'given-by-clinic',      weight: 'withholds', step: 'ask-first' },
  'patient-reported':     { flag: 'patient-reported',     weight: 'informs',   step: 'tell' },
  unnamed:                { flag: 'unnamed',              weight: 'withholds', step: 'ask' },
  'not-checked':          { flag: 'not-checked',          weight: 'informs',   step: 'none',      saidBy: 'check-notes' },

  // Found when a day's doses are worked out.
  deceased:         { weight: 'withholds', step: 'none' },
  note:             { weight: 'withholds', step: 'ask' },
  'stop-words':     { weight: 'withholds', step: 'ask' },
  condition:        { weight: 'withholds', step: 'follow-label' },
  'other-language': { weight: 'withholds', step: 'follow-label' },
  'unclear-words':  { weight: 'withholds', step: 'follow-label' },
  faulty:           { weight: 'withholds', step: 'follow-label' },
  'which-day':      { weight: 'withholds', step: 'follow-label' },
  'unclear-time':   { weight: 'withholds', step: 'follow-label' },
  'course-unknown': { weight: 'withholds', step: 'follow-label', dated: true },
  'course-over':    { weight: 'withholds', step: 'ask',          dated: true },
  'not-an-amount':  { weight: 'withholds', step: 'follow-label' },
  overlap:          { weight: 'withholds', step: 'ask' },
  'over-limit':     { weight: 'withholds', step: 'ask' },
  'no-directions':  { weight: 'withholds', step: 'follow-label', saidBy: 'directions' },
  'no-rhythm':      { weight: 'withholds', step: 'follow-label' },
  'count-open':     { weight: 'withholds', step: 'follow-label' },
} as const satisfies Record<string, KindRow>;

type Rows = typeof FINDING_KINDS;

export type FindingKind = keyof Rows;

/** The kinds whose rows have these values. */
export type KindWith<Values> = {
  [Kind in FindingKind]: Rows[Kind] extends Values ? Kind : never;
}[FindingKind];

export type EntryKind = KindWith<{ flag: string }>;
export type DayKind = Exclude<FindingKind, EntryKind>;
export type NamingKind = KindWith<{ names: unknown }>;
export type Flag = Rows[EntryKind]['flag'];
export type NamedBy<Kind extends NamingKind> = Rows[Kind]['names'][number];

export function rowOf(kind: FindingKind): KindRow & { readonly flag?: Flag } {
  return FINDING_KINDS[kind];
}
