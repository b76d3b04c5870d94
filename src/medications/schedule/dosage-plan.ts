/** What one dosage asks of a day. docs/dosage.md gives the states and the codes in words. */
import { isPlainDose, isScheduled, periodDays, rhythmOf } from '../dosage/index.ts';
import {
  clockAt,
  isNothing,
  type Amount,
  type Day,
  type Doubt,
  type RecordDate,
  type Span,
  type UnderstoodDosage,
} from '../model/index.ts';
import { timesOn } from './counting.ts';
import { allOf, isDosingDay, isInTime } from './days.ts';
import type { Answer, Dose, DraftDose, PlanKind } from './doses.ts';
import type { Running } from './running.ts';

/** A longer offset may carry a dose out of its event's slot. */
const MAX_OFFSET_MINUTES = 120;
/** More than one every half hour is an infusion or a mistake. */
const MAX_TIMES_A_DAY = 48;

export type DosagePlan =
  | { readonly state: 'timed'; readonly doses: readonly DraftDose[] }
  | { readonly state: 'untimed'; readonly dosage: UnderstoodDosage; readonly times: Amount }
  | { readonly state: 'as-needed' | 'not-today' }
  | { readonly state: 'ask' | 'unread'; readonly why: PlanKind };

const AS_NEEDED: DosagePlan = { state: 'as-needed' };
const NOT_TODAY: DosagePlan = { state: 'not-today' };
const ask = (why: PlanKind): DosagePlan => ({ state: 'ask', why });
const unread = (why: PlanKind): DosagePlan => ({ state: 'unread', why });

/** In each table, the first row that fits decides. */
type Rows<Facts> = readonly (readonly [(facts: Facts) => boolean, DosagePlan])[];

function firstFit<Facts>(rows: Rows<Facts>, facts: Facts): DosagePlan | undefined {
  return rows.find(([fits]) => fits(facts))?.[1];
}

interface DosageFacts {
  readonly dosage: UnderstoodDosage;
  /** Its record has no other dosage. */
  readonly alone: boolean;
  /** Whether its step of the course is running. */
  readonly isRunning: Answer;
}

const lacksRhythm = ({ dosage }: DosageFacts): boolean =>
  !isScheduled(dosage) && !isNothing(dosage);
const isOnlyAdvice = ({ dosage: { dose, rate, timing }, alone }: DosageFacts): boolean =>
  !alone && !dose && !rate && !timing.length && !timing.frequency;

/** What a dosage settles before its rhythm is looked at. */
const DOSAGE_ROWS: Rows<DosageFacts> = [
  [({ dosage }) => dosage.asNeeded, AS_NEEDED],
  [(facts) => lacksRhythm(facts) && isOnlyAdvice(facts), NOT_TODAY],
  [lacksRhythm, unread('no-rhythm')],
  [({ isRunning }) => isRunning === 'unknown', ask('course-unknown')],
  [({ dosage }) => isNothing(dosage), NOT_TODAY],
];

interface UntimedFacts {
  readonly dosage: UnderstoodDosage;
  readonly times: Amount;
  readonly isPartDay: boolean;
}

/** On a dosing day, for a count of doses with no set times. */
const UNTIMED_ROWS: Rows<UntimedFacts> = [
  [({ times }) => (times.upTo ?? times).value > MAX_TIMES_A_DAY, unread('count-open')],
  [({ dosage }) => !isPlainDose(dosage), ask('not-an-amount')],
  // "Every 12 hours, at 09:00" is two doses, or one that runs for 12 hours.
  [
    ({ dosage: { timing } }) => periodDays(timing) < 1 && timing.clockTimes.length > 0,
    ask('unclear-time'),
  ],
  [({ isPartDay }) => isPartDay, ask('course-unknown')],
];

interface TimedFacts {
  readonly dosage: UnderstoodDosage;
  /** For each dose, whether its time is within the course. */
  readonly inCourse: readonly Answer[];
}

/** On a dosing day, for doses at set times. */
const TIMED_ROWS: Rows<TimedFacts> = [
  [({ dosage }) => !isPlainDose(dosage), ask('not-an-amount')],
  [({ dosage }) => (dosage.timing.offset ?? 0) > MAX_OFFSET_MINUTES, ask('unclear-time')],
  [({ inCourse }) => inCourse.includes('unknown'), ask('course-unknown')],
];

/** An as-needed dose has conditions by its nature and is never due, so only these doubts touch it. */
const AS_NEEDED_DOUBTS: readonly Doubt[] = ['directions-differ', 'stop-words'];

function planDoubted(dosage: UnderstoodDosage, alone: boolean): DosagePlan | undefined {
  const { doubt, asNeeded } = dosage;
  if (!doubt) return undefined;
  if (asNeeded) return AS_NEEDED_DOUBTS.includes(doubt) ? ask(doubt) : undefined;
  const isUnread = alone && !isScheduled(dosage) && doubt !== 'directions-differ';
  return isUnread ? unread(doubt) : ask(doubt);
}

/** A course that starts or ends in the middle of a day leaves open how many of that day's doses it has. */
function cutsDay({ start, end }: Span, day: Day, times: Amount): boolean {
  const [from, to] = [start, end].map((date) =>
    date?.instant !== undefined && date.text === day ? clockAt(date.instant) : undefined,
  );
  const isSingle = times.value === 1 && !times.upTo;
  return Boolean(
    (from && from > '08:00' && !isSingle) || (to && to < '22:00' && !(isSingle && from)),
  );
}

function planUntimed({ dosage, span }: Running, period: Span, day: Day): DosagePlan {
  const times = timesOn(dosage.timing, day);
  if (!times) return unread('count-open');
  const isPartDay = cutsDay(span, day, times) || cutsDay(period, day, times);
  return (
    firstFit(UNTIMED_ROWS, { dosage, times, isPartDay }) ?? { state: 'untimed', dosage, times }
  );
}

/** The day from which a rhythm such as "every third day" is counted, where that is certain. */
function firstDosingDay(
  { span: { start } }: Running,
  doses: readonly Pick<Dose, 'slot' | 'time'>[],
): RecordDate | undefined {
  if (!start) return undefined;
  // A course that starts after the day's dose was due may have had its first dose that day or the next.
  return doses.every((dose) => isInTime(dose, { start }, start.first) === 'yes')
    ? start
    : undefined;
}

export function planDosage(running: Running, period: Span, day: Day, alone: boolean): DosagePlan {
  const { dosage, span, answer } = running;
  const settled =
    planDoubted(dosage, alone) ?? firstFit(DOSAGE_ROWS, { dosage, alone, isRunning: answer });
  if (settled) return settled;

  const { times, fit } = rhythmOf(dosage.timing);
  const doses = times.flatMap((time) => (time.slot ? [{ slot: time.slot, time, dosage }] : []));
  const isDue = isDosingDay(dosage.timing, firstDosingDay(running, doses), day);
  if (isDue === 'no') return NOT_TODAY;
  if (isDue === 'unknown') return ask('which-day');
  if (fit !== 'exact') return planUntimed(running, period, day);

  const inCourse = doses.map((dose) =>
    allOf(isInTime(dose, span, day), isInTime(dose, period, day)),
  );
  const due = doses.filter((_, index) => inCourse[index] === 'yes');
  return firstFit(TIMED_ROWS, { dosage, inCourse }) ?? { state: 'timed', doses: due };
}
