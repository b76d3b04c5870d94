/** Without case or accents, which few people type. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
}

/** The items whose folded text, at the same index, holds every word of the query. */
export function matching<Item>(
  items: readonly Item[],
  folded: readonly string[],
  query: string,
): Item[] {
  const wanted = fold(query).split(/[\s,]+/);
  return items.filter((_, index) => wanted.every((word) => folded[index]?.includes(word)));
}
