/** How much of a medicine its directions use up in a day. */
import {
  inDays,
  isExact,
  isNothing,
  valueIn,
  type Amount,
  type Dosage,
  type RecordDirections,
} from '../model/index.ts';
import { partsOfRatio } from '../lexicon/index.ts';
import { isScheduled } from './course.ts';
import { dosesAWeek, periodDays, rhythmOf } from './rhythm.ts';
import { areDistinct, stepsOf } from './steps.ts';

/** A unit that is only partly known, such as "mg per kg body weight". */
const isRelative = (words: string): boolean =>
  partsOfRatio(` ${words} `).length > 1 || /\bkg\b/i.test(words);

/** An amount by weight or by day, an open limit, a rate and a calculator's figures are not amounts to take. */
export function isPlainDose({ dose, rate, labelled, timing }: Dosage): boolean {
  const relative =
    dose?.measure?.per?.some((unit) => unit !== 'dose') || isRelative(dose?.measure?.words ?? '');
  // A patch that stays on for three days is not put on daily, whatever time of day is named.
  const outlasts =
    (inDays(timing.duration) ?? 0) > Math.max(periodDays(timing), timing.weekdays.length ? 7 : 1);
  return (
    !relative && !dose?.comparator && !rate && !labelled.some(({ label }) => label) && !outlasts
  );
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

/** A dose with no unit, as in "take one twice a day", counts these. */
const COUNTED = ['tablet', 'capsule'];

/** How many days a quantity lasts, where it is in the unit of the daily amount. */
export function daysOfSupply(
  quantity: Amount | undefined,
  daily: Amount | undefined,
): number | undefined {
  if (!quantity?.value || !daily) return undefined;
  const isCounted = !daily.measure && COUNTED.includes(quantity.measure?.name ?? '');
  const amount = isCounted ? quantity.value : valueIn(quantity, daily.measure);
  return amount && amount / daily.value;
}
