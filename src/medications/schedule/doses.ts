import type { DoseTime } from '../dosage/index.ts';
import type { Amount, Dosage, Slot } from '../model/index.ts';

/** Why a medicine, or one of its dosages, has no slot on a day. */
export type Unslotted = 'no-set-time' | 'as-needed' | 'not-today' | 'ask';

/** One dose of a day. Equal directions give equal doses, whichever record they came from. */
export interface Dose {
  readonly slot: Slot;
  readonly time: DoseTime;
  readonly offset: number | undefined;
  readonly amount: Amount | undefined;
  readonly basis: string | undefined;
}

/** A dose while it is being checked against the rest of its directions. */
export interface Candidate {
  readonly slot: Slot;
  readonly time: DoseTime;
  readonly dosage: Dosage;
}

/** Both may hold something: a regular dose, and one more when needed. */
export interface DayPlan {
  readonly doses: readonly Dose[];
  readonly unslotted: readonly Unslotted[];
}

/** The answer to a question that a record may leave open. */
export type Answer = 'yes' | 'no' | 'unknown';
