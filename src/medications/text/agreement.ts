/** Whether what words say agrees with one dosage. docs/directions.md gives the same table in words. */
import { dosesAWeek, periodDays, rhythmOf, skipsDays, type DoseTime } from '../dosage/index.ts';
import { sidesIn } from '../lexicon/index.ts';
import {
  inDays,
  isLate,
  type Amount,
  type Moment,
  type Timing,
  type UnderstoodDosage,
} from '../model/index.ts';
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
import { areCloseRoutes } from './routes.ts';

/** How far apart two rhythms can be and still be meant as one: "monthly" and "every 4 weeks". */
const NEAR_SHARE = 0.2;

export const placedTimes = (timing: Timing): DoseTime[] =>
  timing.moments.length + timing.clockTimes.length
    ? rhythmOf(timing).times.filter(({ slot }) => slot)
    : [];

const namesDays = ({ period, weekdays }: Timing): boolean => Boolean(period) || weekdays.length > 0;
const mealsIn = ({ moments }: Timing): Moment | undefined =>
  moments.find(({ event }) => event === 'meals');
const longestDays = (length: Amount | undefined): number | undefined =>
  inDays(length?.upTo ?? length);

/** A fact that only one side gives cannot differ. */
function compareGiven<T>(coded: T | undefined, worded: T | undefined): Verdict {
  return verdictOf(coded === undefined || worded === undefined || coded === worded);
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

function compareWeekdays({ weekdays: coded }: Timing, { weekdays: worded }: Timing): Verdict {
  return verdictOf(!coded.length || !worded.length || coded.join() === worded.join());
}

function compareDaysOff(coded: Timing, worded: Timing): Verdict {
  // Times of day with no period recur each day.
  const codesDays = namesDays(coded) || (placedTimes(coded).length > 0 && !coded.dates.length);
  return codesDays && namesDays(worded)
    ? verdictOf(skipsDays(coded) === skipsDays(worded))
    : 'agrees';
}

function compareFrequency(coded: Timing, claim: Claim): Verdict {
  const worded = claim.timing;
  if (!worded.period) return 'agrees';
  if (!coded.period) return compareGiven(coded.frequency?.value, worded.frequency?.value ?? 1);
  // "Daily", with no amount, says nothing of how often in the day.
  const onlySaysDays =
    !worded.frequency && periodDays(worded) === 1 && (claim.dailyTotal || !claim.dose);
  if (onlySaysDays) return 'agrees';

  const weekdays = coded.weekdays.length ? coded.weekdays : worded.weekdays;
  const [own, said] = [coded, worded].map((timing) => dosesAWeek({ ...timing, weekdays }));
  if (!own || !said) return 'agrees';
  const [fewest, most] = own;
  const [fewestSaid, mostSaid] = said;
  if (most !== mostSaid) {
    const isNear = most < 7 && Math.abs(most - mostSaid) < NEAR_SHARE * most;
    return isNear ? 'unsure' : 'differs';
  }
  const [isLimit, saysLimit] = [coded, worded].map(
    ({ frequency }) => frequency?.comparator === '<=',
  );
  if (isLimit === saysLimit) return verdictOf(fewest === fewestSaid);
  // "Up to twice" is "once or twice". For an as-needed dose it is "twice" too.
  return verdictOf(isLimit || claim.asNeeded || fewest !== most);
}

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
  const wordedTimes = placedTimes(worded);
  const times = wordedTimes.length ? placedTimes(coded) : [];
  if (!times.length) return 'agrees';
  // "Before meals and at bedtime" names only some of its times.
  if (mealsIn(worded) || rhythmOf(worded).fit === 'loose')
    return verdictOf(
      wordedTimes.every((time) => times.some((own) => compareTime(own, time) === 'agrees')),
    );
  if (times.length !== wordedTimes.length) return 'differs';
  return worstOf(...times.map((time, index) => compareTime(time, wordedTimes[index] as DoseTime)));
}

function compareMeals(coded: Timing, worded: Timing): Verdict {
  const [own, said] = [mealsIn(coded), mealsIn(worded)];
  return verdictOf(!own || !said || own.side === said.side);
}

function compareCount(coded: Timing, worded: Timing): Verdict {
  if (coded.count) return compareGiven(coded.count.value, worded.count?.value);
  const recurs = Boolean(coded.period) || placedTimes(coded).length > 1;
  return verdictOf(worded.count?.value !== 1 || !recurs);
}

function compareSide({ site, side }: UnderstoodDosage, claim: Claim): Verdict {
  if (!claim.side) return 'agrees';
  return verdictOf((side ? [side] : sidesIn(site)).every((coded) => coded === claim.side));
}

function compareMaximum(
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

type Comparison = (
  coded: UnderstoodDosage,
  worded: Claim,
  strength: UnitStrength | undefined,
) => Verdict;

/** Each fact that the structure and the words can both give. The worst verdict stands. */
const COMPARISONS: Readonly<Record<string, Comparison>> = {
  amount: compareAmount,
  frequency: (coded, worded) => compareFrequency(coded.timing, worded),
  weekdays: (coded, worded) => compareWeekdays(coded.timing, worded.timing),
  daysWithoutADose: (coded, worded) => compareDaysOff(coded.timing, worded.timing),
  timesOfDay: (coded, worded) => compareTimes(coded.timing, worded.timing),
  beforeOrAfterMeals: (coded, worded) => compareMeals(coded.timing, worded.timing),
  minutesFromAMeal: (coded, worded) =>
    compareGiven(coded.timing.offset || undefined, worded.timing.offset),
  lengthOfCourse: (coded, worded) =>
    compareGiven(longestDays(coded.timing.length), longestDays(worded.timing.length)),
  numberOfDoses: (coded, worded) => compareCount(coded.timing, worded.timing),
  route: (coded, worded) => verdictOf(areCloseRoutes(coded.route?.key, worded.route?.key)),
  side: compareSide,
  maximum: compareMaximum,
};

const ALL_COMPARISONS = Object.values(COMPARISONS);

export function compare(
  dosage: UnderstoodDosage,
  claim: Claim,
  strength: UnitStrength | undefined,
): Verdict {
  const verdicts = ALL_COMPARISONS.map((comparison) => comparison(dosage, claim, strength));
  return worstOf(...verdicts);
}
