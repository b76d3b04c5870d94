/** Whether what words say agrees with one dosage. */
import { dosesAWeek, periodDays, rhythmOf, skipsDays, type DoseTime } from '../dosage/index.ts';
import { inDays, isLate, type Amount, type Timing, type UnderstoodDosage } from '../model/index.ts';
import {
  compareAmounts,
  compareDose,
  scaled,
  verdictOf,
  worstOf,
  type UnitStrength,
  type Verdict,
} from './amounts.ts';
import type { Claim } from './claim.ts';
import { partsOfKind } from './facts.ts';
import { readText } from './reading.ts';
import { areCloseRoutes } from './routes.ts';

export const placedTimes = (timing: Timing): DoseTime[] =>
  timing.moments.length + timing.clockTimes.length
    ? rhythmOf(timing).times.filter(({ slot }) => slot)
    : [];

function compareTime(one: DoseTime, other: DoseTime): Verdict {
  if (one.clockTime && other.clockTime) return verdictOf(one.clockTime === other.clockTime);
  const takesOtherSide = one.moments.some((moment) =>
    other.moments.some(
      ({ event, side }) => event === moment.event && event !== 'bedtime' && side !== moment.side,
    ),
  );
  if (takesOtherSide) return 'differs';
  if (one.slot === other.slot) return 'agrees';
  if (!isLate(one.slot) || !isLate(other.slot)) return 'differs';
  // Bedtime may be at 20:00, but an evening that is coded as the night may be a slip.
  return (one.clockTime ?? other.clockTime) ? 'agrees' : 'unsure';
}

function compareTimes(coded: Timing, worded: Timing): Verdict {
  if (!worded.moments.length && !worded.clockTimes.length) return 'agrees';
  const [times, wordedTimes] = [placedTimes(coded), placedTimes(worded)];
  const meals = [coded, worded].map(({ moments }) =>
    moments.find(({ event }) => event === 'meals'),
  );
  if (meals[0] && meals[1] && meals[0].side !== meals[1].side) return 'differs';
  if (coded.offset && worded.offset && coded.offset !== worded.offset) return 'differs';
  if (!times.length || !wordedTimes.length) return 'agrees';
  // "Before meals and at bedtime" names only some of its times.
  if (meals[1] || rhythmOf(worded).fit === 'loose')
    return verdictOf(
      wordedTimes.every((time) => times.some((own) => compareTime(own, time) === 'agrees')),
    );
  if (times.length !== wordedTimes.length) return 'differs';
  return worstOf(...times.map((time, index) => compareTime(time, wordedTimes[index] as DoseTime)));
}

function compareDays(coded: Timing, claim: Claim): Verdict {
  const worded = claim.timing;
  if (
    coded.weekdays.length &&
    worded.weekdays.length &&
    coded.weekdays.join() !== worded.weekdays.join()
  )
    return 'differs';
  const saysDays = ({ period, weekdays }: Timing): boolean =>
    Boolean(period) || weekdays.length > 0;
  // Times of day with no period recur each day.
  const codesDays = saysDays(coded) || (placedTimes(coded).length > 0 && !coded.dates.length);
  if (codesDays && saysDays(worded) && skipsDays(coded) !== skipsDays(worded)) return 'differs';
  if (!worded.period) return 'agrees';
  if (!coded.period)
    return verdictOf(!coded.frequency || coded.frequency.value === (worded.frequency?.value ?? 1));
  // "Daily", with no amount, says nothing of how often in the day.
  const onlySaysDays =
    !worded.frequency && periodDays(worded) === 1 && (claim.dailyTotal || !claim.dose);
  if (onlySaysDays) return 'agrees';
  const weekdays = coded.weekdays.length ? coded.weekdays : worded.weekdays;
  const [own, said] = [coded, worded].map((timing) => dosesAWeek({ ...timing, weekdays }));
  if (!own || !said) return 'agrees';
  const [isLimit, saysLimit] = [coded, worded].map(
    ({ frequency }) => frequency?.comparator === '<=',
  );
  // "3 times a week" and "on alternate days", or "monthly" and "every 4 weeks", may be meant as one.
  const isNear = own[1] !== said[1] && own[1] < 7 && Math.abs(own[1] - said[1]) < 0.2 * own[1];
  if (isNear) return 'unsure';
  if (isLimit === saysLimit) return verdictOf(own.join() === said.join());
  // "Up to twice" is "once or twice". For a dose that is taken when needed, it is "twice" too.
  const isOpen = isLimit || claim.asNeeded || own[0] !== own[1];
  return verdictOf(own[1] === said[1] && isOpen);
}

function compareCourse(coded: Timing, worded: Timing): Verdict {
  const top = (length: Amount): number | undefined => inDays(length.upTo ?? length);
  if (coded.length && worded.length && top(coded.length) !== top(worded.length)) return 'differs';
  if (coded.count && worded.count) return verdictOf(coded.count.value === worded.count.value);
  const recurs = Boolean(coded.period) || placedTimes(coded).length > 1;
  return verdictOf(worded.count?.value !== 1 || !recurs);
}

function compareAmount(
  dosage: UnderstoodDosage,
  claim: Claim,
  strength: UnitStrength | undefined,
): Verdict {
  const { dose, labelled, timing } = dosage;
  if (!dose || !claim.dose) return 'agrees';
  const [doses = 0, most] = dosesAWeek(timing) ?? [7 * Math.max(placedTimes(timing).length, 1)];
  const perDay = claim.dailyTotal && periodDays(claim.timing) === 1 && doses > 7 ? doses / 7 : 1;
  const isOpen = (most ?? doses) !== doses || timing.frequency?.comparator;
  if (claim.dailyTotal && isOpen) return 'unsure';
  const restated = labelled.flatMap(({ amount, per, label }) => (per || label ? [] : amount));
  const verdicts = [dose, ...restated].map((coded) =>
    compareDose(claim, scaled(coded, perDay, coded.measure), strength),
  );
  return verdicts.find((verdict) => verdict !== 'unsure') ?? 'unsure';
}

function compareWay({ route, site, side }: UnderstoodDosage, claim: Claim): Verdict {
  const codedSide =
    claim.side && (side ?? partsOfKind(readText(site ?? '').parts, 'side')[0]?.side);
  return verdictOf(
    areCloseRoutes(route?.key, claim.route?.key) && (!codedSide || codedSide === claim.side),
  );
}

function compareLimits(
  { maxPerPeriod }: UnderstoodDosage,
  claim: Claim,
  strength: UnitStrength | undefined,
): Verdict {
  const differs = claim.maxPerPeriod.some((worded) =>
    maxPerPeriod.some(
      ({ amount, per }) =>
        inDays(per) === inDays(worded.per) &&
        worded.amount.measure?.name !== 'dose' &&
        compareAmounts({ ...amount, comparator: undefined }, worded.amount, strength) === 'differs',
    ),
  );
  return verdictOf(!differs);
}

export function compare(
  dosage: UnderstoodDosage,
  claim: Claim,
  strength: UnitStrength | undefined,
): Verdict {
  return worstOf(
    compareAmount(dosage, claim, strength),
    compareDays(dosage.timing, claim),
    compareTimes(dosage.timing, claim.timing),
    compareCourse(dosage.timing, claim.timing),
    compareWay(dosage, claim),
    compareLimits(dosage, claim, strength),
    verdictOf(!(claim.asNeeded && dosage.regular)),
  );
}
