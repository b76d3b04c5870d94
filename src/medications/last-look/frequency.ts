/** How often a dosage is taken, on whichever day. */
import { areDistinct, periodDays, rhythmOf, stepsOf } from '../dosage/index.ts';
import { inDays, topOf, type Dosage, type Timing, type UnderstoodDosage } from '../model/index.ts';

const WEEK = [0, 1, 2, 3, 4, 5, 6];

/** A dose that comes more often than hourly is repeated for minutes, and not all day. */
const MOST_A_DAY = 24;

/** The doses of a dosing day, at a frequency and a period. */
function dosesAt(timing: Timing, frequency: number | undefined, days: number | undefined): number {
  const { times, fit } = rhythmOf(timing);
  if (fit === 'exact') return times.length;
  const perDay = days && days <= 1 ? (frequency ?? 1) / days : 1;
  const partOfDay = Math.min(1, inDays(timing.length) ?? 1);
  return Math.max(1, Math.min(perDay * partOfDay, timing.count?.value ?? Infinity));
}

/** The fewest doses that a dosing day surely has. Of an as-needed dose, or one in doubt, that is one. */
export function fewestADay({ timing, asNeeded, doubt }: UnderstoodDosage): number {
  const { frequency, period } = timing;
  if (asNeeded || doubt || frequency?.comparator) return 1;
  const doses = Math.floor(dosesAt(timing, frequency?.value, inDays(period?.upTo ?? period)));
  return doses > MOST_A_DAY ? 1 : doses;
}

/** The most doses that the rhythm allows in a day. An as-needed dose with no rhythm has no such limit. */
export function mostADay({ timing, asNeeded }: Dosage): number {
  const { frequency, period } = timing;
  if (asNeeded && !period && rhythmOf(timing).fit !== 'exact') return Infinity;
  return dosesAt(timing, frequency && topOf(frequency)?.value, inDays(period));
}

/** Two dosages for every few days may take turns, unless they start together. */
function mayAlternate({ timing: one }: Dosage, { timing: other }: Dosage): boolean {
  const skip = [one, other].every((timing) => periodDays(timing) > 1 && !timing.weekdays.length);
  return skip && one.bounds?.start?.text !== other.bounds?.start?.text;
}

/** Dosages that may be versions of one another, or may fall on different days, do not add up. */
function addUp(day: readonly Dosage[]): boolean {
  return day.every((one, index) =>
    day.slice(index + 1).every((other) => areDistinct(one, other) && !mayAlternate(one, other)),
  );
}

/** The sets of dosages that surely fall on one day: each by itself, and the regular ones of a step on each weekday. */
export function daysOf(dosages: readonly UnderstoodDosage[]): (readonly UnderstoodDosage[])[] {
  const alone = dosages.map((dosage) => [dosage]);
  if (dosages.length < 2) return alone;
  const together = stepsOf(dosages).flatMap((step: readonly UnderstoodDosage[]) => {
    const regular = step.filter(
      ({ asNeeded, doubt, timing }) => !asNeeded && !doubt && !timing.dates.length,
    );
    return WEEK.map((weekday) =>
      regular.filter(({ timing }) => !timing.weekdays.length || timing.weekdays.includes(weekday)),
    );
  });
  return [...alone, ...together.filter(addUp)];
}
