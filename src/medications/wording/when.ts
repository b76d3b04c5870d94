import { namesSomeWeekdays, periodDays, rhythmOf, type DoseTime } from '../dosage/index.ts';
import {
  clockAt,
  formatDate,
  isExact,
  type Amount,
  type Dosage,
  type Moment,
  type RecordDate,
  type TimeUnit,
  type Timing,
} from '../model/index.ts';
import { unitForm, wordQuantity } from './amount.ts';
import { join, list, type Wording } from './phrases.ts';

type Spacing = Pick<Timing, 'offset' | 'frequency'>;

const OFFSET_UNITS = [
  ['d', 1440],
  ['h', 60],
] as const;

const isOne = (amount: Amount): boolean => amount.value === 1 && isExact(amount);

function wordTimes({ comparator, ...number }: Amount, wording: Wording): string {
  const { comparators, times, atMostOnce } = wording.dosage;
  if (comparator === '<=' && number.value === 1) return atMostOnce;
  return join([comparator && comparators[comparator], times(wordQuantity(number, wording))]);
}

function wordInterval(
  { frequency }: Timing,
  { comparator, ...period }: Amount,
  wording: Wording,
): string {
  const { comparators, every } = wording.dosage;
  // A longest period alone is "at least every 4 hours". Beside a highest frequency it is only that limit's period.
  const atLeast = comparator && !frequency?.comparator && comparators['>='];
  return join([
    atLeast,
    every(wordQuantity(period, wording), period.measure?.name as TimeUnit, false),
  ]);
}

/** "twice a day", "every 4 to 6 hours". */
export function wordFrequency(timing: Timing, wording: Wording): string {
  const { frequency, period, weekdays } = timing;
  const { times, fit } = rhythmOf(timing);
  const days = periodDays(timing);
  const exact = fit === 'exact';
  // Named weekdays and times need no "4 times a week" to count them, and "once a day" would speak against them.
  const counted =
    exact && namesSomeWeekdays(timing) && (days === 1 || (days === 7 && times.length > 1));
  // "Once a day, on Mondays and Thursdays" opens as if it were daily.
  const isOnceOnWeekdays =
    days === 1 && namesSomeWeekdays(timing) && frequency && isOne(frequency) && !period?.upTo;
  if (isOnceOnWeekdays && fit !== 'clash') return '';
  if (!period || counted) return frequency && !exact ? wordTimes(frequency, wording) : '';
  const several = frequency && !isOne(frequency);
  const isSeveralADay = several && days === 1 && isExact(period);
  const singleUnit = isOne(period) ? (period.measure?.name as TimeUnit) : undefined;
  const unit = isSeveralADay ? 'd' : singleUnit;
  if (!unit) {
    const implied = !frequency || (exact && days > 1) || (!several && fit !== 'clash');
    return join([!implied && wordTimes(frequency, wording), wordInterval(timing, period, wording)]);
  }
  const stated =
    frequency ?? (days > 1 && times.length < 2 && weekdays.length < 2 ? { value: 1 } : undefined);
  if (stated) return `${wordTimes(stated, wording)} ${wording.dosage.inEach[unit]}`;
  return unit === 'd' && namesSomeWeekdays(timing)
    ? ''
    : wording.dosage.every(unitForm(unit, 1, wording), unit, true);
}

export function wordWeekdays(timing: Timing, wording: Wording): string {
  const { weekdays, period } = timing;
  const { dosage } = wording;
  if (weekdays.length === 7 && !period) return dosage.every(unitForm('d', 1, wording), 'd', true);
  const names = dosage.weekdays.filter((_, index) => weekdays.includes(index));
  const needless = !names.length || (names.length === 7 && periodDays(timing) <= 1);
  return needless ? '' : dosage.onWeekdays(list(names, dosage.and));
}

/** "once a week, on Tuesdays". */
export function wordDays(timing: Timing, wording: Wording): string {
  return join([wordFrequency(timing, wording), wordWeekdays(timing, wording)], ', ');
}

function wordOffset(minutes: number, wording: Wording): string {
  const [name, size] = OFFSET_UNITS.find(([, size]) => minutes % size === 0) ?? ['min', 1];
  return wordQuantity({ value: minutes / size, measure: { name } }, wording);
}

function wordMoment(
  { event, side }: Moment,
  { offset, frequency }: Spacing,
  wording: Wording,
): string {
  const { dosage } = wording;
  // "Once a day before meals" would read as three times.
  const oneMeal = event === 'meals' && frequency && (frequency.upTo ?? frequency).value < 3;
  const [at = '', noun] = dosage.events[oneMeal ? 'meal' : event].split('|');
  // An offset counts after the event unless the code says before, as bedtime's does.
  const towards = side ?? (offset ? (event === 'bedtime' ? 'before' : 'after') : undefined);
  if (!towards) return at;
  const distance = offset ? wordOffset(offset, wording) : '';
  return noun
    ? join([offset === 0 ? dosage.just : distance, dosage[towards], noun])
    : `${at} (${dosage.later(distance)})`;
}

/** "30 minutes before breakfast", "at 8:00 am and 8:00 pm". */
export function wordDoseTimes(
  times: readonly DoseTime[],
  timing: Spacing,
  wording: Wording,
): string {
  const { and, atClock, clock } = wording.dosage;
  const clocks = times.map(({ clockTime }) => (clockTime ? clock(clockTime) : ''));
  if (times.length && times.every(({ moments }) => !moments.length))
    return atClock(list(clocks, and));
  const phrases = times.map(({ moments }, index) =>
    join([
      ...moments.map((moment) => wordMoment(moment, timing, wording)),
      clocks[index] && atClock(clocks[index]),
    ]),
  );
  return list(phrases, and);
}

/** The time of day is left out where it only marks the edge of the day. */
function wordDate(date: RecordDate | undefined, edge: string, { locale, dosage }: Wording): string {
  if (!date) return '';
  const time = date.instant === undefined ? edge : clockAt(date.instant);
  return join([formatDate(date, locale), time !== edge && dosage.atClock(dosage.clock(time))]);
}

/** On which dates, for how long and how many times in all. */
export function wordCourse(
  { timing, unreadable, contradictory }: Dosage,
  wording: Wording,
): string {
  const { dates, length, count, bounds } = timing;
  // In a faulty timing, a count of 1 is often meant as "once a day".
  const isFaulty = unreadable || contradictory;
  const { dosage } = wording;
  const days = dates.map((date) => wordDate(date, '00:00', wording));
  const [start, end] = [
    wordDate(bounds?.start, '00:00', wording),
    wordDate(bounds?.end, '23:59', wording),
  ];
  return join(
    [
      days[0] && dosage.onDates(list(days, dosage.and)),
      length && dosage.lasting(wordQuantity(length, wording)),
      count &&
        (isOne(count) ? !isFaulty && dosage.onceOnly : dosage.inAll(wordTimes(count, wording))),
      bounds && (start === end ? dosage.onDates(start) : dosage.between(start, end)),
    ],
    ', ',
  );
}
