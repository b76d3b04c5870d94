/** When a course starts and ends, and how long it lasts. */
import { daysBetween, inDays, type Dosage, type Span } from '../model/index.ts';
import { dateSteps, earlier, later, lengthsOf, pickDate } from './dating.ts';
import { stepsOf } from './steps.ts';

/** The stated period, with what it leaves open filled in from the dosages' bounds and lengths. */
export function treatmentSpan(dosages: readonly Dosage[], stated: Span | undefined): Span {
  const counted = dosages.some(({ timing }) => timing.length ?? timing.count);
  if (!counted && (dosages.length < 2 || !dosages.some(({ timing }) => timing.bounds))) {
    const bounds = dosages[0]?.timing.bounds;
    return { start: stated?.start ?? bounds?.start, end: stated?.end ?? bounds?.end };
  }
  const steps = stepsOf(dosages);
  const spans = dateSteps(steps, stated?.start, 'longest');
  const starts = steps[0]?.map((dosage) => spans.get(dosage)?.start) ?? [];
  const ends = [...spans.values()].map(({ end }) => end);
  return {
    start: stated?.start ?? pickDate(starts, earlier),
    end: stated?.end ?? pickDate(ends, later),
  };
}

function daysOf(dosage: Dosage): number {
  const { start, end } = dosage.timing.bounds ?? {};
  const lengths = lengthsOf(dosage, 'longest').map((length) =>
    Math.ceil(inDays(length) ?? Infinity),
  );
  return Math.min(...lengths, start && end ? daysBetween(start.first, end.last) + 1 : Infinity);
}

/** The longest that the course can last, where every step has a length. */
export function courseDays(dosages: readonly Dosage[]): number | undefined {
  if (!dosages.some(({ timing }) => timing.length ?? timing.count ?? timing.bounds?.end))
    return undefined;
  const days = stepsOf(dosages).reduce((sum, step) => sum + Math.max(...step.map(daysOf)), 0);
  return days > 0 && days < Infinity ? days : undefined;
}
