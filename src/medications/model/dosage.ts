/** Directions as facts, in no language and no FHIR version. */
import type { RecordDate, Span } from './calendar.ts';
import type { Moment } from './moments.ts';
import type { Measure } from './units.ts';

export type Comparator = '<' | '<=' | '>=' | '>';

/** A number with its unit, a limit on one side, or a range. Counts have no unit. */
export interface Amount {
  readonly value: number;
  readonly comparator?: Comparator | undefined;
  readonly measure?: Measure | undefined;
  /** The top of a range. */
  readonly upTo?: Amount | undefined;
}

/** A FHIR Quantity, with its unit both as understood and as the author gave it. */
export interface Quantity extends Omit<Amount, 'value'> {
  readonly value?: number | undefined;
  readonly unit?: string | undefined;
  readonly code?: string | undefined;
}

/** An amount per time. `per` is absent where the unit holds the time, as in mL/h. */
export interface Rate {
  readonly amount: Amount;
  readonly per?: Amount | undefined;
}

/** A concept that every catalogue can word, the author's words where they say more, or both. */
export interface Term<Key extends string = never> {
  readonly key?: Key | undefined;
  readonly text?: string | undefined;
  /** The words that a device's code is made of, where it came with no display. */
  readonly codeWords?: readonly string[];
}

export type Route =
  | 'mouth'
  | 'tongue'
  | 'cheek'
  | 'inhaled'
  | 'nose'
  | 'eye'
  | 'ear'
  | 'skin'
  | 'throughSkin'
  | 'underSkin'
  | 'intoSkin'
  | 'muscle'
  | 'vein'
  | 'rectum'
  | 'vagina';

export type Method =
  'take' | 'swallow' | 'chew' | 'apply' | 'inject' | 'insert' | 'instil' | 'inhale';

export type Advice = 'withFood' | 'untilFinished';

export interface Timing {
  readonly frequency?: Amount | undefined;
  readonly period?: Amount | undefined;
  /** Sorted. 0 is Monday. */
  readonly weekdays: readonly number[];
  /** Sorted. `HH:MM`, with seconds only where they are not zero. */
  readonly clockTimes: readonly string[];
  /** In the order of the day. */
  readonly moments: readonly Moment[];
  /** Minutes from each moment. */
  readonly offset?: number | undefined;
  readonly dates: readonly RecordDate[];
  /** How long one administration lasts. */
  readonly duration?: Amount | undefined;
  /** How many doses there are in all. */
  readonly count?: Amount | undefined;
  /** How long the course lasts. */
  readonly length?: Amount | undefined;
  readonly bounds?: Span | undefined;
  /** The author's name for a schedule that we do not know. */
  readonly words?: string | undefined;
}

/** An amount that stands beside the dose and is never added to it, such as one figure of a bolus calculator. */
export interface LabelledAmount extends Rate {
  readonly label?: Term | undefined;
}

/** The conditions that a dosage's free text sets, which decide how it stands to the others. */
export interface Provisos {
  readonly inRemarks: readonly string[];
  readonly inWritten: readonly string[];
  /** A remark gives it an end with no date: "until the tests are clear". */
  readonly endsInWords: boolean;
}

export interface Dosage {
  /** The author's own words, those for the patient first. */
  readonly written: readonly string[];
  readonly sequence?: number | undefined;
  readonly dose?: Amount | undefined;
  /** The last look found the dose unusual, so our wording leaves out its amount. */
  readonly amountWithheld?: boolean;
  /** The dose is a bare number that is no count of pieces, such as 360. */
  readonly lacksUnit?: boolean;
  readonly rate?: Rate | undefined;
  /** The ingredient of a mixture that the dose or rate measures. */
  readonly basis?: string | undefined;
  readonly labelled: readonly LabelledAmount[];
  readonly timing: Timing;
  readonly route?: Term<Route> | undefined;
  readonly method?: Term<Method> | undefined;
  readonly site?: string | undefined;
  readonly asNeeded: boolean;
  readonly neededFor: readonly string[];
  readonly maxPerDose?: Amount | undefined;
  readonly maxPerPeriod: readonly Rate[];
  readonly maxPerLifetime?: Amount | undefined;
  readonly minimumGap?: Amount | undefined;
  readonly advice: readonly Term<Advice>[];
  readonly provisos?: Provisos | undefined;
  /** Something was there that could not be read. */
  readonly unreadable: boolean;
  /** Two of its elements cannot both be true. */
  readonly contradictory: boolean;
}

export function isExact(amount: Amount): boolean {
  return !amount.comparator && !amount.upTo;
}

/** The most that an amount allows, where it has a top. */
export function topOf(amount: Amount): Amount | undefined {
  return amount.upTo ?? (amount.comparator?.startsWith('>') ? undefined : amount);
}

/** A dose of zero: a time of day, or a week, with nothing to take. */
export function isNothing({ dose }: Dosage): boolean {
  return dose?.value === 0 && isExact(dose);
}
