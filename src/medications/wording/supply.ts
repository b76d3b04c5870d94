import {
  comparable,
  formatDate,
  type Day,
  type Medicine,
  type RecordText,
} from '../model/index.ts';
import type { Supply } from '../supply/index.ts';
import type { MedicationCatalogue } from './catalogue.ts';
import { once } from './phrases.ts';

/** When it was last filled, how long that should last and the refills left, as far as each is known. */
export function wordSupply(
  { lastFilled, lastsUntil, refillsLeft }: Supply,
  today: Day,
  { lists, locale }: MedicationCatalogue,
): string[] {
  const words = lists.supply;
  return once([
    lastFilled && words.lastFilled(formatDate(lastFilled, locale)),
    lastsUntil &&
      words[lastsUntil.last < today ? 'ranOut' : 'lastsUntil'](formatDate(lastsUntil, locale)),
    refillsLeft !== undefined && words.refillsLeft(refillsLeft),
  ]);
}

/** The words on the pharmacy's newest label, where they are not the entry's own directions over again. */
export function labelWordsOf({ fills, deciding, list }: Medicine): RecordText[] {
  const newest = fills.find(
    ({ completed, givesDirections, stop, written }) =>
      written.length && (completed || (givesDirections && !stop)),
  );
  if (!newest || list === 'historical' || list === 'avoid') return [];
  const shown = new Set(deciding.flatMap(({ written }) => written.map(comparable)));
  return newest.written
    .filter((text) => !shown.has(comparable(text)))
    .map((text) => ({ text, language: newest.language }));
}
