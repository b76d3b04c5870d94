/** Substances that are taken once a week, with directions for every day. */
import { periodDays, skipsDays } from '../../dosage/index.ts';
import { unique, type Concern, type Dosage } from '../../model/index.ts';
import type { SubstanceTable } from '../../substances/index.ts';
import type { Candidate } from './entry-index.ts';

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

export function weeklyConcerns(
  { makeups, live, medicine }: Candidate,
  table: SubstanceTable,
): Concern[] {
  const weekly = unique(makeups.flatMap(({ substances }) => substances)).filter((one) =>
    table.isWeekly(one),
  );
  if (!weekly.length || medicine.flags.includes('given-by-clinic')) return [];
  if (!live.some(({ record }) => record.understood.some(isDaily))) return [];
  return weekly.map((key) => ({
    kind: 'weekly',
    substance: (language) => table.substanceName(key, language),
  }));
}
