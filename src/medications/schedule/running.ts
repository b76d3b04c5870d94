/** Which of a course's dosages are running on a day. */
import { courseDays, dateSteps, lengthsOf, type Step } from '../dosage/index.ts';
import {
  addDays,
  daysBetween,
  inDays,
  isExact,
  onDay,
  type Amount,
  type Day,
  type Dosage,
  type Span,
  type UnderstoodDosage,
} from '../model/index.ts';
import { allOf, isWithin } from './days.ts';
import type { Answer } from './doses.ts';

export interface Running {
  readonly dosage: UnderstoodDosage;
  readonly step: Step;
  readonly span: Span;
  readonly answer: Answer;
}

/** A course cannot begin before it was ordered, so until its length has passed since then, it cannot be over. */
function cannotBeOver(
  { timing: { length, count } }: Dosage,
  ordered: Day | undefined,
  day: Day,
): boolean {
  const elapsed = ordered === undefined ? -1 : daysBetween(ordered, day);
  return !count && elapsed >= 0 && elapsed < (inDays(length) ?? 0);
}

/** Whether each dosage's step is running on a day, under both readings of its length. */
export function runningOn(
  steps: readonly Step[],
  period: Span,
  day: Day,
  ordered: Day | undefined,
): Running[] {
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
      const isFresh = steps.length === 1 && cannotBeOver(dosage, ordered, day);
      const undated = (!span.start && !isFresh && (index > 0 || length || count)) || uncountable;
      const [late, early] = [isWithin(span, day), isWithin(sure, day)];
      const answer = late === early ? allOf(late, undated ? 'unknown' : 'yes') : 'unknown';
      return { dosage, step, span, answer: drifts && !dosage.timing.bounds ? 'unknown' : answer };
    }),
  );
}

/** The dosages and the period of the round of a cycle that holds a day. Undefined where that cannot be counted. */
export function roundOn(
  dosages: readonly UnderstoodDosage[],
  { start, end }: Span,
  cycle: Amount,
  day: Day,
): { dosages: UnderstoodDosage[]; period: Span } | undefined {
  const days = inDays(cycle) ?? 0;
  const isInDays =
    isExact(cycle) &&
    days >= 1 &&
    Number.isInteger(days) &&
    !['mo', 'a'].includes(cycle.measure?.name ?? '');
  const haveLengths = dosages.every(
    ({ timing, asNeeded }) => asNeeded || (timing.length ?? timing.count),
  );
  const startTogether = dosages.every(
    ({ timing }) => (timing.bounds?.start ?? start)?.text === start?.text,
  );
  const undated = dosages.map((dosage) => ({
    ...dosage,
    timing: { ...dosage.timing, bounds: undefined },
  }));
  const fitsCycle = (courseDays(undated) ?? 0) <= days;
  if (start?.text.length !== 10 || !isInDays || !haveLengths || !startTogether || !fitsCycle)
    return undefined;
  const rounds = Math.floor(daysBetween(start.text, day) / days);
  return { dosages: undated, period: { start: onDay(addDays(start.text, rounds * days)), end } };
}
