/** One concept's codes in each system. */
export interface Codes {
  readonly ucum?: readonly string[];
  readonly hl7?: readonly string[];
  readonly edqm?: readonly string[];
  readonly snomed?: readonly string[];
  /** The Dutch drug dictionary, whose records give a term's name in place of its code. */
  readonly gStandaard?: readonly string[];
  /** The NCI Thesaurus. */
  readonly nci?: readonly string[];
}

/** A look-up by any code, in lower case. */
export function byCode<Key extends string>(
  table: Readonly<Partial<Record<Key, Codes>>>,
): ReadonlyMap<string, Key> {
  const keys = new Map<string, Key>();
  for (const [key, codes] of Object.entries(table) as [Key, Record<string, string[]>][]) {
    for (const code of Object.values(codes).flat()) keys.set(code.toLowerCase(), key);
  }
  return keys;
}
