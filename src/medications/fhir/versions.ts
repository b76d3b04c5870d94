/** Tells the copies and versions of one resource from different resources that share an id. */
import { compareText, groupBy, type Located } from '../model/index.ts';
import { asNumber, asObject, asText, isObject, isPresent } from './guards.ts';
import { MAX_DEPTH } from './unpack.ts';

/** Equal for equal content, whatever the order of keys, the sloppiness of types or the narrative. */
export function fingerprint(value: unknown, depth = 0): string {
  if (depth > MAX_DEPTH) return '';
  if (Array.isArray(value)) return value.map((item) => fingerprint(item, depth + 1)).join();
  if (!isObject(value)) return JSON.stringify(String(value));
  const keys = Object.keys(value).filter(
    (key) => isPresent(value[key]) && (depth || !/^(meta|text)$/.test(key)),
  );
  return `{${keys.sort().map((key) => key + fingerprint(value[key], depth + 1))}}`;
}

interface Copy {
  readonly located: Located;
  readonly content: string;
  readonly version: number | undefined;
  readonly updated: number | undefined;
}

function copyOf(located: Located, context: string): Copy {
  const meta = asObject(located.resource.meta);
  const updated = Date.parse(asText(meta?.lastUpdated) ?? '') || undefined;
  return {
    located,
    content: fingerprint(located.resource) + context,
    version: asNumber(meta?.versionId),
    updated,
  };
}

/** The copies that none is known to be newer than, by a stamp that all of them have. */
function newestBy(copies: Copy[], stamp: 'version' | 'updated'): Copy[] {
  if (copies.some((copy) => copy[stamp] === undefined)) return copies;
  const newest = copies.reduce((most, copy) => Math.max(most, copy[stamp] ?? 0), -Infinity);
  return copies.filter((copy) => copy[stamp] === newest);
}

export interface Likeness {
  /** Resources that differ in this are never versions of each other. */
  owner(located: Located): string;
  /** What a resource's content depends on beyond its own text. */
  context(located: Located): string;
}

/**
 * Maps each of several resources with one type and id to the one that stands for it: its newest version. Where
 * nothing says which is newer, both stay, since one could be another record altogether.
 */
export function settleVersions(
  namesakes: readonly Located[],
  likeness: Likeness,
): Map<Located, Located> {
  const standsFor = new Map<Located, Located>();
  const all = namesakes.map((located) => copyOf(located, likeness.context(located)));
  all.sort(
    (one, other) =>
      compareText(one.content, other.content) ||
      compareText(one.located.base ?? '~', other.located.base ?? '~'),
  );

  // Two servers count their ids apart, but an exact copy is a copy wherever it was kept. Not so for a bare Patient.
  const manyServers = new Set(namesakes.flatMap(({ base }) => base ?? [])).size > 1;
  const originals = groupBy(all, ({ content }) => content);
  const ownerOf = ({ located, content }: Copy): string => {
    const { base } =
      located.type === 'Patient' ? located : (originals.get(content)?.[0]?.located ?? located);
    return `${manyServers ? base : ''} ${likeness.owner(located)}`;
  };

  for (const copies of groupBy(all, ownerOf).values()) {
    // Two different resources cannot be the same version of one, whatever their times say.
    const byVersion = newestBy(copies, 'version');
    const sameContext =
      new Set(byVersion.map(({ located }) => likeness.context(located))).size === 1;
    const newest =
      sameContext || copies[0]?.version === undefined ? newestBy(byVersion, 'updated') : byVersion;
    const kept = groupBy(newest, (copy) => copy.content);
    for (const { located, content } of copies)
      standsFor.set(located, ((kept.get(content) ?? newest)[0] as Copy).located);
  }
  return standsFor;
}
