/** How two products relate. Merging, duplicates, prohibitions, allergies, stops and fills all rest on this. */
import { isWhollyKnown, type Facts, type Makeup } from './makeup.ts';
import type { SubstanceTable } from './table.ts';

/** From the closest. `same-substances` is another strength, or one that is not known. */
export const RELATIONS = [
  'same-product',
  'same-substances',
  'shares-substance',
  'unrelated',
] as const;
export type Relation = (typeof RELATIONS)[number];

/** All the facts together, or undefined if two of them contradict each other. */
export function combineFacts(all: readonly Facts[]): Facts | undefined {
  if (all.every((facts) => facts === all[0])) return all[0];
  const combined = new Map<string, string>();
  for (const facts of all) {
    for (const [key, value] of facts) {
      if ((combined.get(key) ?? value) !== value) return undefined;
      combined.set(key, value);
    }
  }
  return combined;
}

/** Two infusions do not share their saline in any way that matters, but two supplements share their vitamin D. */
export function sharedParts(one: Makeup, other: Makeup, table: SubstanceTable): string[] {
  const hasMainPart = ({ substances }: Makeup): boolean =>
    substances.some((part) => !table.isCommonplace(part));
  const ignoresMinor = hasMainPart(one) && hasMainPart(other);
  return one.parts.filter(
    (part) => other.parts.includes(part) && !(ignoresMinor && table.isCommonplace(part)),
  );
}

/** The keys of which two related products always have one in common, for an index. */
export function indexKeysOf({ parts, atcCodes, plainName }: Makeup): string[] {
  return [...parts, ...atcCodes, ...(plainName ? [plainName] : [])];
}

export function relationOf(one: Makeup, other: Makeup, table: SubstanceTable): Relation {
  const sameParts = one.parts.length > 0 && one.parts.join() === other.parts.join();
  const sameAtc = one.atcCodes.some((code) => other.atcCodes.includes(code));
  const sameName = one.plainName !== '' && one.plainName === other.plainName;
  // A code for "paracetamol, combinations" is shared by products that are known to differ.
  const bothKnown = [one, other].every(isWhollyKnown);
  if (sameParts || ((sameAtc || sameName) && !bothKnown)) {
    const sameStrength =
      one.hasStrength && other.hasStrength && combineFacts([one.facts, other.facts]);
    return sameStrength ? 'same-product' : 'same-substances';
  }
  return sameAtc || sharedParts(one, other, table).length ? 'shares-substance' : 'unrelated';
}

export function hasSameSubstances(relation: Relation): boolean {
  return relation === 'same-product' || relation === 'same-substances';
}

/**
 * Whether two products surely differ in what or how much they hold. Two writers name one strength in different units,
 * or add a pack's weight, and neither is a difference.
 */
export function surelyDiffer(one: Makeup, other: Makeup): boolean {
  const [held, otherHeld] = [one, other].map(({ facts }) => facts.get('substances'));
  if (held && otherHeld && held !== otherHeld) return true;
  const [fewer = [], more = []] = [one.strengths, other.strengths].sort(
    (a, b) => a.length - b.length,
  );
  const unitOf = (strength: string): string => strength.replace(/^\S+ /, '');
  const comparable = fewer.filter((strength) =>
    more.some((theirs) => unitOf(theirs) === unitOf(strength)),
  );
  if (comparable.some((strength) => !more.includes(strength))) return true;
  // The same numbers may belong to different ingredients.
  return (
    fewer.length > 1 && fewer.join() === more.join() && !combineFacts([one.facts, other.facts])
  );
}
