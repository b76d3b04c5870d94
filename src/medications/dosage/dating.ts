/** Puts dates to the steps of a course. */
import {
  addDays,
  addMonths,
  DAY_MS,
  daysBetween,
  inDays,
  isBefore,
  isExact,
  onDay,
  parseDate,
  topOf,
  type Amount,
  type Dosage,
  type RecordDate,
  type Span,
} from '../model/index.ts';
import { periodDays, rhythmOf } from './rhythm.ts';
import type { Step } from './steps.ts';

/** "3 to 5 days" has two readings, and so has a count that runs out in the middle of a day. */
export type Extent = 'shortest' | 'longest';

const SECOND_MS = 1000;

export const earlier = (one: RecordDate, other: RecordDate): RecordDate =>
  isBefore(other, one) ? other : one;
export const later = (one: RecordDate, other: RecordDate): RecordDate =>
  isBefore(one, other) ? other : one;

/** One of the dates, or none where any is unknown. */
export function pickDate(
  dates: readonly (RecordDate | undefined)[],
  pick: typeof later,
): RecordDate | undefined {
  return dates.length && dates.every((date) => date !== undefined) ? dates.reduce(pick) : undefined;
}

export function monthsIn({ value, measure }: Amount): number | undefined {
  const months = measure?.name === 'mo' ? value : measure?.name === 'a' ? value * 12 : undefined;
  return Number.isInteger(months) ? months : undefined;
}

function atInstant(instant: number): RecordDate | undefined {
  return parseDate(new Date(instant).toJSON() ?? undefined);
}

/** The date just after an end, or just before a start. */
function beside(date: RecordDate | undefined, side: 1 | -1): RecordDate | undefined {
  if (date?.instant !== undefined) return atInstant(date.instant + side * SECOND_MS);
  return date?.text.length === 10 ? onDay(addDays(date.text, side)) : undefined;
}

function endAfter(start: RecordDate, length: Amount, extent: Extent): RecordDate | undefined {
  const from = extent === 'longest' ? start.last : start.first;
  const months = monthsIn(length);
  const days = months ? daysBetween(from, addMonths(from, months)) : (inDays(length) ?? 0);
  if (start.instant === undefined) {
    const fewestDays = extent === 'longest' ? 1 : 0;
    return onDay(addDays(from, Math.max(Math.ceil(days), fewestDays) - 1));
  }
  // Whole days are counted on the clock, which summer time moves.
  const end = new Date(start.instant);
  end.setDate(end.getDate() + Math.floor(days));
  const partOfDay = (days % 1) * DAY_MS;
  return atInstant(end.getTime() + partOfDay - SECOND_MS);
}

/** How long it takes to use up a count of doses, in whole rounds of the rhythm. */
function timeToCount(
  { timing, asNeeded }: Dosage,
  count: number,
  extent: Extent,
): Amount | undefined {
  const { frequency, period, weekdays } = timing;
  const { times, fit } = rhythmOf(timing);
  const steady = period
    ? [frequency, period].every((part) => !part || isExact(part))
    : fit === 'exact';
  if (asNeeded || !steady || fit === 'clash') return undefined;
  const days = periodDays(timing);
  const timesNamed = days < 1 ? 1 : Math.max(times.length, 1);
  const daysNamed = Math.max(weekdays.length, 1);
  // A round is one period where that is longer than a day, and otherwise a day or a week of named days.
  const dosesPerRound =
    days > 1
      ? (frequency?.value ?? timesNamed * daysNamed)
      : ((frequency?.value ?? timesNamed) / days) * daysNamed;
  const rounds =
    extent === 'longest' ? Math.ceil(count / dosesPerRound) : Math.floor(count / dosesPerRound);
  if (!Number.isFinite(rounds)) return undefined;
  if (period && days > 1) return { value: rounds * period.value, measure: period.measure };
  return { value: rounds, measure: { name: weekdays.length ? 'wk' : 'd' } };
}

/** Its stated length, and the one that its count comes to. Whichever runs out first ends it. */
export function lengthsOf(dosage: Dosage, extent: Extent): Amount[] {
  const [length, count] = [dosage.timing.length, dosage.timing.count].map((amount) =>
    amount && extent === 'longest' ? topOf(amount) : amount,
  );
  return [length, count && timeToCount(dosage, count.value, extent)].filter(
    (amount) => amount !== undefined,
  );
}

/** The dates of each dosage, as far as its own bounds, the course's start and the steps before it tell. */
export function dateSteps(
  steps: readonly Step[],
  start: RecordDate | undefined,
  extent: Extent,
): Map<Dosage, Span> {
  const spans = new Map<Dosage, Span>();
  let cursor = start;
  steps.forEach((step, index) => {
    const own = step.map((dosage) => {
      const from = dosage.timing.bounds?.start ?? cursor;
      const ends = lengthsOf(dosage, extent).map(
        (length) => from && endAfter(from, length, extent),
      );
      const known = [dosage.timing.bounds?.end, ...ends].filter((end) => end !== undefined);
      return { dosage, from, end: pickDate(known, earlier) };
    });
    const next = steps[index + 1];
    // A dose that is taken when needed, or that stands outside the numbering, does not hold up the next step.
    const pacing = own.filter(
      ({ dosage, end }) => end ?? (!dosage.asNeeded && dosage.sequence !== undefined),
    );
    const pacingEnds = pacing.map(({ end }) => end);
    const nextStarts = next?.map(({ timing }) => timing.bounds?.start) ?? [];
    const stepEnd = pickDate(pacingEnds, later) ?? beside(pickDate(nextStarts, earlier), -1);
    for (const { dosage, from, end } of own) {
      spans.set(dosage, {
        start: from,
        end: end ?? (next && dosage.sequence !== undefined ? stepEnd : undefined),
      });
    }
    cursor = next && beside(stepEnd, 1);
  });
  return spans;
}
