/** The day on which a medicine ends, where its entry and its row may differ. */
import { daysBetween, parseDate, unique, type Day } from '../../model/index.ts';
import { textsIn, type Row } from './rows.ts';
import type { Period } from './timing.ts';
import { daysIn } from './words.ts';

/** Vendors differ on whether the last day counts, and on time zones. */
const SLACK_DAYS = 1;

/** Every day that the row's end could mean. Only under such a heading is "06/30/15" surely a date. */
export function writtenEnds(row: Row | undefined, { start = '' }: Period): Day[] {
  const days = textsIn(row, 'end').flatMap((text) =>
    daysIn(
      text.replace(
        /(?<![\d/])(\d\d?\/\d\d?\/)(\d\d)\b/g,
        (_, dayAndMonth: string, year: string) => `${dayAndMonth}20${year}`,
      ),
    ),
  );
  const possible = days.filter((day) => day >= start);
  return unique(possible.length ? possible : days);
}

/** An end still to come that only the row gives, if it can be read in one way. */
export function laterEndInRow(
  row: Row | undefined,
  period: Period,
  written: Day | undefined,
): Day | undefined {
  const [day, ...others] = period.end ? [] : writtenEnds(row, period);
  return day && written && day >= written && !others.length ? day : undefined;
}

/** The row's end is not the entry's, and by one of them the medicine still runs. */
export function endsDiffer(
  row: Row | undefined,
  period: Period,
  written: Day | undefined,
): boolean {
  const end = parseDate(period.end);
  const days = writtenEnds(row, period);
  if (!end || !days.length) return false;
  const isApart = (day: Day): boolean =>
    Math.max(daysBetween(day, end.first), daysBetween(end.last, day)) > SLACK_DAYS;
  return days.every(isApart) && [end.last, ...days].some((day) => day >= (written ?? ''));
}
