/** What a record's dosages say as a whole. */
import { daysBetween, type Span } from '../calendar.ts';
import { conditionsOf } from './conditions.ts';
import { dateSteps, earlier, later, lengthsOf, pickDate } from './dating.ts';
import type { Dosage } from './model.ts';
import { periodDays, rhythmOf } from './rhythm.ts';
import { stepsOf, type Step } from './steps.ts';
import { inDays } from './units.ts';

/** The stated period, with what it leaves open filled in from the dosages' bounds and lengths. */
export function treatmentSpan(dosages: readonly Dosage[], stated: Span | undefined): Span {
  if (!dosages.some(({ timing }) => timing.bounds ?? timing.length ?? timing.count)) return stated ?? {};
  const steps = stepsOf(dosages);
  const spans = dateSteps(steps, stated?.start, 'longest');
  const starts = steps[0]?.map((dosage) => spans.get(dosage)?.start) ?? [];
  const ends = [...spans.values()].map(({ end }) => end);
  return { start: stated?.start ?? pickDate(starts, earlier), end: stated?.end ?? pickDate(ends, later) };
}

function daysOf(dosage: Dosage): number {
  const { start, end } = dosage.timing.bounds ?? {};
  const lengths = lengthsOf(dosage, 'longest').map((length) => Math.ceil(inDays(length) ?? Infinity));
  return Math.min(...lengths, start && end ? daysBetween(start.first, end.last) + 1 : Infinity);
}

/** The longest that the course can last, where every step has a length. */
export function courseDays(dosages: readonly Dosage[]): number | undefined {
  const days = stepsOf(dosages).reduce((sum, step) => sum + Math.max(...step.map(daysOf)), 0);
  return days > 0 && days < Infinity ? days : undefined;
}

/** The facts that make one dosage differ from another, in a fixed order. */
function factsOf(dosage: Dosage, course: Span): unknown[] {
  const { timing, route } = dosage;
  const { start, end } = timing.bounds ?? {};
  // "In the morning" and "once a day in the morning" are the same directions.
  const implied = periodDays(timing) === 1 && rhythmOf(timing).fit === 'exact';
  return [
    [dosage.dose, dosage.rate, dosage.basis, ...dosage.labelled, route?.key ?? route?.text, dosage.site],
    implied ? [] : [timing.frequency ?? (timing.period && { value: 1 }), timing.period],
    [timing.weekdays.length < 7 && timing.weekdays.join(), timing.clockTimes.join(), ...timing.moments, timing.offset],
    [timing.duration, timing.count, timing.length, timing.words, ...timing.dates],
    [start?.text !== course.start?.text && start?.text, end?.text !== course.end?.text && end?.text],
    [dosage.asNeeded, dosage.maxPerDose, dosage.maxPerLifetime, dosage.minimumGap, ...dosage.maxPerPeriod],
    [...conditionsOf(dosage), dosage.unreadable],
  ].map((facts) => facts.map((fact) => fact || 0));
}

/** Equal for equal structured directions, whatever their order, their free text or the dates of the whole course. */
export function structureKey(dosages: readonly Dosage[]): string {
  const course = treatmentSpan(dosages, undefined);
  const keyOf = (step: Step): string =>
    step
      .map((dosage) => JSON.stringify(factsOf(dosage, course)))
      .filter((key) => /[^[\],0]/.test(key))
      .sort()
      .join();
  // Extra instructions count where they are all there is, so that such a record still has directions.
  const extras = (): string =>
    dosages
      .flatMap(({ advice, method }) =>
        [method, ...advice].flatMap((term) => term?.key ?? term?.text ?? term?.codeWords ?? []),
      )
      .sort()
      .join();
  return stepsOf(dosages).map(keyOf).filter(Boolean).join(' then ') || extras();
}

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
