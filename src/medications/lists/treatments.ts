/**
 * Treatments that are kept as a chain of records. Nothing in the chain is ever changed: a new record stops, pauses or
 * replaces the earlier ones, which go on saying what they said.
 */
import {
  Components,
  groupBy,
  type Day,
  type MedicationRecord,
  type Verdict,
} from '../model/index.ts';
import { before } from './stops.ts';

const isLive = ({ list }: Verdict): boolean => list === 'active' || list === 'planned';
const isOrder = ({ kind, treatment }: MedicationRecord): boolean =>
  kind === 'request' && treatment?.role !== 'supply';

/** A stop repeats the start of the record that it ends, and gives the end. */
function ends(stop: MedicationRecord, record: MedicationRecord, today: Day): boolean {
  if (!stop.stop || !isOrder(stop)) return false;
  // To end a schedule leaves its agreement in force.
  if (stop.treatment?.role === 'schedule' && record.treatment?.role !== 'schedule') return false;
  const { start, end } = stop.period;
  if (stop.stop === 'cancelled') {
    return (
      isOrder(record) &&
      !record.stop &&
      record.period.start?.text === start?.text &&
      !before(stop.recorded, record.recorded)
    );
  }
  if (record.stop && !before(record.period.end, end)) return false;
  if (before(end, record.period.start) || before(stop.recorded, record.recorded)) return false;
  // Until its end the stop itself gives the directions, unless a schedule or the patient gives them.
  return record.treatment?.role === stop.treatment?.role && isOrder(record)
    ? true
    : (end?.last ?? '') < today;
}

/** A later agreement resumes a paused one, and a running schedule gives the doses of its agreement. */
function follows({ record: next, list }: Verdict, record: MedicationRecord): boolean {
  if (!isOrder(next) || next.stop === 'cancelled') return false;
  if (record.stop === 'on-hold')
    return list !== 'planned' && !next.stop && before(record.period.end, next.period.start);
  if (list !== 'active') return false;
  if (record.kind === 'statement')
    return (
      before(record.recorded, next.period.start) && !before(next.period.start, record.period.start)
    );
  const isScheduled = next.treatment?.role === 'schedule' && record.treatment?.role === 'agreement';
  return isScheduled && !record.dosages.some(({ dose }) => dose);
}

function settle(verdict: Verdict, chain: readonly Verdict[], today: Day): Verdict {
  const { record } = verdict;
  const others = chain.filter((other) => other !== verdict);
  if (record.treatment?.role === 'supply') {
    const hasAgreement = others.some((other) => other.record.treatment?.role !== 'supply');
    return hasAgreement
      ? { record, list: 'historical', why: 'supply-request', flags: [] }
      : verdict;
  }
  if (!isLive(verdict)) return verdict;
  const isEnded = others.some((other) => ends(other.record, record, today));
  return isEnded ? superseded(record) : verdict;
}

function superseded(record: MedicationRecord): Verdict {
  return { record, list: 'historical', why: 'superseded', flags: [] };
}

/** A later report of use replaces an earlier one. */
function isReportedAgain({ record }: Verdict, { record: later, list }: Verdict): boolean {
  const areReports =
    record.kind === 'statement' && later.kind === 'statement' && list !== 'planned';
  return (
    areReports &&
    before(record.recorded, later.recorded) &&
    before(record.period.start, later.period.start)
  );
}

/** Records of a chain are compared in pairs, so only this many of its newest count. */
const MAX_CHAIN = 500;

function settleChain(all: readonly Verdict[], today: Day): Verdict[] {
  const dateOf = ({ record }: Verdict): string =>
    (record.recorded ?? record.period.start)?.first ?? '';
  const sorted = all.toSorted((one, other) => dateOf(other).localeCompare(dateOf(one)));
  const chain = sorted.slice(0, MAX_CHAIN);
  const afterStops = chain.map((verdict) => settle(verdict, chain, today));
  const settled = afterStops.map((verdict) => {
    const isFollowed = (other: Verdict): boolean =>
      other !== verdict && (follows(other, verdict.record) || isReportedAgain(verdict, other));
    return verdict.list === 'active' && afterStops.some(isFollowed)
      ? superseded(verdict.record)
      : verdict;
  });
  return [...settled, ...sorted.slice(MAX_CHAIN).map((verdict) => settle(verdict, chain, today))];
}

/** Takes and returns the verdicts of one patient, grouped by medicine. */
export function applyTreatments(medicines: readonly Verdict[][], today: Day): readonly Verdict[][] {
  const chains = groupBy(
    medicines.flat().filter(({ record }) => record.treatment),
    ({ record }) => record.treatment?.id,
  );
  if (!chains.size) return medicines;
  const settled = new Map(
    [...chains.values()]
      .flatMap((chain) => settleChain(chain, today))
      .map((one) => [one.record, one]),
  );
  const groups = medicines.map((verdicts) => verdicts.map((one) => settled.get(one.record) ?? one));

  // A treatment's earlier products are its history. Two that are in use side by side stay two entries.
  const isOver = (group: readonly Verdict[]): boolean =>
    group.every(({ list }) => list === 'historical');
  const homes = new Map<string, Verdict[]>();
  const joined = new Components<Verdict[]>();
  for (const group of [...groups.filter((one) => !isOver(one)), ...groups.filter(isOver)]) {
    const ids = group.flatMap(({ record }) => record.treatment?.id ?? []);
    const home = ids.map((id) => homes.get(id)).find(Boolean);
    if (home && isOver(group)) joined.join(home, group);
    for (const id of ids) if (!homes.has(id)) homes.set(id, group);
  }
  return [...groupBy(groups, (group) => joined.rootOf(group)).values()].map((parts) =>
    parts.flat(),
  );
}
