import type { Span } from '../../src/medications/model/index.ts';
import { words } from '../state/index.ts';

/** The ends of a period that are known, on one line unless told otherwise. */
export function datesOf(period: Span, separator = ' · '): string {
  const { labelled, entry } = words.page;
  return (['start', 'end'] as const)
    .flatMap((end) => (period[end] ? [labelled(entry[end], words.date(period[end]))] : []))
    .join(separator);
}
