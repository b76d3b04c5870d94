/** The doses that are due on a day. A wrong dose is worse than none, so any doubt gives none. */
import { isScheduled, periodDays, skipsDays, stepsOf } from '../dosage/index.ts';
import {
  isNothing,
  SLOT_STARTS,
  SLOTS,
  type Amount,
  type Day,
  type Dosage,
  type RecordDirections,
  type Slot,
  type Span,
  type UnderstoodDosage,
} from '../model/index.ts';
import { allOf, goesByStart, isWithin } from './days.ts';
import { planDosage, type DosagePlan } from './dosage-plan.ts';
import {
  NOT_TODAY,
  withoutDose,
  type DraftDose,
  type DosePlan,
  type Dose,
  type PlanKind,
  type UntimedDose,
  type Unslotted,
} from './doses.ts';
import { breaksLimits, collide, overlap } from './limits.ts';
import { mannerOf } from './manner.ts';
import { roundOn, runningOn, type Running } from './running.ts';

type Planned<State> = Extract<DosagePlan, { state: State }>;

export interface Course {
  /** The day on which it was ordered, before which it cannot have begun. */
  readonly ordered?: Day | undefined;
  readonly cycle?: Amount | undefined;
}

function toDose({ slot, time, dosage }: DraftDose): Dose {
  const { timing, dose, basis } = dosage;
  return {
    slot: slot as Slot,
    time,
    offset: timing.offset,
    amount: dose,
    basis,
    manner: mannerOf(dosage, slot),
  };
}

function toUntimed({ dosage, times }: Planned<'untimed'>): UntimedDose {
  const { timing, dose, basis } = dosage;
  const isSpaced = periodDays(timing) < 1 && (timing.frequency?.value ?? 1) === 1;
  return {
    times,
    interval: isSpaced ? timing.period : undefined,
    amount: dose,
    basis,
    manner: mannerOf(dosage),
  };
}

/** Untimed doses one by one, so that they count against a maximum. */
function asDrafts({ dosage, times }: Planned<'untimed'>): DraftDose[] {
  return Array.from({ length: times.value }, () => ({ time: { moments: [] }, dosage }));
}

/** Two steps may share a day only where the later one starts at a stated time. */
function stepsOverlap(running: readonly Running[]): boolean {
  const [first] = running;
  return running.some(
    ({ step, span }) => step !== first?.step && span.start?.instant === undefined,
  );
}

/** The night's small hours come after its evening hours. */
function minutesSinceDawn({ clockTime }: Dose['time']): number {
  if (!clockTime) return -1;
  const hours = (Number(clockTime.slice(0, 2)) - SLOT_STARTS.morning + 24) % 24;
  return hours * 60 + Number(clockTime.slice(3, 5));
}

function byTime(one: Dose, other: Dose): number {
  return (
    SLOTS.indexOf(one.slot) - SLOTS.indexOf(other.slot) ||
    minutesSinceDawn(one.time) - minutesSinceDawn(other.time)
  );
}

/** The first reason to withhold all of the day's doses. */
function reasonToWithhold(
  running: readonly Running[],
  plans: readonly DosagePlan[],
): PlanKind | undefined {
  const asked = plans.find((plan) => plan.state === 'ask');
  if (asked && 'why' in asked) return asked.why;
  const timed = plans.flatMap((plan) => (plan.state === 'timed' ? plan.doses : []));
  const untimed = plans.flatMap((plan) => (plan.state === 'untimed' ? asDrafts(plan) : []));
  const dosages = running.map(({ dosage }) => dosage);
  const regular = running.filter(
    ({ dosage }) => !dosage.asNeeded && (isScheduled(dosage) || isNothing(dosage)),
  );
  if (stepsOverlap(regular) || collide(timed) || overlap(regular.map(({ dosage }) => dosage)))
    return 'overlap';
  return breaksLimits([...timed, ...untimed], dosages) ? 'over-limit' : undefined;
}

function combine(running: readonly Running[], plans: readonly DosagePlan[]): DosePlan {
  const asNeeded: Unslotted[] = plans.some(({ state }) => state === 'as-needed')
    ? ['as-needed']
    : [];
  const why = reasonToWithhold(running, plans);
  if (why) return { ...withoutDose('ask', why), unslotted: [...asNeeded, 'ask'] };
  const doses = plans
    .flatMap((plan) => (plan.state === 'timed' ? plan.doses.map(toDose) : []))
    .sort(byTime);
  const untimed = plans.flatMap((plan) => (plan.state === 'untimed' ? toUntimed(plan) : []));
  const unread = plans.find((plan) => plan.state === 'unread');
  if (unread && 'why' in unread && !doses.length) {
    const plan = withoutDose('unread', unread.why);
    return { ...plan, unslotted: [...plan.unslotted, ...asNeeded] };
  }
  const state = doses.length ? 'timed' : untimed.length ? 'untimed' : asNeeded[0] && 'as-needed';
  if (!state) return NOT_TODAY;
  const unslotted: Unslotted[] = untimed.length || unread ? ['no-set-time', ...asNeeded] : asNeeded;
  return { state, source: 'structure', doses, untimed, unslotted };
}

function planRound(
  dosages: readonly UnderstoodDosage[],
  period: Span,
  day: Day,
  { ordered, cycle }: Course,
): DosePlan {
  const inPeriod = isWithin(period, day);
  const all = runningOn(stepsOf(dosages), period, day, ordered);
  const running = all.filter(({ answer }) => answer !== 'no');
  // A count or a length has run out, and yet the record's own dates go on.
  const hasRunOut = ({ span, dosage: { timing } }: Running): boolean =>
    Boolean(span.end && span.end.last < day && span.end !== timing.bounds?.end);
  if (!cycle && all.every(hasRunOut)) return withoutDose('ask', 'course-over');
  const plans = running.map((one) =>
    planDosage({ ...one, answer: allOf(one.answer, inPeriod) }, period, day, dosages.length === 1),
  );
  const plan = combine(running, plans);
  const counted = running.find(({ dosage }) => !dosage.asNeeded && goesByStart(dosage.timing));
  return counted && !plan.why ? { ...plan, countedFrom: counted.span.start } : plan;
}

function planCourse(
  dosages: readonly UnderstoodDosage[],
  period: Span,
  day: Day,
  course: Course,
): DosePlan {
  if (isWithin(period, day) === 'no') return NOT_TODAY;
  if (!dosages.length) return withoutDose('unread', 'no-directions');
  if (dosages.some(({ unreadable, contradictory }) => unreadable || contradictory))
    return withoutDose('ask', 'faulty');
  const round = course.cycle ? roundOn(dosages, period, course.cycle, day) : { dosages, period };
  if (!round) return withoutDose('ask', 'which-day');
  const plan = planRound(round.dosages, round.period, day, course);
  return course.cycle && !plan.why ? { ...plan, countedFrom: period.start } : plan;
}

export function planDay(
  dosages: readonly UnderstoodDosage[],
  period: Span,
  day: Day,
  course: Course = {},
): DosePlan {
  const plan = planCourse(dosages, period, day, course);
  return dosages.some(({ fromText }) => fromText) ? { ...plan, source: 'text' } : plan;
}

/** Whether every day of the course looks the same, so that one row of a printed grid can stand for them all. */
export function isEveryDay(
  directions: readonly Dosage[] | Pick<RecordDirections, 'understood' | 'cycle'>,
): boolean {
  const { understood, cycle } =
    'understood' in directions ? directions : { understood: directions, cycle: undefined };
  const [step = [], ...later] = stepsOf(understood);
  const regular = step.filter((dosage) => !dosage.asNeeded && isScheduled(dosage));
  const courses = new Set(
    regular.map(({ timing }) => JSON.stringify([timing.bounds, timing.length])),
  );
  const isDaily = ({ timing }: Dosage): boolean =>
    !skipsDays(timing) && !timing.dates.length && timing.count?.value !== 1;
  return !cycle && !later.length && courses.size === 1 && regular.every(isDaily);
}
