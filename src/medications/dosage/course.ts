/** What a record's dosages say as a whole. */
import type { Dosage } from '../model/index.ts';

/** Whether a dosage says how often or when. */
export function isScheduled({ timing, asNeeded }: Dosage): boolean {
  const { period, count, weekdays, clockTimes, moments, dates } = timing;
  const namesTimes = [weekdays, clockTimes, moments, dates].some(({ length }) => length > 0);
  return asNeeded || namesTimes || Boolean(period ?? count);
}

/** Whether the structure alone says how much to take, and how often or when. */
export function isComplete(dosages: readonly Dosage[]): boolean {
  const saysBoth = (dosage: Dosage): boolean =>
    Boolean(dosage.rate ?? (dosage.dose && (!dosage.dose.value || isScheduled(dosage))));
  return dosages.length > 0 && dosages.every((dosage) => saysBoth(dosage) && !dosage.unreadable);
}
