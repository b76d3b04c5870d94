/** How a timing's frequency, weekdays and times of day fit together. */
import {
  EVENT_SLOTS,
  inDays,
  isDayPart,
  isExact,
  isLate,
  slotAt,
  topOf,
  unique,
  type Moment,
  type Slot,
  type Timing,
} from '../model/index.ts';

/** One time of day at which a dose is due, with everything that the record says about it. */
export interface DoseTime {
  readonly slot?: Slot | undefined;
  readonly clockTime?: string;
  readonly moments: readonly Moment[];
}

export interface Rhythm {
  readonly times: readonly DoseTime[];
  /**
   * `exact`: the times are all the doses of a dosing day. `loose`: the record leaves some times or days open.
   * `clash`: the times or weekdays contradict the frequency.
   */
  readonly fit: 'exact' | 'loose' | 'clash';
}

const slotOf = ({ event }: Moment): Slot | undefined => EVENT_SLOTS[event];

/** With no period, whatever is named recurs each day. */
export function periodDays({ period }: Timing): number {
  return inDays(period) ?? 1;
}

/** To name all seven is the same as to name none. */
export function namesSomeWeekdays({ weekdays }: Timing): boolean {
  return weekdays.length > 0 && weekdays.length < 7;
}

/** Whether a timing leaves days without a dose. */
export function skipsDays(timing: Timing): boolean {
  const { period, frequency } = timing;
  if (namesSomeWeekdays(timing)) return true;
  const longest = inDays(period?.upTo ?? period) ?? 1;
  // "7 times a week" is every day.
  const fillsEveryDay = longest >= 7 && (frequency?.value ?? 1) >= longest;
  return longest > 1 && !fillsEveryDay;
}

/** Whether the weekdays alone say which days have a dose. */
export function goesByWeekday(timing: Timing): boolean {
  const days = periodDays(timing);
  return (
    timing.weekdays.length > 0 &&
    (days <= 1 || days === 7) &&
    (!timing.period || isExact(timing.period))
  );
}

/** What a frequency comes to on one dosing day. */
function perDosingDay(timing: Timing, frequency: number): number {
  const days = periodDays(timing);
  if (days < 1) return frequency / days;
  const isSpreadOverWeekdays = days >= 7 && timing.weekdays.length > 0;
  return isSpreadOverWeekdays ? frequency / timing.weekdays.length : frequency;
}

/** Undefined where the moments and clock times cannot be told to be the same doses or different ones. */
function groupTimes(
  { clockTimes, moments }: Timing,
  perDay: number | undefined,
): DoseTime[] | undefined {
  const placed = moments.filter(slotOf);
  const floating = moments.filter((moment) => !slotOf(moment));
  if (clockTimes.length) {
    const paired = placed.every((moment, index) => {
      const slot = slotAt(clockTimes[index] ?? '');
      return slot === slotOf(moment) || (isLate(slot) && isLate(slotOf(moment)));
    });
    if (placed.length && (placed.length !== clockTimes.length || !paired)) return undefined;
    return clockTimes.map((clockTime, index) => ({
      slot: slotAt(clockTime),
      clockTime,
      moments: [...placed.slice(index, index + 1), ...floating],
    }));
  }
  // "In the morning", "before breakfast" and "before a meal" are one dose when the frequency says so.
  const slots = unique(placed.map(slotOf));
  if (slots.length && slots.length === perDay) {
    return slots.map((slot) => ({
      slot,
      moments: [...placed.filter((one) => slotOf(one) === slot), ...floating],
    }));
  }
  return perDay === undefined ? withinDayParts(moments) : eachAlone([], moments);
}

/** With no frequency to count them, "in the morning" and "before breakfast" are one moment. */
function withinDayParts(moments: readonly Moment[]): DoseTime[] | undefined {
  const eventsIn = (part: Moment): Moment[] =>
    isDayPart(part)
      ? moments.filter((other) => other !== part && slotOf(other) === part.event)
      : [];
  if (moments.some((part) => eventsIn(part).length > 1)) return undefined;
  const within = moments.flatMap(eventsIn);
  return moments
    .filter((moment) => !within.includes(moment))
    .map((moment) => ({ slot: slotOf(moment), moments: [moment, ...eventsIn(moment)] }));
}

function eachAlone(clockTimes: readonly string[], moments: readonly Moment[]): DoseTime[] {
  return [
    ...moments.map((moment) => ({ slot: slotOf(moment), moments: [moment] })),
    ...clockTimes.map((clockTime) => ({ slot: slotAt(clockTime), clockTime, moments: [] })),
  ];
}

function fitOf(
  timing: Timing,
  times: readonly DoseTime[],
  least: number | undefined,
): Rhythm['fit'] {
  const { frequency, period, weekdays } = timing;
  const days = periodDays(timing);
  const named = times.every(({ slot }) => slot) ? times.length : 0;
  if (period && !isExact(period)) return 'loose';
  if (least === undefined) return named ? 'exact' : 'loose';
  if (frequency && !isExact(frequency)) {
    return named > perDosingDay(timing, topOf(frequency)?.value ?? Infinity) ? 'clash' : 'loose';
  }
  const fitsWeekdaysUnevenly = days === 7 && weekdays.length > 0 && !Number.isInteger(least);
  if (!named) return fitsWeekdaysUnevenly ? 'clash' : 'loose';
  if (Math.abs(least - named) < 1e-6) return 'exact';
  // "Every 8 hours, at 06:00" and "3 times a week, in the morning" name fewer times than doses, and are sound.
  return least > named && (days < 1 || (days > 1 && !weekdays.length)) ? 'loose' : 'clash';
}

export function rhythmOf(timing: Timing): Rhythm {
  // FHIR reads a period without a frequency as once, but authors leave it out when they list the times of a day.
  const frequency = timing.frequency?.value ?? (periodDays(timing) < 1 ? 1 : undefined);
  const perDay = frequency === undefined ? undefined : perDosingDay(timing, frequency);
  const times = groupTimes(timing, perDay);
  if (times) return { times, fit: fitOf(timing, times, perDay) };
  const separate = eachAlone(timing.clockTimes, timing.moments);
  return { times: separate, fit: perDay === undefined ? 'loose' : fitOf(timing, separate, perDay) };
}

/** The fewest and the most doses in a week. Undefined where the timing has no period, or its times leave the count open. */
export function dosesAWeek(timing: Timing): [number, number] | undefined {
  const { period, frequency, weekdays, moments, clockTimes } = timing;
  if (!period) return undefined;
  const days = periodDays(timing);
  const { times } =
    frequency || days < 1 || !(moments.length + clockTimes.length)
      ? { times: [] }
      : rhythmOf(timing);
  if (times.some(({ slot }) => !slot)) return undefined;
  const namedDays = days > 1 ? weekdays.length || 1 : 1;
  const fewest = frequency?.value ?? (times.length || 1) * namedDays;
  const dosingDays = days <= 1 ? weekdays.length || 7 : 7;
  const inWeek = (doses: number, perDays: number): number =>
    Math.round((1e6 * doses * dosingDays) / perDays) / 1e6;
  return [
    inWeek(fewest, inDays(period.upTo) ?? days),
    inWeek(frequency?.upTo?.value ?? fewest, days),
  ];
}
