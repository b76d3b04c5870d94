/** What a narrative says beyond what has been read from it. */
import { tokensOf } from '../../lexicon/index.ts';
import { asPassage } from './narrative.ts';
import { absenceNamed, isTitle, mentionsStop, namesNoAllergen } from './words.ts';

/** No filler is longer. */
const OPENING_LENGTH = 100;

const keysIn = (text: string): string[] =>
  tokensOf(text).flatMap(({ kind, key }) => (kind === 'mark' ? [] : key));

/** Neither a denial, a title nor a filler. */
export const saysSomething = (line: string): boolean =>
  asPassage(line.slice(0, OPENING_LENGTH)) !== undefined &&
  !absenceNamed(line) &&
  !isTitle(line) &&
  !namesNoAllergen(line);

/** Gives the words and numbers of a line that none of the known texts has. */
export function keysBeyond(known: readonly string[]): (line: string) => string[] {
  const keys = new Set(known.flatMap(keysIn));
  return (line) => keysIn(line).filter((key) => !keys.has(key));
}

/** The lines that say something which the known texts do not. A word of stopping always does. */
export function linesBeyond(lines: readonly string[], known: readonly string[]): string[] {
  if (!lines.length) return [];
  const newKeysIn = keysBeyond(known);
  const texts = new Set(known);
  return lines.filter((line) => {
    const keys = newKeysIn(line);
    const isNew = keys.some((key) => /^\d/.test(key)) || !isTitle(keys.join(' '));
    return isNew || (mentionsStop(line) && !texts.has(line));
  });
}
