import { unique } from '../model/index.ts';
import type { Lexicon, Phrases, Table } from './lexicon.ts';

// A folder with a two-letter name is a language.
const FOLDERS = import.meta.glob<Lexicon>('./??/index.ts', { eager: true, import: 'lexicon' });

const isEnglish = ({ language }: Lexicon): number => Number(language === 'en');

/** English is first: a text that two languages explain equally well is read in the earlier. */
export const LEXICONS: readonly Lexicon[] = Object.values(FOLDERS).sort(
  (one, other) => isEnglish(other) - isEnglish(one),
);

/** The lexicon for a tag such as "de-CH". */
export function lexiconFor(tag: string): Lexicon | undefined {
  return LEXICONS.find(({ language }) => tag.toLowerCase().startsWith(language));
}

export function rowsOf<Key extends string>(table: Table<Key>): [Key, Phrases][] {
  return Object.entries(table) as [Key, Phrases][];
}

/** One list from every language, for a field whose language is not known. */
export function allWords(pick: (lexicon: Lexicon) => Phrases): string[] {
  return unique(LEXICONS.flatMap(pick));
}

/** The rows of one table from every language. */
export function allRows<Key extends string>(
  pick: (lexicon: Lexicon) => Table<Key>,
): [Key, Phrases][] {
  return LEXICONS.flatMap((lexicon) => rowsOf(pick(lexicon)));
}
