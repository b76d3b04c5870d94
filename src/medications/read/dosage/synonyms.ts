/** Turns a table of keys and their codes and words, parted by spaces, into a look-up by any of them. */
export function bySynonym<Key extends string>(table: Readonly<Record<Key, string>>): ReadonlyMap<string, Key> {
  return new Map(
    Object.entries<string>(table).flatMap(([key, words]) =>
      words.split(/ +/).map((word) => [word, key as Key] as const),
    ),
  );
}

const MAX_REMEMBERED = 1000;

/** A lifetime's records repeat a few dozen units and routes, so each is worked out once. */
export function remembering<T>(work: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    if (results.has(text)) return results.get(text) as T;
    const result = work(text);
    if (results.size < MAX_REMEMBERED) results.set(text, result);
    return result;
  };
}
