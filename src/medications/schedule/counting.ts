/** How many doses a dosing day has, and how much they come to. */
import {
  areDistinct,
  dosesAWeek,
  isScheduled,
  periodDays,
  rhythmOf,
  skipsDays,
  stepsOf,
} from '../dosage/index.ts';
import {
  inDays,
  isExact,
  isNothing,
  valueIn,
  type Amount,
  type Day,
  type Dosage,
  type RecordDirections,
  type Timing,
} from '../model/index.ts';

const isWhole = (count: number): boolean =>
  count >= 1 && Math.abs(count - Math.round(count)) < 1e-6;

/** An amount by weight or by day, an open limit, a rate and a calculator's figures are not amounts to take. */
export function isPlainDose({ dose, rate, labelled, timing }: Dosage): boolean {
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

function dosesADay({ timing }: Dosage): number | undefined {
  const { period, frequency, weekdays, dates } = timing;
  const { times, fit } = rhythmOf(timing);
  if (dates.length || frequency?.comparator || period?.comparator) return undefined;
  if (!period && fit === 'exact') return (times.length * (weekdays.length || 7)) / 7;
  if (!period)
    return weekdays.length && !times.length && !frequency ? weekdays.length / 7 : undefined;
  const [least, most] = dosesAWeek(timing) ?? [];
  return least !== undefined && least === most ? least / 7 : undefined;
}

/** The fixed amount that is taken in a day, on average. Undefined for a range, an as-needed dose, a taper or any doubt. */
export function dailyAmountOf({
  understood,
  notes,
  conditional,
  cycle,
}: RecordDirections): Amount | undefined {
  if (notes.length || conditional || cycle || stepsOf(understood).length !== 1) return undefined;
  const isInDoubt = understood.some(
    // "1 drop in each eye" is two drops, but a coded dose may already count both.
    (dosage) =>
      dosage.doubt ??
      (dosage.unreadable || dosage.contradictory || dosage.asNeeded || dosage.side === 'both'),
  );
  const dosing = understood.filter(
    (dosage) => !isNothing(dosage) && (dosage.dose ?? isScheduled(dosage)),
  );
  const areApart = dosing.every((one, index) =>
    dosing.slice(index + 1).every((other) => areDistinct(one, other)),
  );
  const measure = dosing[0]?.dose?.measure;
  const amounts = dosing.map((dosage) => {
    const { dose } = dosage;
    const each = dose && isExact(dose) && isPlainDose(dosage) ? valueIn(dose, measure) : undefined;
    return (each ?? NaN) * (dosesADay(dosage) ?? NaN);
  });
  const value = amounts.reduce((sum, amount) => sum + amount, 0);
  return !isInDoubt && areApart && value > 0 && Number.isFinite(value)
    ? { value, measure }
    : undefined;
}
