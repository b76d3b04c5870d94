/** Current medicines that hold the same substance. */
import {
  findingOf,
  unique,
  type Finding,
  type Side,
  type UnderstoodDosage,
  type SubstanceName,
} from '../../model/index.ts';
import {
  hasSameSubstances,
  mayBeSameWay,
  sharedParts,
  type Relation,
  type SubstanceTable,
} from '../../substances/index.ts';
import { areApart } from '../../dosage/index.ts';
import { areOppositeSides, sideNamed } from '../../lexicon/index.ts';
import { comparableDose } from '../regimens.ts';
import type { CheckContext, EntryCheck, Tables } from './check.ts';
import { closestRelation, ProductIndex, type LiveEntry } from './entry-index.ts';
import { holdsAnyOf } from './holdings.ts';
import { isGivenByClinic, isOver, isPaused, wereOrderedTogether } from './standing.ts';

const dosagesOf = ({ live }: LiveEntry): UnderstoodDosage[] =>
  live.flatMap(({ record }) => record.understood);

function isRegular(entry: LiveEntry): boolean {
  const dosages = dosagesOf(entry);
  return !dosages.length || dosages.some(({ asNeeded }) => !asNeeded);
}

/** Empty unless every dosage names its weekdays. */
function weekdaysOf(entry: LiveEntry): number[] {
  const lists = dosagesOf(entry).map(({ timing }) => timing.weekdays);
  return lists.every(({ length }) => length) ? lists.flat() : [];
}

/** The side of the body that all of an entry's dosages name. */
function sideOf(entry: LiveEntry): Side | undefined {
  const [side, ...others] = dosagesOf(entry).map((dosage) => dosage.side ?? sideNamed(dosage.site));
  return others.every((other) => other === side) ? side : undefined;
}

/** An injection or a patch acts on the whole body, wherever it is put. */
const actsWhereItIsPut = ({ way }: LiveEntry): boolean => way !== 'injected' && way !== 'patch';

type Exception = (one: LiveEntry, other: LiveEntry, relation: Relation) => boolean;

/** When two entries with the same substances are not one medicine twice. docs/cross-checks.md gives the same table in words. */
const MEANT_TOGETHER = {
  oneIsAsNeeded: (one, other) => !isRegular(one) || !isRegular(other),
  takenInDifferentWays: (one, other) => !mayBeSameWay(one.way, other.way),
  oneIsGivenByAClinic: (one, other) => [one, other].some(isGivenByClinic),
  twoStrengthsOrderedOnOneDay: (one, other, relation) =>
    relation === 'same-substances' &&
    [one, other].every(({ makeups }) => makeups.some(({ hasStrength }) => hasStrength)) &&
    wereOrderedTogether(one, other),
  anotherStrengthIsPaused: (one, other, relation) =>
    relation !== 'same-product' && [one, other].some(isPaused),
  onDifferentWeekdays: (one, other) => areApart(weekdaysOf(one), weekdaysOf(other)),
  onOppositeSides: (one, other) =>
    [one, other].every(actsWhereItIsPut) && areOppositeSides(sideOf(one), sideOf(other)),
} satisfies Record<string, Exception>;

/** The first dose that it names, as a weight where the strength gives one. */
function doseOf(entry: LiveEntry): string | undefined {
  const dose = comparableDose(dosagesOf(entry)[0]?.dose, entry.medicine.lead.product);
  return dose?.measure && JSON.stringify(dose);
}

/** Whether a pair doubles a substance for which the usual exceptions do not hold. */
function isAlwaysDoubled(one: LiveEntry, other: LiveEntry, tables: Tables): boolean {
  const { rules, makeups } = tables;
  const { takenInDifferentWays, onDifferentWeekdays, oneIsGivenByAClinic } = MEANT_TOGETHER;
  if (holdsAnyOf(rules.oneStrength, one, tables)) return !oneIsGivenByAClinic(one, other);
  const isWeekly = one.makeups.some(({ substances }) =>
    substances.some((key) => makeups.table.isWeekly(key)),
  );
  if (!isWeekly && !holdsAnyOf(rules.oneSchedule, one, tables)) return false;
  // Two strengths can make up one weekly dose, but then they are not each the whole of it.
  const isDoseRepeated = doseOf(one) !== undefined && doseOf(one) === doseOf(other);
  return takenInDifferentWays(one, other) || onDifferentWeekdays(one, other) || isDoseRepeated;
}

function areMeantTogether(
  one: LiveEntry,
  other: LiveEntry,
  relation: Relation,
  tables: Tables,
): boolean {
  if (MEANT_TOGETHER.anotherStrengthIsPaused(one, other, relation)) return true;
  const hasException = Object.values(MEANT_TOGETHER).some((applies) =>
    applies(one, other, relation),
  );
  return hasException && !isAlwaysDoubled(one, other, tables);
}

function sharedNames(one: LiveEntry, other: LiveEntry, table: SubstanceTable): SubstanceName[] {
  const parts = one.makeups.flatMap((own) =>
    other.makeups.flatMap((theirs) => sharedParts(own, theirs, table)),
  );
  const known = [...one.makeups, ...other.makeups].flatMap(({ substances }) =>
    substances.map((key) => table.familyOf(key)),
  );
  return unique(parts)
    .filter((part) => known.includes(part))
    .map((part) => (language) => table.substanceName(part, language));
}

function findingsOnPair(one: LiveEntry, other: LiveEntry, tables: Tables): Finding[] {
  const { table } = tables.makeups;
  const relation = closestRelation(one.makeups, other.makeups, table);
  // Two medicines that a clinic gives are left to the clinic to check.
  if (relation === 'unrelated' || (isGivenByClinic(one) && isGivenByClinic(other))) return [];
  const isDoubled = hasSameSubstances(relation) && !areMeantTogether(one, other, relation, tables);
  const evidence = { records: one.records, against: other.records };
  const { lead } = other.medicine;
  if (isDoubled) return [findingOf('duplicate', { ...evidence, about: { other: lead } })];
  const substances = sharedNames(one, other, table);
  return [findingOf('shared', { ...evidence, about: { other: lead, substances } })];
}

/** An entry for review counts too where one of its records is current, so that a conflict hides no duplicate. */
function isTakenNow(entry: LiveEntry): boolean {
  return !isOver(entry) && entry.live.some(({ list }) => list === 'active');
}

export function duplicateCheck({ entries, ...tables }: CheckContext): EntryCheck {
  const index = new ProductIndex<LiveEntry>();
  for (const entry of entries.filter(isTakenNow)) index.add(entry, entry.makeups);
  return (one) => {
    const others = isTakenNow(one) ? index.near(one.makeups).filter((other) => other !== one) : [];
    return others.flatMap((other) => findingsOnPair(one, other, tables));
  };
}
