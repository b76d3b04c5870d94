/** The ways in which records name one concept: in words, and by its codes in each system. */
export interface Synonyms {
  readonly words?: readonly string[];
  readonly ucum?: readonly string[];
  readonly hl7?: readonly string[];
  readonly edqm?: readonly string[];
  readonly snomed?: readonly string[];
  /** The NCI Thesaurus. */
  readonly nci?: readonly string[];
}

/** A look-up by any lower-case code, or by any word in the form that `plain` gives it. */
export function bySynonym<Key extends string>(
  table: Readonly<Record<Key, Synonyms>>,
  plain: (word: string) => string,
): ReadonlyMap<string, Key> {
  const keys = new Map<string, Key>();
  for (const key of Object.keys(table) as Key[]) {
    const { words = [], ...codes }: Synonyms = table[key];
    for (const word of words) keys.set(plain(word), key);
    for (const code of Object.values(codes).flat()) keys.set(code.toLowerCase(), key);
  }
  return keys;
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
