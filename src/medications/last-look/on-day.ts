/** Which regular dosages of a record fall on a day. It is worked out apart from the schedule, which it checks. */
import { dateSteps, isScheduled, stepsOf } from '../dosage/index.ts';
import {
  weekdayOf,
  type Day,
  type MedicationRecord,
  type Span,
  type UnderstoodDosage,
} from '../model/index.ts';

function holds({ start, end }: Span, day: Day): boolean {
  return (start?.first ?? day) <= day && day <= (end?.last ?? day);
}

function isItsDay({ timing: { weekdays, dates } }: UnderstoodDosage, day: Day): boolean {
  const fromMonday = (weekdayOf(day) + 6) % 7;
  if (dates.length) return dates.some((date) => holds({ start: date, end: date }, day));
  return !weekdays.length || weekdays.includes(fromMonday);
}

/** A dose for every few days, or for a part of a cycle, counts on any day. The steps of an undated taper count on none. */
export function dosagesOn(
  { understood, cycle }: MedicationRecord,
  period: Span,
  day: Day,
): UnderstoodDosage[] {
  if (!holds(period, day)) return [];
  const steps = stepsOf(understood);
  const spans = dateSteps(steps, period.start, 'longest');
  const isRunning = (dosage: UnderstoodDosage): boolean => {
    const span = spans.get(dosage) as Span;
    return (steps.length === 1 || span.start !== undefined) && holds(span, day);
  };
  return steps
    .flat()
    .filter(
      (one) => !one.asNeeded && isScheduled(one) && isItsDay(one, day) && (cycle || isRunning(one)),
    );
}
