/** What words say of when a course starts and ends. */
import {
  daysBetween,
  isExact,
  type RecordDate,
  type Timing,
  type UnderstoodDosage,
} from '../model/index.ts';
import { verdictOf, type Verdict } from './amounts.ts';
import type { Claim } from './claim.ts';
import type { Reading } from './reading.ts';

/** "For 90 days" is how many systems write the supply of a standing medicine. */
const USUAL_SUPPLY_DAYS = [28, 30, 56, 60, 84, 90, 100, 180];

/** Epic's "Until" is the end of a course when it is sooner than any usual supply, and an expiry when it is a year on. */
const LONGEST_COURSE_DAYS = 27;
const EXPIRY_DAYS = 360;

/** A length that may be only the supply, and so ends nothing. */
export function supplyDaysIn(claims: readonly Claim[]): number | undefined {
  const [length, ...others] = claims.map(({ timing }) => timing.length);
  const isUsual =
    length?.measure?.name === 'd' && isExact(length) && USUAL_SUPPLY_DAYS.includes(length.value);
  const isOfAll =
    others.every((other) => other === length) && claims.every(({ sequence }) => sequence === 1);
  return isUsual && isOfAll ? length.value : undefined;
}

/** Epic gives a standing medicine a count of one. Words that name a rhythm or a length outweigh it. */
export function outweighsCount({ count, bounds }: Timing, claims: readonly Claim[]): boolean {
  if (!count || claims.some(({ timing }) => timing.count)) return false;
  const recurs = claims.some(({ timing }) => timing.period);
  return (
    claims.some(({ timing }) => timing.length) ||
    (recurs && (count.value === 1 || Boolean(bounds?.end)))
  );
}

/** A day's difference is a time zone's. */
function isSameDay(coded: RecordDate | undefined, worded: RecordDate | undefined): boolean {
  return (
    !coded ||
    !worded ||
    (daysBetween(coded.last, worded.first) <= 1 && daysBetween(worded.last, coded.first) <= 1)
  );
}

export interface Dated {
  readonly verdict: Verdict;
  readonly dosages: readonly UnderstoodDosage[];
  /** The day after which the words leave open whether the medicine is still taken. */
  readonly lapses?: RecordDate | undefined;
}

export function withDates(
  dosages: readonly UnderstoodDosage[],
  { start, end, expiry }: Reading,
): Dated {
  const [first, last] = [dosages[0], dosages.at(-1)];
  if (!first || !last || !(start ?? end ?? expiry)) return { verdict: 'agrees', dosages };
  const from = start ?? first.timing.bounds?.start;
  const days = expiry && from && daysBetween(from.first, expiry.last);
  const isCourse = days !== undefined && days <= LONGEST_COURSE_DAYS;
  const until = end ?? (isCourse ? expiry : undefined);
  const isOver = until && from && until.last < from.first;
  const dated = dosages.map((dosage) => {
    const { bounds } = dosage.timing;
    const own = {
      start: bounds?.start ?? (dosage.sequence === first.sequence ? start : undefined),
      end: bounds?.end ?? (dosage.sequence === last.sequence ? until : undefined),
    };
    const isSame = own.start === bounds?.start && own.end === bounds?.end;
    return isSame
      ? dosage
      : { ...dosage, fromText: true, timing: { ...dosage.timing, bounds: own } };
  });
  return {
    verdict: isOver
      ? 'unsure'
      : verdictOf(
          isSameDay(first.timing.bounds?.start, start) && isSameDay(last.timing.bounds?.end, end),
        ),
    dosages: dated,
    lapses: isCourse || (days ?? 0) >= EXPIRY_DAYS ? undefined : expiry,
  };
}
