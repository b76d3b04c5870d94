import { wayOfRecord } from '../lists/index.ts';
import {
  addDays,
  daysBetween,
  onDay,
  valueIn,
  withholdsDose,
  type Amount,
  type Day,
  type Fill,
  type Medicine,
  type RecordDate,
} from '../model/index.ts';
import { dailyAmountOf } from '../schedule/index.ts';
import { refillsLeft } from './refills.ts';

/** Each is undefined where it cannot be known. No fill on record never means "not collected". */
export interface Supply {
  readonly lastFilled: RecordDate | undefined;
  /** At most. */
  readonly refillsLeft: number | undefined;
  /** An estimate of the last day that the supply covers. */
  readonly lastsUntil: RecordDate | undefined;
  /** It lasts less than two weeks more, no refill is left, and the treatment goes on. */
  readonly runsOutSoon: boolean;
}

type HandOver = Pick<Fill, 'quantity' | 'days' | 'size'> & { readonly date: RecordDate };

const SOON_DAYS = 14;
const COUNTED = ['tablet', 'capsule'];

/** Newest first. A prescription's own note of being collected counts where no dispense does. */
function handOversOf({ history }: Medicine, fills: readonly Fill[], today: Day): HandOver[] {
  const dispensed = fills.flatMap((fill) =>
    fill.handedOver ? { ...fill, date: fill.handedOver } : [],
  );
  const collected = history.flatMap(({ record: { supply } }): HandOver[] =>
    supply.collected
      ? [{ date: supply.collected, quantity: supply.quantity, days: supply.days, size: 'whole' }]
      : [],
  );
  return [...dispensed, ...collected]
    .filter(({ date }) => date.first <= today)
    .sort((one, other) => other.date.first.localeCompare(one.date.first));
}

/** Nobody can say how fast a cream, a range or an as-needed dose is used up. */
function isUsedAtKnownRate({ deciding, flags }: Medicine): boolean {
  const varies = deciding.some(
    (record) =>
      wayOfRecord(record) === 'skin' ||
      record.understood.some(
        ({ asNeeded, dose, timing }) =>
          asNeeded ||
          [dose, timing.frequency, timing.period].some(
            (amount) => amount?.upTo ?? amount?.comparator,
          ),
      ),
  );
  return !varies && !flags.includes('paused');
}

/** Unknown where the directions are in doubt, or are for another strength than was handed over. */
function dailyAmount({ list, findings, regimens }: Medicine): Amount | undefined {
  const record = regimens[0]?.[0];
  return record && list === 'active' && !findings.some(withholdsDose)
    ? dailyAmountOf(record)
    : undefined;
}

/** A dose with no unit, as in "take one twice a day", counts tablets or capsules. */
function inDailyUnit(quantity: Amount, { measure }: Amount): number | undefined {
  const isCounted = !measure && COUNTED.includes(quantity.measure?.name ?? '');
  return isCounted ? quantity.value : valueIn(quantity, measure);
}

function daysOf({ days, quantity }: HandOver, daily: Amount | undefined): number | undefined {
  const amount = quantity && daily?.value ? inDailyUnit(quantity, daily) : undefined;
  return days ?? (amount && daily ? amount / daily.value : undefined);
}

function lastDay(medicine: Medicine, handOvers: readonly HandOver[]): RecordDate | undefined {
  if (!handOvers.length || medicine.list === 'historical' || !isUsedAtKnownRate(medicine))
    return undefined;
  const daily = dailyAmount(medicine);
  // The parts of a fill are used one after another.
  const firstWhole = handOvers.findIndex(({ size }) => size !== 'part');
  const counted = handOvers.slice(0, firstWhole < 0 ? undefined : Math.max(firstWhole, 1));
  let end = '';
  for (const handOver of counted.toReversed()) {
    const days = Math.floor(daysOf(handOver, daily) ?? 0);
    if (!days || handOver.date.text.length < 10) return undefined;
    end = addDays(end >= handOver.date.text ? end : addDays(handOver.date.text, -1), days);
  }
  return onDay(end);
}

/** Undefined for an entry with no dispense and no note of being collected. */
export function supplyOf(medicine: Medicine, today: Day): Supply | undefined {
  const completed = medicine.fills.filter(
    ({ completed, handedOver }) => completed && (handedOver?.first ?? '') <= today,
  );
  const handOvers = handOversOf(medicine, completed, today);
  if (!medicine.fills.length && !handOvers.length) return undefined;
  const left = refillsLeft(medicine, completed);
  const lastsUntil = lastDay(medicine, handOvers);
  const { period, lead } = medicine;
  const isShortCourse = lead.acute || lead.courseDays !== undefined;
  const goesOn = period.end
    ? lastsUntil !== undefined && period.end.first > lastsUntil.last
    : !isShortCourse;
  const isSoon =
    lastsUntil !== undefined && Math.abs(daysBetween(today, lastsUntil.last)) <= SOON_DAYS;
  return {
    lastFilled: handOvers[0]?.date,
    refillsLeft: left,
    lastsUntil,
    runsOutSoon: left === 0 && isSoon && goesOn,
  };
}
