import type { DoseTime } from '../dosage/index.ts';
import type {
  Amount,
  DayKind,
  Doubt,
  Finding,
  Moment,
  RecordDate,
  RecordText,
  Route,
  Slot,
  Timing,
  UnderstoodDosage,
} from '../model/index.ts';

/** Why a medicine, or one of its dosages, has no slot on a day. */
export type Unslotted = 'no-set-time' | 'as-needed' | 'not-today' | 'ask';

export type DayState = 'timed' | 'untimed' | 'as-needed' | 'not-today' | 'ask' | 'unread';

/** The kinds of finding that come of working out a day. */
export type PlanKind = DayKind | Doubt;

/** The released code of `day.why`. `flagged` stands for the entry's own findings. */
export type NoDose = PlanKind | 'flagged';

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
export interface DraftDose {
  readonly slot?: Slot | undefined;
  readonly time: DoseTime;
  readonly dosage: UnderstoodDosage;
}

/** What directions ask of a day. Several fields may be filled: a regular dose, and one more as needed. */
export interface DosePlan<Why = PlanKind> {
  /** Undefined for a medicine that is not current. */
  readonly state: DayState | undefined;
  /** For `ask` and `unread`. */
  readonly why?: Why | undefined;
  /** `text` when any of it was read from free text. */
  readonly source: 'structure' | 'text';
  readonly doses: readonly Dose[];
  readonly untimed: readonly UntimedDose[];
  readonly unslotted: readonly Unslotted[];
  /** The start from which a rhythm such as "every third day" was counted. */
  readonly countedFrom?: RecordDate | undefined;
}

/** What a medicine asks of a day. */
export interface DayPlan extends DosePlan<NoDose> {
  /** Those that withhold the day's doses: the entry's own, or else one that was found for this day. */
  readonly findings: readonly Finding[];
}

/** The answer to a question that a record may leave open. */
export type Answer = 'yes' | 'no' | 'unknown';

export function withoutDose<Why extends NoDose>(state: 'ask' | 'unread', why: Why): DosePlan<Why> {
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

export const NOT_TODAY: DosePlan = {
  state: 'not-today',
  source: 'structure',
  doses: [],
  untimed: [],
  unslotted: ['not-today'],
};
