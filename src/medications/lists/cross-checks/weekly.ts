/** Substances that are taken once a week, with directions for every day. */
import { periodDays, skipsDays } from '../../dosage/index.ts';
import { findingOf, unique, type Dosage } from '../../model/index.ts';
import type { CheckContext, EntryCheck } from './check.ts';

/** A weekly dose is sometimes split over two days, never over more. */
const MOST_WEEKDAYS = 2;

function isDaily({ timing }: Dosage): boolean {
  const { period, moments, clockTimes, dates, count, weekdays, frequency } = timing;
  if (dates.length || count?.value === 1) return false;
  if (weekdays.length) return weekdays.length > MOST_WEEKDAYS;
  if (period && periodDays(timing) < 7 && !count) return true;
  const recurs = Boolean(period ?? frequency) || moments.length + clockTimes.length > 0;
  return recurs && !skipsDays(timing);
}

export function weeklyCheck({ makeups: { table } }: CheckContext): EntryCheck {
  return ({ makeups, records, medicine }) => {
    const held = unique(makeups.flatMap(({ substances }) => substances));
    const weekly = held.filter((key) => table.isWeekly(key));
    if (!weekly.length || medicine.flags.includes('given-by-clinic')) return [];
    if (!records.some(({ understood }) => understood.some(isDaily))) return [];
    return weekly.map((key) => {
      const substance = (language: string): string => table.substanceName(key, language);
      return findingOf('weekly', { records, facts: [key], about: { substance } });
    });
  };
}
