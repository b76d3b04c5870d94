/** A current order or report against another record that its substance was stopped or paused. */
import {
  findingOf,
  unique,
  type Finding,
  type MedicationRecord,
  type Medicine,
  type RecordDate,
  type Verdict,
} from '../../model/index.ts';
import {
  hasSameSubstances,
  mayBeSameWay,
  possibleMakeups,
  type Makeups,
} from '../../substances/index.ts';
import {
  before,
  hasClinicalReason,
  isDenial,
  isForHarm,
  isHold,
  isStoppedOrder,
  isSurelyAfter,
  latest,
  spokeOn,
  tookEffectOn,
  writtenOn,
} from '../stops.ts';
import type { CheckContext, EntryCheck } from './check.ts';
import { closestRelation, ProductIndex, wayOfRecord, type LiveEntry } from './entry-index.ts';
import { LOCAL_WAYS } from './holdings.ts';
import { isPaused } from './standing.ts';

type MaybeDate = RecordDate | undefined;

/** What says that an entry is taken. */
interface Taking {
  readonly isOrdered: boolean;
  /** When its newest order was written, or with no order, when it was last reported. */
  readonly since: MaybeDate;
}

/** How much of what an entry holds a stop names. */
type Reach = 'this-strength' | 'another-strength' | 'another-way' | 'one-ingredient';

/** An entry's holds, stops and reports of not taking it, but only those with no later order in the same entry. */
function lastStops({ list, flags, history, deciding }: Medicine): Verdict[] {
  if (list === 'planned') return [];
  if (list === 'active') {
    const holds = flags.includes('paused') ? history.filter(isHold) : [];
    return holds.filter(({ record }) => deciding.includes(record));
  }
  const newest = latest(
    history
      .filter(({ record }) => record.kind === 'request' && !record.givenByClinic)
      .map(writtenOn),
  );
  return history.filter(
    (one) =>
      (isDenial(one) && !before(spokeOn(one), newest)) ||
      ((isStoppedOrder(one) || isHold(one)) && !before(writtenOn(one), newest)),
  );
}

/** An entry's stops for harm that it does not show to have been followed by a new order. */
function harmfulStops({ history }: Medicine): Verdict[] {
  const stops = history.filter(isForHarm);
  if (!stops.length) return [];
  const orders = history.filter((one) => one.record.kind === 'request' && !isForHarm(one));
  const ordered = latest(orders.filter(({ record }) => !record.givenByClinic).map(writtenOn));
  return stops.filter((stop) => !isSurelyAfter(ordered, stop));
}

function takingOf(entry: LiveEntry): Taking | undefined {
  const current = entry.live.filter(
    ({ record, list }) => list === 'active' && !record.givenByClinic,
  );
  const orders = current.filter(({ record }) => record.kind === 'request');
  if (orders.length) return { isOrdered: true, since: latest(orders.map(writtenOn)) };
  const reports = current.filter(({ record }) => record.kind === 'statement');
  return reports.length ? { isOrdered: false, since: latest(reports.map(spokeOn)) } : undefined;
}

/** Undefined where the stop is about something else. A name with no strength stands for every strength. */
function reachOf({ record }: Verdict, entry: LiveEntry, makeups: Makeups): Reach | undefined {
  const makeup = makeups.of(record.product);
  const stopped = possibleMakeups(makeup);
  const relation = closestRelation(entry.makeups, stopped, makeups.table);
  const way = wayOfRecord(record);
  if (!mayBeSameWay(entry.way, way)) {
    const actOnWholeBody = !LOCAL_WAYS.includes(way) && !LOCAL_WAYS.includes(entry.way);
    return hasSameSubstances(relation) && actOnWholeBody ? 'another-way' : undefined;
  }
  if (hasSameSubstances(relation)) {
    const bothHaveStrength = makeup.hasStrength && entry.makeups.some((own) => own.hasStrength);
    return relation === 'same-product' || !bothHaveStrength ? 'this-strength' : 'another-strength';
  }
  const isWithin = stopped.some(({ parts }) =>
    entry.makeups.some((own) => parts.every((part) => own.parts.includes(part))),
  );
  return relation === 'shares-substance' && isWithin ? 'one-ingredient' : undefined;
}

function speaksAgainst(stop: Verdict, reach: Reach, { isOrdered, since }: Taking): boolean {
  // After a harm, a missing date is no comfort.
  if (isForHarm(stop)) return !isSurelyAfter(since, stop);
  if (reach === 'another-way') return false;
  const isLater = before(since, tookEffectOn(stop));
  // A combination that was ordered on the day of the stop, or after it, is what replaced the medicine.
  if (reach === 'one-ingredient') return isLater && hasClinicalReason(stop.record);
  if (isStoppedOrder(stop)) {
    // An order that was written while the stopped one ran is often the one that took over from it.
    return (
      before(since, writtenOn(stop)) ||
      (!isOrdered && reach === 'this-strength' && (isLater || !since))
    );
  }
  // To have stopped or paused 10 mg says nothing against 20 mg.
  return reach === 'this-strength' && (isLater || !since);
}

/** `stop` speaks against `records`. */
export function stoppedFinding(
  records: readonly MedicationRecord[],
  stop: MedicationRecord,
  kind: 'stopped' | 'held' = 'stopped',
): Finding {
  const date = stop.statusChanged ?? stop.recorded;
  const about = { other: stop, date, reason: stop.statusReason?.text };
  return findingOf(kind, { records, against: [stop], about });
}

export function stopCheck({ medicines, makeups }: CheckContext): EntryCheck {
  const index = new ProductIndex<{ stop: Verdict; from: string }>();
  for (const medicine of medicines) {
    for (const stop of unique([...harmfulStops(medicine), ...lastStops(medicine)]))
      index.add({ stop, from: medicine.key }, possibleMakeups(makeups.of(stop.record.product)));
  }

  return (entry) => {
    const taking = takingOf(entry);
    if (!taking) return [];
    return index.near(entry.makeups).flatMap(({ stop, from }) => {
      // Within an entry, the records that disagree are already its conflict, unless their dates hid that.
      const isOwn = from === entry.medicine.key;
      if (isOwn && (!isForHarm(stop) || entry.medicine.flags.includes('conflict'))) return [];
      if (stop.why === 'paused' && isPaused(entry)) return [];
      const reach = reachOf(stop, entry, makeups);
      if (!reach || !speaksAgainst(stop, reach, taking)) return [];
      return stoppedFinding(entry.records, stop.record, stop.why === 'paused' ? 'held' : 'stopped');
    });
  };
}
