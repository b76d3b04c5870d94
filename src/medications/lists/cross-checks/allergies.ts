/** Allergies, held against every medicine that is taken or planned. */
import { namesHarm } from '../../lexicon/index.ts';
import { findingOf, groupBy, type Finding, type KindWith } from '../../model/index.ts';
import type { Allergy } from '../../read/index.ts';
import type { SubstanceTable, WarningSubject } from '../../substances/index.ts';
import { allergenNameOf, allergensOf, classesByCode, isUnread } from './allergens.ts';
import type { CheckContext, EntryCheck, Tables } from './check.ts';
import type { LiveEntry } from './entry-index.ts';
import { isNamedIn } from './holdings.ts';
import { isEmptySubject, WarningIndex } from './warning-index.ts';

interface Warning {
  readonly allergy: Allergy;
  readonly kind: KindWith<{ flag: 'allergy-match' | 'allergy-related' }>;
}

type Index = WarningIndex<Warning>;

/** By the names that the rules use. An allergy to a class is one to each member. */
function namesOf({ substances, classes }: WarningSubject, table: SubstanceTable): string[] {
  const members = classes.flatMap((name) => table.membersOf(name));
  return [
    ...classes,
    ...members,
    ...substances,
    ...substances.flatMap((one) => table.classesOf(one)),
  ];
}

function addRelatives(
  index: Index,
  subjects: readonly WarningSubject[],
  [same, related]: readonly [Warning, Warning],
  { rules, makeups: { table } }: Tables,
): void {
  const names = subjects.flatMap((subject) => namesOf(subject, table));
  const spared = subjects.flatMap((subject) => subject.spared ?? []);
  for (const { one, other = one, withholds } of rules.allergies) {
    const relatives = [
      ...(isNamedIn(one, { names }) ? other : []),
      ...(isNamedIn(other, { names }) ? one : []),
    ];
    if (withholds) index.addRelatives(same, relatives, []);
    else index.addRelatives(related, relatives, spared);
  }
}

/** Nobody should hesitate over an adrenaline pen because a note on a peanut allergy names it. */
function withoutRemedies(subject: WarningSubject, { rules, makeups }: Tables): WarningSubject {
  const isSuspect = (key: string): boolean => {
    const names = [key, ...makeups.table.classesOf(key)];
    return !rules.remedies.some(({ medicines }) => isNamedIn(medicines, { names }));
  };
  const { substances, classes } = subject;
  return {
    ...subject,
    substances: substances.filter(isSuspect),
    classes: classes.filter(isSuspect),
  };
}

/**
 * What an allergy names in passing or in a note gives a warning, and withholds no dose. A note on a known allergen counts
 * only where it speaks of a reaction.
 */
function addMentions(index: Index, allergy: Allergy, tables: Tables): void {
  const { table } = tables.makeups;
  const noted: Warning = { allergy, kind: 'allergy-noted' };
  const texts = isUnread(allergy, table)
    ? [...allergy.remarks, ...allergy.reactions]
    : allergy.remarks.filter(namesHarm);
  const inNotes = texts.map((text) => table.inWarning(text));
  const inPassing = [...inNotes, ...allergensOf(allergy, table)].flatMap(
    ({ mentioned = [] }) => mentioned,
  );
  const subjects = [...inNotes, { substances: inPassing, classes: [] }].map((subject) =>
    withoutRemedies(subject, tables),
  );
  for (const subject of subjects) index.addSubject(noted, subject);
  addRelatives(index, subjects, [noted, noted], tables);
}

function addAllergy(index: Index, allergy: Allergy, tables: Tables): void {
  const { table } = tables.makeups;
  const same: Warning = { allergy, kind: 'allergy' };
  const related: Warning = { allergy, kind: 'allergy-related' };
  for (const text of allergy.subjects) {
    const subject = table.inWarning(text);
    if (isEmptySubject(subject)) index.addUnknown(same, text);
    else if (table.describesOtherAllergen(text))
      index.addSubject(same, withoutRemedies(subject, tables));
    else index.addSubject(same, subject);
  }
  index.addCodes(same, allergy.codings);

  const byCode = { substances: [], classes: classesByCode(allergy, table) };
  addRelatives(index, [...allergensOf(allergy, table), byCode], [same, related], tables);
  if (!allergy.resolved) addMentions(index, allergy, tables);
}

function findingOn(
  { records, medicine }: LiveEntry,
  { allergy, kind }: Warning,
  table: SubstanceTable,
): Finding {
  const { name, code, subjects, reactions, notes, remarks } = allergy;
  const coded = name ? undefined : { code, allergen: allergenNameOf(allergy, table) };
  const about = { allergy: name ?? code ?? '', ...(coded && { coded }) };
  const facts = [...(coded ? [about.allergy] : []), ...subjects, ...reactions, ...notes];
  if (kind === 'allergy') return findingOf(kind, { records, facts, about });
  return findingOf(kind, {
    records,
    facts: [...facts, ...remarks],
    about: { ...about, own: medicine.lead },
  });
}

export function allergyCheck(context: CheckContext): EntryCheck {
  const { table } = context.makeups;
  const index: Index = new WarningIndex(table);
  for (const allergy of context.allergies) addAllergy(index, allergy, context);

  return (entry) => {
    const covering = index.covering(entry);
    // Beside an allergy to the medicine itself, one to a relative says nothing more.
    const matches = covering.filter(({ kind }) => kind === 'allergy');
    const byAllergy = groupBy(matches.length ? matches : covering, ({ allergy }) => allergy);
    return [...byAllergy.values()].map(([first]) => findingOn(entry, first as Warning, table));
  };
}
