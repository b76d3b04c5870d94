/** Which dosages run side by side, and which follow one another. */
import { areOppositeSides, sideNamed } from '../lexicon/index.ts';
import { compareText, isBefore, SLOTS, type Dosage, type Timing } from '../model/index.ts';
import { conditionsOf } from './conditions.ts';
import { rhythmOf } from './rhythm.ts';

/** Dosages that apply during the same days. */
export type Step = readonly Dosage[];

function timesOf(timing: Timing): string[] {
  return [...timing.clockTimes, ...timing.moments.map(({ event, side }) => event + side)];
}

export function areApart<T>(one: readonly T[], other: readonly T[]): boolean {
  return one.length > 0 && other.length > 0 && !one.some((item) => other.includes(item));
}

/** Whether two dosages are plainly different doses, so that both can apply on the same days. */
export function areDistinct(one: Dosage, other: Dosage): boolean {
  const sameNotation = !one.timing.clockTimes.length === !other.timing.clockTimes.length;
  const [times, otherTimes] = [one, other].map(({ timing }) =>
    sameNotation ? timesOf(timing) : rhythmOf(timing).times.map(({ slot }) => slot),
  );
  return (
    one.asNeeded !== other.asNeeded ||
    areApart(one.timing.weekdays, other.timing.weekdays) ||
    areApart(times ?? [], otherTimes ?? []) ||
    areOppositeSides(sideNamed(one.site), sideNamed(other.site))
  );
}

/** Two dosages for the same times, of which a condition in words picks one: insulin by glucose level. */
export function areAlternatives(one: Dosage, other: Dosage): boolean {
  const [first, second] = [one, other].map((dosage) =>
    [...conditionsOf(dosage), ...(dosage.provisos?.inWritten ?? []), ...dosage.neededFor].join(),
  );
  return Boolean(first && second) && first !== second && !areDistinct(one, other);
}

function hasEnd({ timing }: Dosage): boolean {
  return Boolean(timing.bounds?.end ?? timing.length ?? timing.count ?? timing.dates[0]);
}

/** Swiss records give the dates and route once, and only a time and an amount for each further dose of the day. */
function isFurtherDose({ timing, route, written, advice }: Dosage): boolean {
  return !(
    timing.bounds ??
    timing.length ??
    timing.count ??
    timing.period ??
    route ??
    written[0] ??
    advice[0]
  );
}

/** Whether a higher sequence number only counts the doses of one day, or the conditions of one dose. */
function runsBeside(earlier: Dosage, dosage: Dosage): boolean {
  const { start, end } = earlier.timing.bounds ?? {};
  const from = dosage.timing.bounds?.start;
  if (from && start && !isBefore(start, from)) return true;
  if (!areDistinct(earlier, dosage))
    return !hasEnd(earlier) && !hasEnd(dosage) && areAlternatives(earlier, dosage);
  if (end) return from ? isBefore(from, end) : isFurtherDose(dosage);
  return !hasEnd(earlier) && !earlier.provisos?.endsInWords;
}

function startsAfter({ timing }: Dosage, earlier: Dosage): boolean {
  const [start, end] = [timing.bounds?.start, earlier.timing.bounds?.end];
  return Boolean(start && end && isBefore(end, start));
}

const startOf = ({ timing }: Dosage): string => timing.bounds?.start?.first ?? '';

/** Regular doses come first, in the order of the week and of the day. */
function placeInDay({ asNeeded, timing }: Dosage): string {
  const [time] = rhythmOf(timing).times;
  const slot = time?.slot ? SLOTS.indexOf(time.slot) : SLOTS.length;
  return [Number(asNeeded), timing.weekdays[0], slot, time?.clockTime].join();
}

export function stepsOf(dosages: readonly Dosage[]): Step[] {
  if (dosages.length < 2) return dosages.length ? [dosages] : [];
  const first = Math.min(...dosages.map(({ sequence }) => sequence ?? Infinity), Number.MAX_VALUE);
  const numberOf = ({ sequence }: Dosage): number => sequence ?? first;
  const sorted = dosages.toSorted(
    (a, b) => numberOf(a) - numberOf(b) || compareText(startOf(a), startOf(b)),
  );
  const steps: Dosage[][] = [];
  for (const dosage of sorted) {
    const step = steps.at(-1) ?? [];
    const lower = step.filter((earlier) => numberOf(earlier) < numberOf(dosage));
    // Dosages that share a number stay together, so all of them must fit beside the lower numbers.
    const peers = sorted.filter((peer) => numberOf(peer) === numberOf(dosage));
    const fits = lower.every((earlier) => peers.every((peer) => runsBeside(earlier, peer)));
    if (!fits || step.every((earlier) => startsAfter(dosage, earlier))) {
      steps.push([dosage]);
    } else {
      const bounds = isFurtherDose(dosage) ? lower[0]?.timing.bounds : undefined;
      step.push(bounds ? { ...dosage, timing: { ...dosage.timing, bounds } } : dosage);
    }
  }
  return steps.map((step) =>
    step.sort(
      (a, b) => compareText(startOf(a), startOf(b)) || compareText(placeInDay(a), placeInDay(b)),
    ),
  );
}
