/** How many doses a dosing day has. */
import { dosesAWeek, periodDays, skipsDays } from '../dosage/index.ts';
import { isExact, type Amount, type Day, type Timing } from '../model/index.ts';

const isWhole = (count: number): boolean =>
  count >= 1 && Math.abs(count - Math.round(count)) < 1e-6;

/** On a day that is known to be a dosing day. Undefined for "every 5 hours", "every 4 to 6 hours", "up to 3 times" and "before meals". */
export function timesOn(timing: Timing, day: Day): Amount | undefined {
  const { period, frequency, weekdays, dates, moments, clockTimes } = timing;
  const days = periodDays(timing);
  if (frequency?.comparator || (period && !isExact(period))) return undefined;
  if (!frequency && days >= 1 && moments.length + clockTimes.length > 0) return undefined;
  if (!period && dates.length)
    return frequency ? undefined : { value: dates.filter(({ text }) => text === day).length };
  if (!period)
    return weekdays.length && (frequency?.value ?? 1) === 1 && !frequency?.upTo
      ? { value: 1 }
      : undefined;
  if (skipsDays(timing) && !weekdays.length) return { value: 1 };
  const dosingDays = (weekdays.length || 7) / (weekdays.length && days > 7 ? days / 7 : 1);
  const [least = 0, most = 0] = (dosesAWeek(timing) ?? []).map((doses) => doses / dosingDays);
  if (!isWhole(least) || !isWhole(most)) return undefined;
  const [value, top] = [Math.round(least), Math.round(most)];
  return top > value ? { value, upTo: { value: top } } : { value };
}
