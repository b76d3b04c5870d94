import { formatDate, type Day } from '../model/index.ts';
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
