/** Sets all that a text says against the dosages that it speaks of, however either side divides the day. */
import { courseDays, isScheduled, periodDays, rhythmOf, stepsOf } from '../dosage/index.ts';
import {
  groupBy,
  inDayOrder,
  inDays,
  isNothing,
  type Timing,
  type UnderstoodDosage,
} from '../model/index.ts';

import { worstOf, type UnitStrength, type Verdict } from './amounts.ts';
import type { Claim } from './claim.ts';
import { merge } from './merging.ts';

type Dosages = readonly UnderstoodDosage[];

export interface Matched {
  readonly verdict: Verdict;
  readonly dosages: Dosages;
  readonly adds: boolean;
}

/** Doses are compared in pairs, so there has to be a limit. */
const MAX_DOSES = 100;

/** "1 in the morning and 1 at night" as one dosage with two times. */
function asOne<T extends UnderstoodDosage>(dosages: readonly T[]): T | undefined {
  const [first] = dosages;
  if (!first || dosages.length === 1) return first;
  const keyOf = ({
    dose,
    asNeeded,
    side,
    timing: { weekdays, length, offset, clockTimes },
    timing,
  }: T): string =>
    JSON.stringify([
      dose,
      asNeeded,
      side,
      weekdays,
      length,
      offset,
      periodDays(timing),
      clockTimes.length > 0,
    ]);
  const areAlike = dosages.every(
    (one) => keyOf(one) === keyOf(first) && rhythmOf(one.timing).fit === 'exact',
  );
  if (!areAlike || stepsOf(dosages).length > 1) return undefined;
  const moments = inDayOrder(dosages.flatMap(({ timing }) => timing.moments));
  const clockTimes = dosages.flatMap(({ timing }) => timing.clockTimes).sort();
  // A remark on one of the doses is not true of them all.
  const remarks = first.remarks?.filter(({ text }) =>
    dosages.every((one) => one.remarks?.some((own) => own.text === text)),
  );
  return {
    ...first,
    remarks,
    timing: { ...first.timing, frequency: undefined, moments, clockTimes },
  };
}

/** One dosage for each weekday and time. */
function singleDoses<T extends UnderstoodDosage>(dosage: T): T[] {
  const { timing } = dosage;
  const { times, fit } = rhythmOf(timing);
  if (isNothing(dosage)) return [];
  const isWeekly =
    timing.weekdays.length > 0 && timing.weekdays.length < 7 && periodDays(timing) <= 7;
  const isCounted =
    fit === 'exact' ||
    (isWeekly && (timing.frequency?.value ?? 1) <= timing.weekdays.length && !times.length);
  const rhythm = isCounted
    ? { frequency: undefined, period: isWeekly ? undefined : timing.period }
    : {};
  const days = isWeekly && isCounted ? timing.weekdays.map((day) => [day]) : [timing.weekdays];
  const hours =
    fit === 'exact'
      ? times.map(({ moments, clockTime }) => ({
          moments,
          clockTimes: clockTime ? [clockTime] : [],
        }))
      : [{}];
  return days.flatMap((weekdays) =>
    hours.map((hour) => ({ ...dosage, timing: { ...timing, ...rhythm, ...hour, weekdays } })),
  );
}

/** Each dose of the words must be one of the structure's, and the other way round. */
function compareStep(
  dosages: Dosages,
  claims: readonly Claim[],
  strength: UnitStrength | undefined,
): Verdict {
  const [coded, worded] = [dosages.flatMap(singleDoses), claims.flatMap(singleDoses)];
  if (Math.max(coded.length, worded.length) > MAX_DOSES) return 'unsure';
  const verdicts = worded.map((claim) =>
    coded.map((dosage): Verdict => {
      const { verdict, dosage: merged } = merge(dosage, claim, strength);
      // What is added to a single dose here would be lost again.
      const isRefined =
        merged.asNeeded !== dosage.asNeeded ||
        merged.dose !== dosage.dose ||
        merged.timing.weekdays.length !== dosage.timing.weekdays.length ||
        (merged.timing.length !== dosage.timing.length && !dosage.timing.bounds?.end) ||
        periodDays(merged.timing) !== periodDays(dosage.timing);
      return isRefined ? worstOf(verdict, 'unsure') : verdict;
    }),
  );
  const best = (all: readonly Verdict[]): Verdict =>
    all.includes('agrees') ? 'agrees' : all.includes('unsure') ? 'unsure' : 'differs';
  const ofCoded = coded.map((_, index) => best(verdicts.map((row) => row[index] ?? 'differs')));
  const areAllSaid = worstOf(...ofCoded) === 'agrees' && coded.length === worded.length;
  return worstOf(...verdicts.map(best), areAllSaid ? 'agrees' : 'unsure');
}

function compareSteps(
  dosages: Dosages,
  claims: readonly Claim[],
  strength: UnitStrength | undefined,
): Verdict {
  const [coded, worded] = [stepsOf(dosages), stepsOf(claims)];
  if (coded.length === worded.length)
    return worstOf(...coded.map((step, index) => compareStep(step, worded[index] ?? [], strength)));
  return worstOf(compareStep(dosages, claims, strength), 'unsure');
}

/** Whether a coded "twice a day" only counts the times that a step of the words names. */
function onlyCounts({ timing }: UnderstoodDosage, step: Dosages): boolean {
  const { frequency, period, moments, clockTimes, weekdays } = timing;
  const rhythms = step.map((claim) => rhythmOf(claim.timing));
  return (
    Boolean(period) &&
    periodDays(timing) === 1 &&
    moments.length + clockTimes.length + weekdays.length === 0 &&
    frequency?.value === rhythms.flatMap(({ times }) => times).length &&
    rhythms.every(({ fit }) => fit === 'exact')
  );
}

/** A coded start, end or length is the whole course's. The first step takes the start, and the last the end. */
function courseOfStep(
  { timing }: UnderstoodDosage,
  index: number,
  steps: readonly Dosages[],
): Partial<Timing> {
  if (steps.length === 1) return {};
  const start = index === 0 ? timing.bounds?.start : undefined;
  const end = index === steps.length - 1 ? timing.bounds?.end : undefined;
  return { bounds: (start ?? end) && { start, end }, length: undefined };
}

/** The words' own dosages take the place of one that says nothing against them. */
function spread(
  dosage: UnderstoodDosage,
  claims: readonly Claim[],
  strength: UnitStrength | undefined,
): Matched | undefined {
  const steps = [...groupBy(claims, ({ sequence }) => sequence).values()];
  const { length, count } = dosage.timing;
  const isTaper = steps.length > 1;
  const fitsStep = (step: Dosages): boolean =>
    (isTaper && step.length === 1) || onlyCounts(dosage, step);
  if (isScheduled(dosage) && (!steps.every(fitsStep) || (isTaper && dosage.dose))) return undefined;
  if (isTaper && (count || (length && inDays(length) !== courseDays(claims)))) return undefined;
  const merged = steps.flatMap((step, index) => {
    const frequency = step.length > 1 ? undefined : dosage.timing.frequency;
    const timing = { ...dosage.timing, frequency, ...courseOfStep(dosage, index, steps) };
    return step.map((claim) =>
      merge({ ...dosage, timing, sequence: claim.sequence }, claim, strength),
    );
  });
  return {
    verdict: worstOf(...merged.map(({ verdict }) => verdict)),
    dosages: merged.map((one) => one.dosage),
    adds: true,
  };
}

function matchOne(
  dosage: UnderstoodDosage,
  claims: readonly Claim[],
  strength: UnitStrength | undefined,
  alone: boolean,
): Matched | undefined {
  const claim = asOne(claims);
  // Where the words' own dosages can stand, each keeps its remarks.
  const isSpread = alone && claims.length > 1 && !(claim && isScheduled(dosage));
  const divided = isSpread ? spread(dosage, claims, strength) : undefined;
  const merged = divided || !claim ? undefined : merge(dosage, claim, strength);
  return merged ? { ...merged, dosages: [merged.dosage] } : divided;
}

/** One claim about several dosages: what it adds, such as a length, holds for each of them. */
function matchEach(
  dosages: Dosages,
  claim: Claim,
  strength: UnitStrength | undefined,
): Matched | undefined {
  const { dose, timing } = claim;
  const joined = asOne(dosages);
  if (!joined && (dose || isScheduled(claim))) return undefined;
  if (timing.length && stepsOf(dosages).length > 1)
    return { verdict: 'unsure', dosages, adds: false };
  const period = periodDays(timing) > 1 ? timing.period : undefined;
  const rest: Claim = {
    ...claim,
    dose: dosages.some((one) => one.dose) ? undefined : dose,
    timing: { ...timing, frequency: undefined, period, moments: [], clockTimes: [] },
  };
  const each = dosages.map((one) => merge(one, rest, strength));
  const together = joined ? merge(joined, claim, strength).verdict : 'agrees';
  return {
    verdict: worstOf(together, ...each.map(({ verdict }) => verdict)),
    dosages: each.map(({ dosage }) => dosage),
    adds: each.some(({ adds }) => adds),
  };
}

/** `alone`: the record has no other dosages, so the words may divide this one into steps. */
export function match(
  dosages: Dosages,
  claims: readonly Claim[],
  strength: UnitStrength | undefined,
  alone: boolean,
): Matched {
  const [dosage] = dosages;
  const claim = dosages.length > 1 ? asOne(claims) : undefined;
  const matched = claim
    ? matchEach(dosages, claim, strength)
    : dosage && dosages.length === 1 && matchOne(dosage, claims, strength, alone);
  return matched || { verdict: compareSteps(dosages, claims, strength), dosages, adds: false };
}
