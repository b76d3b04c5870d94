import type { RecordDate } from './calendar.ts';
import type { Amount, Dosage, Timing } from './dosage.ts';
import type { FindingKind } from './finding-kinds.ts';
import type { RecordText } from './text.ts';

/** The kinds of finding for which the author's words withhold a dose. */
export type Doubt = Extract<
  FindingKind,
  'directions-differ' | 'stop-words' | 'condition' | 'other-language' | 'unclear-words'
>;

/** Of eyes, ears and nostrils. */
export type Side = 'left' | 'right' | 'both';

/** A dosage with what the author's words add to it. */
export interface UnderstoodDosage extends Dosage {
  readonly doubt?: Doubt | undefined;
  /** The words gave an amount, a time or a date that the structure lacks. */
  readonly fromText?: boolean;
  readonly side?: Side | undefined;
  /** Short advice for the moment of taking, as the author wrote it. */
  readonly remarks?: readonly RecordText[] | undefined;
  /** The words' own times, where they name a meal or bedtime that the structure does not. */
  readonly alsoAt?: Timing | undefined;
}

/** What the structure and the words give together. */
export interface Understanding {
  readonly understood: readonly UnderstoodDosage[];
  /** The author's words and the structure disagree. */
  readonly differs: boolean;
  /** The notes that speak of stopping, holding or changing the medicine, or of another rhythm. */
  readonly notes: readonly string[];
  /** The rest, which withhold nothing and are shown beside the dose. */
  readonly otherNotes: readonly string[];
  /** A length in words that may be only the supply, such as 90 days with no refill. After it the dose is withheld. */
  readonly supplyDays?: number | undefined;
  /** A last day in words that may be only that of the supply. After it the dose is withheld. */
  readonly lapses?: RecordDate | undefined;
  /** What the words say that the medicine is also called. */
  readonly otherNames?: readonly string[] | undefined;
}

/** What a record says about how to take its medicine. */
export interface RecordDirections extends Understanding {
  /** The author's own directions, unaltered, the words meant for the patient first. */
  readonly written: readonly string[];
  /** `written` covers every dosage, and is not just an added remark. */
  readonly fullyWritten: boolean;
  /** The prescriber set a condition on the whole order, in words that are among `written`. */
  readonly conditional: boolean;
  /** The structure alone. */
  readonly dosages: readonly Dosage[];
  /** The first day on which it can be dispensed, before which its course cannot have begun. */
  readonly courseNotBefore?: RecordDate | undefined;
  /** The time after which the steps start again, with no dose on the days that they leave over. */
  readonly cycle?: Amount | undefined;
}
