/**
 * A medicine and a day in; what is due on that day out.
 *
 * @example
 * dayPlanOf(medicine, '2026-03-10').doses.map(({ slot }) => slot); // ['morning', 'evening']
 */
export { dayPlanOf } from './day-plan.ts';
export { dueOnce } from './due-once.ts';
export type { DayPlan, DayState, Dose, DosePlan, Manner, NoDose, UntimedDose } from './doses.ts';
export { isEveryDay } from './plan.ts';
