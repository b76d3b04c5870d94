/** What the cross-checks ask about how an entry stands. */
import type { LiveEntry } from './entry-index.ts';

export const isGivenByClinic = ({ medicine }: LiveEntry): boolean =>
  medicine.flags.includes('given-by-clinic');

export const isPaused = ({ medicine }: LiveEntry): boolean => medicine.flags.includes('paused');

export const isOver = ({ medicine: { flags } }: LiveEntry): boolean =>
  flags.includes('may-be-finished') || flags.includes('replaced');

/** The days on which it was ordered. Reports do not count: a review of the list dates them all alike. */
function orderDays({ records }: LiveEntry): string[] {
  return records.flatMap(({ kind, recorded, patientReported, chartNumber }) =>
    kind === 'request' && !patientReported && recorded?.text.length === 10
      ? `${chartNumber} ${recorded.text}`
      : [],
  );
}

/** One source ordered both on one day, so it knew of both. */
export function wereOrderedTogether(one: LiveEntry, other: LiveEntry): boolean {
  const days = new Set(orderDays(one));
  return orderDays(other).some((day) => days.has(day));
}
