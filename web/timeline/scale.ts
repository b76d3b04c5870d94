/** The stretch of time that the timeline shows, and where a day falls in it. */
import { addMonths, daysBetween, type Day } from '../../src/medications/model/index.ts';
import { firstDayOf, type Phase } from './phases.ts';

export const RANGES = ['months', 'years', 'all'] as const;
export type Range = (typeof RANGES)[number];

export interface Scale {
  readonly from: Day;
  readonly to: Day;
}

const MONTHS_BACK = { months: 6, years: 24, all: 6 };
const TICK_STEPS = [2, 3, 6, 12, 24, 36, 60, 120, 240, 600, 6000, 30_000];
const MOST_TICKS = 6;

const monthsIn = ({ from, to }: Scale): number => daysBetween(from, to) / 30.44;

/** It leaves room after today for what is planned. */
export function scaleOf(range: Range, phases: readonly Phase[], today: Day): Scale {
  let [from, to] = [addMonths(today, -MONTHS_BACK[range]), today];
  for (const phase of range === 'all' ? phases : []) {
    const day = firstDayOf(phase) ?? today;
    if (day < from) from = day;
    if (day > to) to = day;
  }
  const months = monthsIn({ from, to });
  return {
    from: range === 'all' ? addMonths(from, -months / 20) : from,
    to: addMonths(to, months / 6),
  };
}

/** In percent; below 0 or above 100 outside the scale. */
export function positionOf(day: Day, { from, to }: Scale): number {
  return (100 * daysBetween(from, day)) / daysBetween(from, to);
}

/** Whether it is past, and the last that the record says of it is before the scale. */
export function isOutside(phase: Phase, { from }: Scale): boolean {
  return (
    phase.standing === 'historical' &&
    ((phase.end ?? phase.start ?? phase.recorded)?.last ?? from) < from
  );
}

/** First days of months, at a round step. */
export function ticksOf(scale: Scale): { days: Day[]; yearly: boolean } {
  const step = TICK_STEPS.find((months) => monthsIn(scale) / months <= MOST_TICKS) ?? Infinity;
  const days: Day[] = [];
  const firstYear = `${scale.from.slice(0, 4)}-01-01`;
  for (let count = 0; count * step < monthsIn(scale) + 12; count++)
    days.push(addMonths(firstYear, count * step));
  // A label at the very edge would be cut off.
  return {
    days: days.filter((day) => Math.abs(positionOf(day, scale) - 50) < 43),
    yearly: step >= 12,
  };
}
