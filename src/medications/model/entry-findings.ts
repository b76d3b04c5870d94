/** An entry's findings, and the released fields that derive from them. */
import { madeUrgent, type Finding } from './finding.ts';
import {
  FINDING_KINDS,
  type Flag,
  type NamedBy,
  type NamingKind,
  type Subjects,
} from './finding-kinds.ts';
import { groupBy, mapDefined, unique } from './grouping.ts';

/** A finding that names something, with what it names. */
export type Concern = {
  [Kind in NamingKind]: { readonly kind: Kind } & Pick<Subjects, NamedBy<Kind>>;
}[NamingKind];

export interface EntryFindings {
  /** In the order of their flags. What is found for one day is in that day's plan. */
  readonly findings: readonly Finding[];
  readonly flags: readonly Flag[];
  readonly concerns: readonly Concern[];
}

/** More sentences of one kind would bury the first. */
const MOST_OF_A_KIND = 3;

const FLAG_ORDER = Object.values(FINDING_KINDS).map((row) =>
  'flag' in row ? row.flag : undefined,
);

/** The findings that get a sentence. One that names something speaks for a vaguer one with the same flag. */
export function findingsToShow(findings: readonly Finding[]): Finding[] {
  const namingFlags = findings.filter(({ about }) => about).map(({ flag }) => flag);
  const telling = findings.filter(({ about, flag }) => about || !namingFlags.includes(flag));
  const byKind = groupBy(telling, ({ kind }) => kind);
  return [...byKind.values()].flatMap((same) => same.slice(0, MOST_OF_A_KIND));
}

export function entryFindings(found: readonly Finding[]): EntryFindings {
  const findings = found.toSorted(
    (one, other) => FLAG_ORDER.indexOf(one.flag) - FLAG_ORDER.indexOf(other.flag),
  );
  return {
    findings,
    flags: unique(mapDefined(findings, ({ flag }) => flag)),
    concerns: mapDefined(
      findingsToShow(findings),
      ({ kind, about }) => about && ({ kind, ...about } as Concern),
    ),
  };
}

export function withFindings<Entry extends EntryFindings>(
  entry: Entry,
  added: readonly Finding[],
): Entry {
  return added.length ? { ...entry, ...entryFindings([...entry.findings, ...added]) } : entry;
}

/** Raises the step of what leaves a dose open, where that dose must not be missed. */
export function withUrgency<Entry extends EntryFindings & { mustNotBeMissed?: boolean }>(
  entry: Entry,
): Entry {
  return entry.mustNotBeMissed ? { ...entry, ...entryFindings(madeUrgent(entry.findings)) } : entry;
}
