/**
 * Dosages in; their steps, dates, rhythm and equality out, in no language.
 *
 * @example
 * stepsOf(taper).length; // 3
 * courseDays(taper); // 15
 */
export { conditionsOf, remarksOf } from './conditions.ts';
export { isComplete, isScheduled } from './course.ts';
export { dailyAmountOf, daysOfSupply, isPlainDose } from './daily-amount.ts';
export { dateSteps, lengthsOf, monthsIn } from './dating.ts';
export { structureKey } from './equality.ts';
export {
  dosesAWeek,
  goesByWeekday,
  namesSomeWeekdays,
  periodDays,
  rhythmOf,
  skipsDays,
  type DoseTime,
} from './rhythm.ts';
export { courseDays, treatmentSpan } from './span.ts';
export { areAlternatives, areApart, areDistinct, stepsOf, type Step } from './steps.ts';
