import type { Dosage } from './dosage.ts';

/** What a record says about how to take its medicine. */
export interface RecordDirections {
  /** The author's own directions, unaltered, the words meant for the patient first. */
  readonly written: readonly string[];
  /** `written` covers every dosage, and is not just an added remark. */
  readonly fullyWritten: boolean;
  /** The prescriber set a condition on the whole order, in words that are among `written`. */
  readonly conditional: boolean;
  /** The author's words and the structure disagree. */
  readonly differs: boolean;
  readonly dosages: readonly Dosage[];
}
