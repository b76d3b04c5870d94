/** What a record's dosages say as a whole. */
import type { Dosage } from './model.ts';

export { structureKey } from './sameness.ts';
export { courseDays, treatmentSpan } from './span.ts';

function isScheduled({ timing, asNeeded }: Dosage): boolean {
  const { period, count, weekdays, clockTimes, moments, dates } = timing;
  return asNeeded || Boolean(period ?? count ?? weekdays.length + clockTimes.length + moments.length + dates.length);
}

/** Whether the structure alone says how much to take, and how often or when. */
export function isComplete(dosages: readonly Dosage[]): boolean {
  const saysBoth = (dosage: Dosage): boolean =>
    Boolean(dosage.rate ?? (dosage.dose && (!dosage.dose.value || isScheduled(dosage))));
  return dosages.length > 0 && dosages.every((dosage) => saysBoth(dosage) && !dosage.unreadable);
}
