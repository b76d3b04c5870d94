import { fold } from '../../src/medications/lexicon/index.ts';

/** The items whose folded text, at the same index, holds every word of the query. */
export function matching<Item>(
  items: readonly Item[],
  folded: readonly string[],
  query: string,
): Item[] {
  const wanted = fold(query).split(/[\s,]+/);
  return items.filter((_, index) => wanted.every((word) => folded[index]?.includes(word)));
}
