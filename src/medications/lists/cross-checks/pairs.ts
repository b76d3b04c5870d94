/** Two medicines that are never meant together, that interact, or that do one job. */
import {
  addTo,
  findingOf,
  isBefore,
  unique,
  type Finding,
  type KindWith,
} from '../../model/index.ts';
import type { CheckContext, EntryCheck } from './check.ts';
import { MAX_COMPARED, type LiveEntry } from './entry-index.ts';
import { holdingsOf, isNamedIn, type Holding } from './holdings.ts';
import type { HarmRow } from './rule-data.ts';
import { isGivenByClinic, isOver, isPaused, wereOrderedTogether } from './standing.ts';

type PairKind = KindWith<{ flag: 'same-class' | 'interaction' }>;

/** What a table finds on `own`, beside a partner with which it fits a row. Undefined lets the pair pass. */
type KindOn = (own: LiveEntry, partner: LiveEntry) => PairKind | undefined;

interface Held {
  readonly entry: LiveEntry;
  readonly holding: Holding;
  /** The keys of all that the entry holds. */
  readonly keys: readonly string[];
}

/** Current, with no record against that. After a stop of warfarin, the apixaban that replaced it must stay due. */
const isSurelyTaken = ({ medicine: { list, flags } }: LiveEntry): boolean =>
  list === 'active' && !flags.includes('conflict');

const isOld = ({ medicine }: LiveEntry): boolean => medicine.flags.includes('old-record');

const neverTogether: KindOn = (own, partner) => {
  const both = [own, partner];
  if (both.every(isGivenByClinic)) return undefined;
  // Beside an entry that nobody has touched for years, the recent one is the one in use.
  const outdatesPartner = isOld(partner) && !isOld(own);
  const areBothInUse = both.every(isSurelyTaken) && !both.some(isGivenByClinic) && !outdatesPartner;
  return areBothInUse ? 'never-together' : 'maybe-together';
};
const interaction: KindOn = (...both) => (both.every(isGivenByClinic) ? undefined : 'interaction');
const sameJob: KindOn = (...both) => (both.some(isGivenByClinic) ? undefined : 'same-job');

function endsBefore({ medicine: one }: LiveEntry, { medicine: other }: LiveEntry): boolean {
  const [end, start] = [one.period.end, other.period.start];
  return end !== undefined && start !== undefined && isBefore(end, start);
}

/** What both medicines hold is left to the check for duplicates. */
function meet(one: Held, other: Held, { oftenMeant }: HarmRow): boolean {
  return (
    !one.keys.includes(other.holding.key) &&
    !other.keys.includes(one.holding.key) &&
    !endsBefore(one.entry, other.entry) &&
    !endsBefore(other.entry, one.entry) &&
    !(oftenMeant && wereOrderedTogether(one.entry, other.entry))
  );
}

/** For each name that a rule may use, the entries that hold something of that name. */
function indexOf(context: CheckContext): Map<string, Held[]> {
  const index = new Map<string, Held[]>();
  for (const entry of context.entries.filter((one) => !isPaused(one) && !isOver(one))) {
    const holdings = holdingsOf(entry, context);
    const keys = holdings.map(({ key }) => key);
    for (const holding of holdings) {
      const held = { entry, holding, keys };
      for (const name of holding.names) addTo(index, name, held);
    }
  }
  return index;
}

function sideOf(names: readonly string[], row: HarmRow, index: Map<string, Held[]>): Held[] {
  const { except = [], anyWay = [] } = row;
  return unique(names.flatMap((name) => index.get(name) ?? [])).filter(
    ({ holding }) =>
      !isNamedIn(except, holding) && (holding.reachesBlood || isNamedIn(anyWay, holding)),
  );
}

/** Each entry's findings, one for each other entry. */
class PairFindings {
  readonly #found = new Map<LiveEntry, Map<LiveEntry, Finding>>();

  of(entry: LiveEntry): Finding[] {
    return [...(this.#found.get(entry)?.values() ?? [])];
  }

  /** The first finding on a pair stands. */
  add(kindOn: KindOn, harm: string, one: LiveEntry, other: LiveEntry): void {
    const pair = [one.medicine.lead, other.medicine.lead] as const;
    const addOn = (own: LiveEntry, partner: LiveEntry): void => {
      const found = this.#found.get(own) ?? new Map<LiveEntry, Finding>();
      const kind = !found.has(partner) && found.size < MAX_COMPARED && kindOn(own, partner);
      if (!kind) return;
      const about = { other: partner.medicine.lead, pair, harm };
      const evidence = { records: own.records, against: partner.records, facts: [harm] };
      this.#found.set(own, found.set(partner, findingOf(kind, { ...evidence, about })));
    };
    addOn(one, other);
    addOn(other, one);
  }
}

export function pairCheck(context: CheckContext): EntryCheck {
  if (context.entries.length < 2) return () => [];
  const { rules } = context;
  const index = indexOf(context);
  const findings = new PairFindings();

  const apply = (rows: readonly HarmRow[], kindOn: KindOn): void => {
    for (const row of rows) {
      const ones = sideOf(row.one, row, index);
      const others = ones.length ? sideOf(row.other ?? row.one, row, index) : [];
      // Each medicine meets the first few of the other side, so the work is linear and no medicine is passed over.
      for (const [place, one] of ones.entries()) {
        for (const other of place < MAX_COMPARED ? others : others.slice(0, MAX_COMPARED)) {
          if (meet(one, other, row)) findings.add(kindOn, row.harm, one.entry, other.entry);
        }
      }
    }
  };
  apply(rules.neverTogether, neverTogether);
  apply(rules.sameJob, sameJob);
  apply(rules.interactions, interaction);
  return (entry) => findings.of(entry);
}
