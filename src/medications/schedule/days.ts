/** Whether a day, or a time on it, is one on which a dosage applies. */
import { goesByWeekday, monthsIn, periodDays, rhythmOf, skipsDays } from '../dosage/index.ts';
import {
  addMonths,
  clockAt,
  daysBetween,
  isExact,
  SLOT_STARTS,
  SLOTS,
  weekdayOf,
  type Day,
  type RecordDate,
  type Span,
  type Timing,
} from '../model/index.ts';
import type { Answer, Dose } from './doses.ts';

const MEAN_MONTH_DAYS = 365.25 / 12;

const answer = (yes: boolean): Answer => (yes ? 'yes' : 'no');
const fromMonday = (day: Day): number => (weekdayOf(day) + 6) % 7;

/** "No" if any is no, otherwise "unknown" if any is unknown. */
export function allOf(...answers: Answer[]): Answer {
  return answers.includes('no') ? 'no' : answers.includes('unknown') ? 'unknown' : 'yes';
}

/** A bound that is only a month or a year leaves the days in it open. */
export function isWithin({ start, end }: Span, day: Day): Answer {
  if ((start && day < start.first) || (end && day > end.last)) return 'no';
  return (start && day < start.last) || (end && day > end.first) ? 'unknown' : 'yes';
}

/** Counts the periods of a rhythm longer than a day from its start. */
function fallsInRhythm(timing: Timing, start: RecordDate | undefined, day: Day): Answer {
  const { period, frequency, weekdays } = timing;
  const days = periodDays(timing);
  if (!period || start?.text.length !== 10 || !isExact(period)) return 'unknown';
  const oneDayEach =
    !frequency || rhythmOf(timing).fit === 'exact' || (frequency.value === 1 && isExact(frequency));
  const [elapsed, months] = [daysBetween(start.text, day), monthsIn(period)];
  if (weekdays.length) {
    const anchored = !months && days % 7 === 0 && weekdays[0] === fromMonday(start.text);
    return anchored ? answer(elapsed % days < 7) : 'unknown';
  }
  // A start is often only the day of the order, which need not be the patient's day of the week.
  if (!oneDayEach || days === 7) return 'unknown';
  if (!months)
    return days % 1 || period.measure?.name === 'mo' ? 'unknown' : answer(elapsed % days === 0);
  const rounds = Math.round(elapsed / MEAN_MONTH_DAYS / months);
  return answer(addMonths(start.text, rounds * months) === day);
}

/** Whether nothing but counting from the start tells which days have a dose. */
export function goesByStart(timing: Timing): boolean {
  return !timing.dates.length && !goesByWeekday(timing) && skipsDays(timing);
}

export function isDosingDay(timing: Timing, start: RecordDate | undefined, day: Day): Answer {
  const { dates, weekdays, period } = timing;
  if (weekdays.length && !weekdays.includes(fromMonday(day))) return 'no';
  if (dates.length) {
    const answers = dates.map((date) => isWithin({ start: date, end: date }, day));
    if (answers.includes('yes')) return 'yes';
    // Where there is also a rhythm, a date may be that of the first dose or of the only one.
    const hasRhythm = Boolean(period) || weekdays.length > 0;
    return hasRhythm || answers.includes('unknown') ? 'unknown' : 'no';
  }
  return goesByStart(timing) ? fallsInRhythm(timing, start, day) : 'yes';
}

/** The first and last minute at which a dose may fall. */
function windowOf({ slot, time }: Pick<Dose, 'slot' | 'time'>): [string, string] {
  const clockTime = time.clockTime?.slice(0, 5);
  if (clockTime) return [clockTime, clockTime];
  const next = SLOTS[SLOTS.indexOf(slot) + 1];
  const hour = (value: number): string => String(value).padStart(2, '0');
  return [`${hour(SLOT_STARTS[slot])}:00`, `${hour((next ? SLOT_STARTS[next] : 24) - 1)}:59`];
}

/** On the day on which a course starts or ends at a stated time, only some of the doses are due. */
export function isInTime(
  dose: Pick<Dose, 'slot' | 'time'>,
  { start, end }: Span,
  day: Day,
): Answer {
  const [from, to] = [start, end].map((date) =>
    date?.instant !== undefined && date.text === day ? clockAt(date.instant) : undefined,
  );
  const [first, last] = windowOf(dose);
  if ((from && last < from) || (to && first > to)) return 'no';
  return (from && first < from) || (to && last > to) ? 'unknown' : 'yes';
}
