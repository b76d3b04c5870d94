/**
 * Which records of one patient are the same medicine.
 *
 * Evidence is weighed in rounds, the strongest first. A round joins everything that its evidence connects, unless
 * that would bring a contradiction together: then only what agrees in every fact is joined, so a vague record cannot
 * bridge two strengths. Evidence is looked up by key, never by comparing pairs, and no step depends on the order.
 */
import { combineFacts, type Facts, type Makeups } from '../substances/index.ts';
import { parseAddress } from '../fhir/index.ts';
import {
  addTo,
  Components,
  groupBy,
  unique,
  type Located,
  type MedicationRecord,
} from '../model/index.ts';
import { traitsOf, type Traits } from './traits.ts';

interface Member {
  readonly record: MedicationRecord;
  readonly traits: Traits;
}

/** Members that one piece of evidence connects. */
type Bond = readonly Member[];

function bondsBy(
  members: readonly Member[],
  keysOf: (member: Member) => readonly unknown[],
): Bond[] {
  const bonds = new Map<unknown, Member[]>();
  for (const member of members)
    for (const key of keysOf(member)) if (key) addTo(bonds, key, member);
  return [...bonds.values()].filter((bond) => bond.length > 1);
}

/** Two orders, or two statements, with unlike names are two medicines, and what they share is a prescription form. */
function namesOneMedicine(bond: Bond): boolean {
  const stems = new Map<string, string>();
  return bond.every(({ record: { kind }, traits: { stem } }) => {
    if (stem && !stems.has(kind)) stems.set(kind, stem);
    return !stem || stems.get(kind) === stem;
  });
}

function linkBonds(members: readonly Member[]): Bond[] {
  const linking = members.filter(({ record }) => record.basedOn.length);
  const byOrigin = new Map<Located, Member>(
    linking.length ? members.map((member) => [member.record.origin, member]) : [],
  );
  const derived = linking.flatMap((member) => {
    const sources = member.record.basedOn.flatMap((target) => byOrigin.get(target) ?? []);
    if (!namesOneMedicine(sources)) return [];
    return sources
      .filter(({ traits }) => combineFacts([traits.facts, member.traits.facts]))
      .map((source) => [member, source]);
  });
  return [
    ...derived,
    ...bondsBy(members, ({ record }) => record.identifiers).filter(namesOneMedicine),
  ];
}

/** A Medication that says nothing, or cannot be found, may be a stand-in that unlike medicines share. */
function medicationKey({ record: { product, origin, chartNumber }, traits }: Member): unknown {
  const { medication, missing, codings, ingredients } = product;
  if (medication && (codings.length || ingredients.length || !traits.stem)) return medication;
  if (!missing || missing.startsWith('#')) return undefined;
  const { base = origin.base, id } = parseAddress(missing);
  return `${chartNumber} ${base} ${id} ${traits.stem}`;
}

const ROUNDS: readonly ((members: readonly Member[]) => Bond[])[] = [
  linkBonds,
  (members) => bondsBy(members, ({ record }) => [record.treatment?.id]),
  (members) => bondsBy(members, (member) => [medicationKey(member)]),
  (members) => bondsBy(members, ({ traits }) => traits.codeSets),
  (members) => bondsBy(members, ({ traits }) => [traits.name]),
];

export function sameMedicines<Kind extends MedicationRecord>(
  records: readonly Kind[],
  makeups: Makeups,
): Kind[][] {
  const members: Member[] = records.map((record) => ({
    record,
    traits: traitsOf(record.product, makeups.of(record.product)),
  }));
  const medicines = new Components<Member>();
  const known = new Map<Member, Facts>();
  const factsOf = (root: Member): Facts => known.get(root) ?? root.traits.facts;
  const signature = (root: Member): string => [...factsOf(root)].sort().join(';');

  const merge = (roots: readonly Member[]): boolean => {
    const facts = combineFacts(roots.map(factsOf));
    if (!facts) return false;
    for (const root of roots) medicines.join(roots[0] as Member, root);
    known.set(medicines.rootOf(roots[0] as Member), facts);
    return true;
  };

  for (const bondsOf of ROUNDS) {
    const bonds = bondsOf(members).map((bond) =>
      unique(bond.map((member) => medicines.rootOf(member))),
    );
    const connected = new Components<Member>();
    for (const bond of bonds) for (const root of bond) connected.join(bond[0] as Member, root);

    for (const group of groupBy(bonds, (bond) => connected.rootOf(bond[0] as Member)).values()) {
      if (merge(unique(group.flat()))) continue;
      const alike = group.flatMap((bond) => [...groupBy(bond, signature).values()]);
      for (const roots of alike) merge(roots.map((root) => medicines.rootOf(root)));
    }
  }
  return [...groupBy(members, (member) => medicines.rootOf(member)).values()].map((group) =>
    group.map(({ record }) => record as Kind),
  );
}
