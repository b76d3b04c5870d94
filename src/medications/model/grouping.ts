export function addTo<K, V>(groups: Map<K, V[]>, key: K, item: V): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The results that are not undefined. Several times faster than `flatMap`, which counts in a long chart. */
export function mapDefined<T, R>(items: Iterable<T>, map: (item: T) => R | undefined): R[] {
  const results: R[] = [];
  for (const item of items) {
    const result = map(item);
    if (result !== undefined) results.push(result);
  }
  return results;
}

/** By code unit, so that the order is the same in every locale. */
export function compareText(one: string, other: string): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

/** Union-find: which items hang together through the pairs that were joined. */
export class Components<T> {
  readonly #parents = new Map<T, T>();

  rootOf(item: T): T {
    let root = item;
    for (let parent; (parent = this.#parents.get(root)) !== undefined;) root = parent;
    for (let step = item; step !== root;) {
      const next = this.#parents.get(step) as T;
      this.#parents.set(step, root);
      step = next;
    }
    return root;
  }

  makeRoot(item: T): void {
    const root = this.rootOf(item);
    if (root === item) return;
    this.#parents.delete(item);
    this.#parents.set(root, item);
  }

  join(one: T, other: T): void {
    const [root, otherRoot] = [this.rootOf(one), this.rootOf(other)];
    if (root !== otherRoot) this.#parents.set(otherRoot, root);
  }
}

/** Looks up a key that came from a record, which may well be "constructor". */
export function lookUp<T>(
  table: Readonly<Record<string, T>>,
  key: string | undefined,
): T | undefined {
  return key !== undefined && Object.hasOwn(table, key) ? table[key] : undefined;
}
