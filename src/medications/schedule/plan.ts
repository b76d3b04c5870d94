/** The doses that are due on a day. A wrong slot is worse than none, so any doubt gives none. */
import {
  dateSteps,
  lengthsOf,
  periodDays,
  rhythmOf,
  skipsDays,
  stepsOf,
  structureKey,
  type Step,
} from '../dosage/index.ts';
import {
  inDays,
  isNothing,
  SLOT_STARTS,
  SLOTS,
  type Day,
  type Dosage,
  type Span,
} from '../model/index.ts';
import { allOf, isDosingDay, isInTime, isWithin } from './days.ts';
import type { Answer, Candidate, DayPlan, Dose, Unslotted } from './doses.ts';
import { breaksLimits, collide } from './limits.ts';
import { isQualifiedInWords } from './remarks.ts';

/** A longer offset may carry a dose out of its event's slot. */
const MAX_OFFSET_MINUTES = 120;

const ASK: DayPlan = { doses: [], unslotted: ['ask'] };

interface Running {
  readonly dosage: Dosage;
  readonly step: Step;
  readonly span: Span;
  readonly answer: Answer;
}

/** An amount by weight or by day, an open limit, a rate and a calculator's figures are not amounts to take. */
function isPlainDose({ dose, rate, labelled, timing }: Dosage): boolean {
  const relative =
    dose?.measure?.per?.some((unit) => unit !== 'dose') ||
    /\/|\b(?:per|pro|par|kg)\b/i.test(dose?.measure?.words ?? '');
  // A patch that stays on for three days is not put on daily, whatever time of day is named.
  const outlasts =
    (inDays(timing.duration) ?? 0) > Math.max(periodDays(timing), timing.weekdays.length ? 7 : 1);
  return (
    !relative && !dose?.comparator && !rate && !labelled.some(({ label }) => label) && !outlasts
  );
}

function isOnlyAdvice(dosage: Dosage): boolean {
  const { advice, written } = dosage;
  return advice.length > 0 && !written.length && !structureKey([{ ...dosage, advice: [] }]);
}

/** Whether each dosage's step is running on a day, under both readings of its length. */
function runningOn(steps: readonly Step[], period: Span, day: Day): Running[] {
  const [longest, shortest] = [
    dateSteps(steps, period.start, 'longest'),
    dateSteps(steps, period.start, 'shortest'),
  ];
  // After a step of "up to 5 days", nobody knows when the next began.
  const drifts = steps
    .slice(0, -1)
    .flat()
    .some(({ timing }) => (timing.length ?? timing.count)?.comparator);
  return steps.flatMap((step, index) =>
    step.map((dosage) => {
      const [span = {}, sure = {}] = [longest.get(dosage), shortest.get(dosage)];
      const { length, count } = dosage.timing;
      const uncountable =
        !dosage.asNeeded && count && lengthsOf(dosage, 'shortest').length < (length ? 2 : 1);
      const undated = (!span.start && (index > 0 || length || count)) || uncountable;
      const [late, early] = [isWithin(span, day), isWithin(sure, day)];
      const answer = late === early ? allOf(late, undated ? 'unknown' : 'yes') : 'unknown';
      return { dosage, step, span, answer: drifts && !dosage.timing.bounds ? 'unknown' : answer };
    }),
  );
}

function planDosage(
  { dosage, span, answer }: Running,
  period: Span,
  day: Day,
  alone: boolean,
): Candidate[] | Unslotted {
  const { timing } = dosage;
  if (dosage.asNeeded) return 'as-needed';
  if (answer === 'unknown' || isQualifiedInWords(dosage, alone)) return 'ask';
  if (isNothing(dosage) || (!alone && isOnlyAdvice(dosage))) return 'not-today';
  const { times, fit } = rhythmOf(timing);
  const doses = times.flatMap((time) => (time.slot ? [{ slot: time.slot, time, dosage }] : []));
  // A rhythm that begins after the day's dose was due may have had its first dose that day or the next.
  const anchored = doses.every(
    (dose) => !span.start || isInTime(dose, { start: span.start }, span.start.first) === 'yes',
  );
  const due = isDosingDay(timing, anchored ? span.start : undefined, day);
  if (due !== 'yes') return due === 'no' ? 'not-today' : 'ask';
  if (fit !== 'exact') return 'no-set-time';
  if (!isPlainDose(dosage) || (timing.offset ?? 0) > MAX_OFFSET_MINUTES) return 'ask';
  const answers = doses.map((dose) =>
    allOf(isInTime(dose, span, day), isInTime(dose, period, day)),
  );
  if (answers.includes('unknown')) return 'ask';
  return answers.includes('yes')
    ? doses.filter((_, index) => answers[index] === 'yes')
    : 'not-today';
}

function toDose({ slot, time, dosage }: Candidate): Dose {
  return { slot, time, offset: dosage.timing.offset, amount: dosage.dose, basis: dosage.basis };
}

/** Steps may share a day only when the clock parts them. */
function stepsOverlap(running: readonly Running[]): boolean {
  const [first] = running;
  return running.some(
    ({ step, span }) => step !== first?.step && span.start?.instant === undefined,
  );
}

/** The night's small hours come after its evening hours. */
function minutesSinceDawn({ time: { clockTime } }: Candidate): number {
  if (!clockTime) return -1;
  const hours = (Number(clockTime.slice(0, 2)) - SLOT_STARTS.morning + 24) % 24;
  return hours * 60 + Number(clockTime.slice(3, 5));
}

function byTime(one: Candidate, other: Candidate): number {
  return (
    SLOTS.indexOf(one.slot) - SLOTS.indexOf(other.slot) ||
    minutesSinceDawn(one) - minutesSinceDawn(other)
  );
}

export function planDay(dosages: readonly Dosage[], period: Span, day: Day): DayPlan {
  const inPeriod = isWithin(period, day);
  if (inPeriod === 'no') return { doses: [], unslotted: ['not-today'] };
  if (!dosages.length) return { doses: [], unslotted: ['no-set-time'] };
  if (dosages.some(({ unreadable, contradictory }) => unreadable || contradictory)) return ASK;
  const running = runningOn(stepsOf(dosages), period, day).filter(({ answer }) => answer !== 'no');
  const plans = running.map((one) =>
    planDosage({ ...one, answer: allOf(one.answer, inPeriod) }, period, day, dosages.length === 1),
  );
  const doses = plans.flatMap((plan) => (Array.isArray(plan) ? plan : [])).sort(byTime);
  const regular = running.filter(({ dosage }) => !dosage.asNeeded);
  const doubtful =
    plans.includes('ask') ||
    stepsOverlap(regular) ||
    collide(doses) ||
    breaksLimits(
      doses,
      running.map(({ dosage }) => dosage),
    );
  if (doubtful)
    return plans.includes('as-needed') ? { doses: [], unslotted: ['as-needed', 'ask'] } : ASK;
  const unslotted = (['no-set-time', 'as-needed'] as const).filter((reason) =>
    plans.includes(reason),
  );
  return {
    doses: doses.map(toDose),
    unslotted: doses.length || unslotted.length ? unslotted : ['not-today'],
  };
}

/** Whether every day of the course looks the same, so that one row of a printed grid can stand for them all. */
export function isEveryDay(dosages: readonly Dosage[]): boolean {
  const [step = [], ...later] = stepsOf(dosages);
  const regular = step.filter(({ asNeeded }) => !asNeeded);
  const courses = new Set(
    regular.map(({ timing }) => JSON.stringify([timing.bounds, timing.length])),
  );
  const isDaily = ({ timing }: Dosage): boolean =>
    !skipsDays(timing) && !timing.dates.length && timing.count?.value !== 1;
  return !later.length && courses.size === 1 && regular.every(isDaily);
}
