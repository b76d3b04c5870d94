import type { DoseTime } from '../dosage/index.ts';
import type {
  Amount,
  Doubt,
  Moment,
  RecordText,
  Route,
  Slot,
  Timing,
  UnderstoodDosage,
} from '../model/index.ts';

/** Why a medicine, or one of its dosages, has no slot on a day. */
export type Unslotted = 'no-set-time' | 'as-needed' | 'not-today' | 'ask';

export type DayState = 'timed' | 'untimed' | 'as-needed' | 'not-today' | 'ask' | 'unread';

/** Why no dose is drawn. Each has a sentence, with a next step, in every catalogue. */
export type NoDose =
  | Doubt
  | 'deceased'
  | 'flagged'
  | 'note'
  | 'faulty'
  | 'which-day'
  | 'unclear-time'
  | 'course-unknown'
  | 'course-over'
  | 'not-an-amount'
  | 'overlap'
  | 'over-limit'
  | 'no-directions'
  | 'no-rhythm'
  | 'count-open';

/** What matters at the moment of taking. */
export interface Manner {
  readonly route: Route | undefined;
  readonly withFood: boolean;
  /** Events that the dose is tied to besides its time, such as "before meals". */
  readonly around: Pick<Timing, 'offset'> & { readonly moments: readonly Moment[] };
  /** The author's own words: "with food", "in the left eye". */
  readonly remarks: readonly RecordText[];
}

interface Taken {
  readonly amount: Amount | undefined;
  readonly basis: string | undefined;
  readonly manner: Manner;
}

/** One dose of a day. Equal directions give equal doses, whichever record they came from. */
export interface Dose extends Taken {
  readonly slot: Slot;
  readonly time: DoseTime;
  readonly offset: number | undefined;
}

/** Doses that are due on a day at no set time. */
export interface UntimedDose extends Taken {
  /** How often on that day. It may be a range. */
  readonly times: Amount;
  /** The time between two of them, where the record gives one: 8 hours. */
  readonly interval: Amount | undefined;
}

/** A dose while it is being checked against the rest of its directions. */
export interface Candidate {
  readonly slot?: Slot | undefined;
  readonly time: DoseTime;
  readonly dosage: UnderstoodDosage;
}

/** Several may hold something: a regular dose, and one more when needed. */
export interface DayPlan {
  /** Undefined for a medicine that is not current. */
  readonly state: DayState | undefined;
  /** For `ask` and `unread`. */
  readonly why?: NoDose | undefined;
  /** `text` when any of it was read from free text. */
  readonly source: 'structure' | 'text';
  readonly doses: readonly Dose[];
  readonly untimed: readonly UntimedDose[];
  readonly unslotted: readonly Unslotted[];
}

/** The answer to a question that a record may leave open. */
export type Answer = 'yes' | 'no' | 'unknown';

export function withoutDose(state: 'ask' | 'unread', why: NoDose): DayPlan {
  const mustAsk = state === 'ask' || why === 'stop-words';
  return {
    state,
    why,
    source: 'structure',
    doses: [],
    untimed: [],
    unslotted: [mustAsk ? 'ask' : 'no-set-time'],
  };
}

export const NOT_TODAY: DayPlan = {
  state: 'not-today',
  source: 'structure',
  doses: [],
  untimed: [],
  unslotted: ['not-today'],
};
