import type { Finding, Medicine } from '../../model/index.ts';
import type { Allergy } from '../../read/index.ts';
import type { Makeups } from '../../substances/index.ts';
import type { LiveEntry } from './entry-index.ts';

/** All that is known of one patient. */
export interface CheckContext {
  /** Those of every list. */
  readonly medicines: readonly Medicine[];
  readonly entries: readonly LiveEntry[];
  readonly allergies: readonly Allergy[];
  readonly makeups: Makeups;
}

/** A cross-check builds its index once from a `CheckContext`, and returns this, which is asked about each entry. */
export type EntryCheck = (entry: LiveEntry) => Finding[];
