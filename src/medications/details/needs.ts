/** Skips the details that a record cannot have. To parse and evaluate every path would take most of the time. */
import { MAX_DEPTH } from '../fhir/index.ts';
import { urlsOf } from '../guides/index.ts';
import type { DetailField, Profile } from '../profiles/index.ts';

/** Every member name and every text, at any depth. */
export function vocabularyOf(value: unknown, words = new Set<string>(), depth = 0): Set<string> {
  if (typeof value === 'string') return words.add(value.trim());
  if (typeof value !== 'object' || !value || depth > MAX_DEPTH) return words;
  for (const [name, member] of Object.entries(value))
    vocabularyOf(member, words.add(name), depth + 1);
  return words;
}

export function mayFind(
  { needs }: DetailField,
  { reading }: Profile,
  vocabulary: ReadonlySet<string>,
): boolean {
  const occurs = (name: string): boolean =>
    vocabulary.has(name) || urlsOf(name, reading).some((url) => vocabulary.has(url));
  return needs?.some(occurs) ?? true;
}
