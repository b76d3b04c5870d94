import { dailyAmountOf, daysOfSupply } from '../dosage/index.ts';
import { comparableDose, isTiedTo, wayOfRecord } from '../lists/index.ts';
import {
  addDays,
  daysBetween,
  onDay,
  withholdsDose,
  type Amount,
  type Day,
  type Fill,
  type MedicationRecord,
  type Medicine,
  type RecordDate,
} from '../model/index.ts';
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

interface HandOver extends Pick<Fill, 'quantity' | 'days' | 'size'> {
  readonly date: RecordDate;
  /** The order whose directions it was handed over with. */
  readonly order: MedicationRecord | undefined;
}

const SOON_DAYS = 14;

/** Newest first. A prescription's own note of being collected counts where no dispense does. */
function handOversOf({ history }: Medicine, fills: readonly Fill[], today: Day): HandOver[] {
  const orders = history.map(({ record }) => record).filter(({ kind }) => kind === 'request');
  const orderOf = (fill: Fill, date: RecordDate): MedicationRecord | undefined =>
    orders.find((order) => isTiedTo(fill, order)) ??
    orders.find(({ recorded }) => recorded && recorded.first <= date.last);
  const dispensed = fills.flatMap((fill) =>
    fill.handedOver
      ? { ...fill, date: fill.handedOver, order: orderOf(fill, fill.handedOver) }
      : [],
  );
  const collected = history.flatMap(({ record }): HandOver[] => {
    const { collected: date, quantity, days } = record.supply;
    return date ? [{ date, quantity, days, size: 'whole', order: record }] : [];
  });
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

/** A days' supply holds only for the dose that it was counted for. After a change, what was left goes at the new rate. */
function daysOf({ date, days, quantity, order }: HandOver, medicine: Medicine): number | undefined {
  const daily = dailyAmount(medicine);
  const isOfCurrentDose = !order || medicine.list !== 'active' || medicine.deciding.includes(order);
  const earlier = isOfCurrentDose ? undefined : dailyAmountOf(order);
  if (!order || !earlier) return days ?? daysOfSupply(quantity, daily);

  const daysAtOldDose = days ?? daysOfSupply(quantity, earlier);
  const [before, now] = [
    comparableDose(earlier, order.product),
    comparableDose(daily, medicine.lead.product),
  ];
  const stretch = daysOfSupply(before, now);
  const changed = medicine.lead.period.start ?? medicine.lead.recorded;
  if (!daysAtOldDose || !stretch || (!changed && stretch !== 1)) return undefined;
  const daysBefore = Math.min(
    Math.max(daysBetween(date.last, (changed ?? date).first), 0),
    daysAtOldDose,
  );
  return daysBefore + (daysAtOldDose - daysBefore) * stretch;
}

function lastDay(medicine: Medicine, handOvers: readonly HandOver[]): RecordDate | undefined {
  if (!handOvers.length || medicine.list === 'historical' || !isUsedAtKnownRate(medicine))
    return undefined;
  // The parts of a fill are used one after another.
  const firstWhole = handOvers.findIndex(({ size }) => size !== 'part');
  const counted = handOvers.slice(0, firstWhole < 0 ? undefined : Math.max(firstWhole, 1));
  let end = '';
  for (const handOver of counted.toReversed()) {
    const days = Math.floor(daysOf(handOver, medicine) ?? 0);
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
  const endsByItself = lead.acute || lead.courseDays !== undefined;
  const goesOn = period.end
    ? lastsUntil !== undefined && period.end.first > lastsUntil.last
    : !endsByItself;
  const isSoon =
    lastsUntil !== undefined && Math.abs(daysBetween(today, lastsUntil.last)) <= SOON_DAYS;
  return {
    lastFilled: handOvers[0]?.date,
    refillsLeft: left,
    lastsUntil,
    runsOutSoon: left === 0 && isSoon && goesOn,
  };
}
