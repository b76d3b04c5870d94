import type { Finding, Medicine } from '../../model/index.ts';
import type { Allergy } from '../../read/index.ts';
import type { Makeups } from '../../substances/index.ts';
import type { LiveEntry } from './entry-index.ts';
import type { Rules } from './rules.ts';

/** What is known of medicines in general. */
export interface Tables {
  readonly makeups: Makeups;
  readonly rules: Rules;
}

/** All that is known of one patient. */
export interface CheckContext extends Tables {
  /** Those of every list. */
  readonly medicines: readonly Medicine[];
  readonly entries: readonly LiveEntry[];
  readonly allergies: readonly Allergy[];
}

/** A cross-check builds its index once from a `CheckContext`, and returns this, which is asked about each entry. */
export type EntryCheck = (entry: LiveEntry) => Finding[];
