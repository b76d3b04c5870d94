import { formatDate, type RecordDate } from '../calendar.ts';
import { isExact, type Amount, type Timing } from '../dosage/model.ts';
import { clockAt, type Moment } from '../dosage/moments.ts';
import { periodDays, rhythmOf, type DoseTime } from '../dosage/rhythm.ts';
import type { TimeUnit } from '../dosage/units.ts';
import { unitForm, wordQuantity } from './amount.ts';
import { join, list, type Wording } from './phrases.ts';

const OFFSET_UNITS = [
  ['d', 1440],
  ['h', 60],
] as const;

const isOne = (amount: Amount): boolean => amount.value === 1 && isExact(amount);

function wordTimes({ comparator, ...number }: Amount, wording: Wording): string {
  return join([
    comparator && wording.dosage.comparators[comparator],
    wording.dosage.times(wordQuantity(number, wording)),
  ]);
}

/** "twice a day", "every 4 to 6 hours". */
export function wordFrequency(timing: Timing, wording: Wording): string {
  const { frequency, period, weekdays } = timing;
  const { times, fit } = rhythmOf(timing);
  if (!period) return frequency && fit !== 'exact' ? wordTimes(frequency, wording) : '';
  const unit = period.measure?.name as TimeUnit;
  if (!isOne(period)) {
    // "Every 2 days at 08:00 and 20:00" needs no "twice".
    const implied = !frequency || (fit === 'exact' && periodDays(timing) > 1) || (isOne(frequency) && fit !== 'clash');
    return join([
      !implied && wordTimes(frequency, wording),
      wording.dosage.every(wordQuantity(period, wording), unit, false),
    ]);
  }
  const stated =
    frequency ?? (periodDays(timing) > 1 && times.length < 2 && weekdays.length < 2 ? { value: 1 } : undefined);
  if (stated) return `${wordTimes(stated, wording)} ${wording.dosage.inEach[unit]}`;
  return unit === 'd' && weekdays.length % 7 ? '' : wording.dosage.every(unitForm(unit, 1, wording), unit, true);
}

export function wordWeekdays(timing: Timing, wording: Wording): string {
  const { weekdays, period } = timing;
  const { dosage } = wording;
  if (weekdays.length === 7 && !period) return dosage.every(unitForm('d', 1, wording), 'd', true);
  const names = dosage.weekdays.filter((_, index) => weekdays.includes(index));
  const needless = !names.length || (names.length === 7 && periodDays(timing) <= 1);
  return needless ? '' : dosage.onWeekdays(list(names, dosage.and));
}

function wordOffset(minutes: number, wording: Wording): string {
  const [name, size] = OFFSET_UNITS.find(([, size]) => minutes % size === 0) ?? ['min', 1];
  return wordQuantity({ value: minutes / size, measure: { name } }, wording);
}

function wordMoment({ event, side }: Moment, { offset, frequency }: Timing, wording: Wording): string {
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
export function wordDoseTimes(times: readonly DoseTime[], timing: Timing, wording: Wording): string {
  const { and, atClock, clock } = wording.dosage;
  const clocks = times.map(({ clockTime }) => (clockTime ? clock(clockTime) : ''));
  if (times.length && times.every(({ moments }) => !moments.length)) return atClock(list(clocks, and));
  const phrases = times.map(({ moments }, index) =>
    join([...moments.map((moment) => wordMoment(moment, timing, wording)), clocks[index] && atClock(clocks[index])]),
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
export function wordCourse({ dates, length, count, bounds }: Timing, wording: Wording): string {
  const { dosage } = wording;
  const days = dates.map((date) => wordDate(date, '00:00', wording));
  return join(
    [
      days[0] && dosage.onDates(list(days, dosage.and)),
      length && dosage.lasting(wordQuantity(length, wording)),
      count && (isOne(count) ? dosage.onceOnly : dosage.inAll(wordTimes(count, wording))),
      bounds && dosage.between(wordDate(bounds.start, '00:00', wording), wordDate(bounds.end, '23:59', wording)),
    ],
    ', ',
  );
}
