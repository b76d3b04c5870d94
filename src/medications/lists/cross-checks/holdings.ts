/** What a medicine brings into the body, by the names that the rules use. */
import { unique, valueIn, type Way } from '../../model/index.ts';
import type { Tables } from './check.ts';
import type { LiveEntry } from './entry-index.ts';
import { likelyWayOf } from './likely-way.ts';
import type { ListRow, WayRow } from './rule-data.ts';

/** One substance of a medicine, or a class that only its ATC code shows. */
export interface Holding {
  readonly key: string;
  /** That key, and the classes that it is in. */
  readonly names: readonly string[];
  /** False for a gel, drops and the like. */
  readonly reachesBlood: boolean;
}

/** Most medicines that are used in these ways barely reach the blood. */
export const LOCAL_WAYS: readonly (Way | undefined)[] = [
  'skin',
  'eye',
  'ear',
  'nose',
  'vagina',
  'inhaled',
];

/** Aspirin is an NSAID only at a dose for pain. Up to the first of these it is mostly for the heart, and below the second always. */
export const ASPIRIN_MG = { mostForHeart: 325, leastForPain: 250 };
const PAINKILLER_CLASSES = ['nsaids', 'salicylates'];
const PAINKILLER_PARTNERS = ['caffeine', 'codeine', 'paracetamol'];

export function isNamedIn(names: readonly string[], holding: Pick<Holding, 'names'>): boolean {
  return holding.names.some((name) => names.includes(name));
}

function isAspirinForPain(
  { records, medicine }: LiveEntry,
  substances: readonly string[],
): boolean {
  const dosages = records.flatMap(({ understood }) => understood);
  const amounts = [
    ...medicine.lead.product.strengths.map(({ amount }) => amount),
    ...dosages.flatMap(({ dose }) => dose ?? []),
  ];
  const mg = amounts.reduce((most, one) => Math.max(most, valueIn(one, { name: 'mg' }) ?? 0), 0);
  if (mg > ASPIRIN_MG.mostForHeart) return true;
  if (mg > 0 && mg < ASPIRIN_MG.leastForPain) return false;
  return (
    dosages.some(({ asNeeded }) => asNeeded) ||
    substances.some((one) => PAINKILLER_PARTNERS.includes(one))
  );
}

export function holdingsOf(entry: LiveEntry, tables: Tables): Holding[] {
  const { rules, makeups } = tables;
  const { table } = makeups;
  const all = unique(entry.makeups.flatMap(({ substances }) => substances));
  // The potassium of a bowel preparation is not what a rule on potassium is about.
  const substances = table.mainOf(all);
  const explained = all.flatMap((key) => table.classesOf(key));
  const byCode = unique(entry.makeups.flatMap(({ classes }) => classes)).filter(
    (name) => !explained.includes(name),
  );
  if (!substances.length && !byCode.length) return [];

  const classesOf = (key: string): readonly string[] =>
    key === 'aspirin' && !isAspirinForPain(entry, substances)
      ? table.classesOf(key).filter((name) => !PAINKILLER_CLASSES.includes(name))
      : table.classesOf(key);
  const way = likelyWayOf(entry, rules.localByName);
  return [...substances, ...byCode].map((key) => {
    const names = unique([key, table.familyOf(key), ...classesOf(key)]);
    const fits = ({ medicines, ways }: WayRow): boolean =>
      way !== undefined && ways.includes(way) && isNamedIn(medicines, { names });
    const reachesBlood = LOCAL_WAYS.includes(way)
      ? rules.absorbed.some(fits)
      : !rules.notAbsorbed.some(fits);
    return { key, names, reachesBlood };
  });
}

/** Whether something in it that reaches the blood is in one of the rows. */
export function holdsAnyOf(rows: readonly ListRow[], entry: LiveEntry, tables: Tables): boolean {
  return holdingsOf(entry, tables).some(
    (holding) =>
      holding.reachesBlood && rows.some(({ medicines }) => isNamedIn(medicines, holding)),
  );
}
