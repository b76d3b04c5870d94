/** The dosage that the parts of one instruction make. Undefined where they clash or can be read in two ways. */
import { dosesAWeek } from '../dosage/index.ts';
import type { Lexicon } from '../lexicon/index.ts';
import {
  inDays,
  isScaled,
  unique,
  type Amount,
  type DayEvent,
  type RecordText,
  type Timing,
} from '../model/index.ts';
import { isPlainDaily, isTangled, leavesCountOpen, needIsOfAdvice } from './ambiguity.ts';
import { compareAmounts, isPlausible, isWeight } from './amounts.ts';
import { NO_DOSAGE, NO_TIMING, type Claim } from './claim.ts';
import { areCloseRoutes } from './routes.ts';
import { isGivenInAll, partsOfKind, type Part } from './facts.ts';
import { slotOf, timesOf } from './times.ts';

type Rhythm = Part<'rhythm'>;

const SCHEME_EVENTS: readonly DayEvent[] = ['morning', 'noon', 'evening', 'night'];

/** An insulin's scheme has larger numbers than one for tablets, and a zero shows that it is no date. */
const MOST_IN_SCHEME = 60;

const isSame = (one: Amount, other: Amount): boolean => compareAmounts(one, other) === 'agrees';
const isWeekly = (rhythm: Rhythm): number[] => dosesAWeek({ ...NO_TIMING, ...rhythm }) ?? [];

/** Several may stand together if they say the same, as in "BID twice a day" and "every 12 hours daily". */
function rhythmIn(rhythms: readonly Rhythm[]): Pick<Timing, 'frequency' | 'period'> | undefined {
  const [first, ...others] = rhythms.filter((rhythm) => !isPlainDaily(rhythm));
  const daily = rhythms.find(isPlainDaily);
  if (!first) return { period: daily?.period };
  const isDaily = (inDays(first.period) ?? 0) <= 1;
  const agree = others.every((other) => isWeekly(other).join() === isWeekly(first).join());
  const isSound = agree && (!daily || isDaily);
  return isSound ? { frequency: first.frequency, period: first.period } : undefined;
}

function amountsIn(
  parts: readonly Part[],
): Pick<Claim, 'dose' | 'weight' | 'strength'> | undefined {
  const amounts = partsOfKind(parts, 'amount');
  const weighed = amounts.find(({ amount }) => isWeight(amount));
  const counted = amounts.find(({ amount }) => !isWeight(amount));
  const dose = (counted ?? weighed)?.amount;
  if (dose && !isPlausible(dose)) return undefined;
  // "= 2 tablets" after a weight makes that weight the total.
  const total = amounts.some((part) => part.total);
  const weight = counted && weighed && { amount: weighed.amount, total };
  return { dose, weight, strength: partsOfKind(parts, 'strength')[0]?.amount };
}

function timingIn(parts: readonly Part[], rhythms: readonly Rhythm[]): Timing | undefined {
  const [rhythm, times] = [rhythmIn(rhythms), timesOf(parts)];
  const [length, ...otherLengths] = partsOfKind(parts, 'length');
  const counts = unique(partsOfKind(parts, 'count').map(({ amount }) => amount.value));
  if (!rhythm || !times || counts.length > 1) return undefined;
  if (length && otherLengths.some(({ amount }) => !isSame(amount, length.amount))) return undefined;
  const days = inDays(rhythm.period) ?? 0;
  // "For 5 days each month" is a cycle, and "3 days" before a rhythm may be one too.
  if (length && days > 1 && (inDays(length.amount) ?? 0) < days) return undefined;
  if (length?.bare && !rhythms.some(({ start }) => start < length.start)) return undefined;
  if (counts[0] === 1 && rhythm.period) return undefined;
  const { moments, clockTimes, offset } = times;
  const weekdays = unique(partsOfKind(parts, 'weekdays').flatMap(({ days }) => days)).sort();
  const count = counts[0] === undefined ? undefined : { value: counts[0] };
  return {
    ...NO_TIMING,
    ...rhythm,
    moments,
    clockTimes,
    offset,
    weekdays,
    count,
    length: length?.amount,
  };
}

function limitsIn(parts: readonly Part[], capped: readonly Rhythm[]): Partial<Claim> {
  const limits = partsOfKind(parts, 'limit');
  const ofDoses = capped.map(({ frequency, period }) => ({
    amount: { value: frequency?.value ?? 1, measure: { name: 'dose' as const } },
    per: period,
  }));
  return {
    maxPerDose: limits.find(({ per }) => !per)?.amount,
    maxPerPeriod: [
      ...limits.filter(({ per }) => per).map(({ amount, per }) => ({ amount, per })),
      ...ofDoses,
    ],
    minimumGap: partsOfKind(parts, 'gap')[0]?.amount,
  };
}

function remarksIn(
  parts: readonly Part[],
  asides: readonly Part[],
  language: string,
): RecordText[] {
  const remarks = [...partsOfKind(parts, 'remark', 'side'), ...asides];
  return remarks
    .sort((one, other) => one.start - other.start)
    .map(({ words }) => ({ text: words, language }));
}

/** One claim for each dose of a 1-0-1. A time beside it, such as "before breakfast", can only describe one of them. */
function spreadScheme(claim: Claim, parts: readonly Part[], language: string): Claim[] | undefined {
  const [{ amounts } = { amounts: [] }] = partsOfKind(parts, 'scheme');
  const doses = amounts.flatMap((dose, index) =>
    dose.value ? { dose, event: SCHEME_EVENTS[index] as DayEvent } : [],
  );
  const mayBeUnits = doses.length < amounts.length;
  const isSound = doses.every(
    ({ dose }) =>
      isPlausible(dose) || (!dose.measure && mayBeUnits && dose.value <= MOST_IN_SCHEME),
  );
  const times = partsOfKind(parts, 'time');
  const { frequency, period } = claim.timing;
  const fitsTimes = times.every(
    (time) => !slotOf(time) || doses.some(({ event }) => event === slotOf(time)),
  );
  const fitsRhythm =
    (frequency?.value ?? doses.length) === doses.length && (inDays(period) ?? 1) >= 1;
  if (!doses.length || !isSound || !fitsTimes || !fitsRhythm) return undefined;
  return doses.map(({ dose, event }) => ({
    ...claim,
    dose,
    inScheme: true,
    strength: claim.strength ?? claim.dose,
    remarks: remarksIn(
      parts,
      times.filter((time) => (slotOf(time) ?? event) === event),
      language,
    ),
    timing: {
      ...claim.timing,
      frequency: undefined,
      moments: [{ event }],
      clockTimes: [],
      offset: undefined,
    },
  }));
}

export function claimsIn(
  parts: readonly Part[],
  { language, directions }: Lexicon,
): Claim[] | undefined {
  if (isTangled(parts) || needIsOfAdvice(parts)) return undefined;
  const allRhythms = partsOfKind(parts, 'rhythm');
  // Beside another rhythm, "up to 4 times a day" is a limit.
  const capped =
    allRhythms.length > 1 ? allRhythms.filter(({ frequency }) => frequency?.comparator) : [];
  const rhythms = allRhythms.filter((rhythm) => !capped.includes(rhythm));
  const [amounts, timing] = [amountsIn(parts), timingIn(parts, rhythms)];
  const sides = unique(partsOfKind(parts, 'side').map(({ side }) => side));
  if (!amounts || !timing || sides.length > 1) return undefined;

  const { dose } = amounts;
  const isOneThing =
    !dose || (!isScaled(dose.measure?.name) && !isWeight(dose) && (dose.upTo ?? dose).value <= 1);
  const countsThings =
    directions.dailyMayBeTotal && dose && !isWeight(dose) && !partsOfKind(parts, 'each').length;
  const isTotal = isGivenInAll(dose, parts);
  const isShared = (rhythm: Rhythm): boolean =>
    Boolean(
      rhythm.shared ??
      ((countsThings || isTotal) && isPlainDaily(rhythm) && rhythm.period.measure?.name === 'd'),
    );
  const namesTimes = timing.moments.length + timing.clockTimes.length > 0;
  const [route, ...otherRoutes] = partsOfKind(parts, 'route').map((part) => part.route);
  if (!otherRoutes.every((other) => areCloseRoutes(route, other))) return undefined;
  const claim: Claim = {
    ...NO_DOSAGE,
    ...amounts,
    ...limitsIn(parts, capped),
    timing,
    route: route && { key: route },
    side: sides[0],
    asNeeded: parts.some(({ kind }) => kind === 'need'),
    remarks: remarksIn(parts, timesOf(parts)?.asides ?? [], language),
    dailyTotal: !isOneThing && !namesTimes && rhythms.length > 0 && rhythms.every(isShared),
  };
  if (parts.some(({ kind }) => kind === 'scheme')) return spreadScheme(claim, parts, language);
  return leavesCountOpen(parts, claim) ? undefined : [claim];
}
