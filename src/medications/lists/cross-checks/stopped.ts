/** A current order against a later record, in another entry, that its substance was stopped. */
import {
  findingOf,
  type Finding,
  type MedicationRecord,
  type Medicine,
  type Verdict,
} from '../../model/index.ts';
import { hasSameSubstances, mayBeSameWay, possibleMakeups } from '../../substances/index.ts';
import { before, isDenial, isStoppedOrder, latest, spokeOn, writtenOn } from '../stops.ts';
import type { CheckContext, EntryCheck } from './check.ts';
import { closestRelation, ProductIndex, wayOfRecord } from './entry-index.ts';

/** An entry's stops and reports of not taking it, but only those with no later order in the same entry. */
function lastStops({ list, history }: Medicine): Verdict[] {
  if (list === 'active' || list === 'planned') return [];
  const newest = latest(
    history
      .filter(({ record }) => record.kind === 'request' && !record.givenByClinic)
      .map(writtenOn),
  );
  return history.filter(
    (one) =>
      (isDenial(one) && !before(spokeOn(one), newest)) ||
      (isStoppedOrder(one) && !before(writtenOn(one), newest)),
  );
}

/** `stop` speaks against `records`. */
export function stoppedFinding(
  records: readonly MedicationRecord[],
  stop: MedicationRecord,
): Finding {
  const about = { other: stop, date: stop.recorded, reason: stop.statusReason?.text };
  return findingOf('stopped', { records, against: [stop], about });
}

export function stopCheck({ medicines, makeups }: CheckContext): EntryCheck {
  const index = new ProductIndex<{ stop: Verdict; from: Medicine }>();
  for (const from of medicines) {
    for (const stop of lastStops(from))
      index.add({ stop, from }, possibleMakeups(makeups.of(stop.record.product)));
  }

  return (entry) => {
    const orders = entry.live.filter(
      ({ record, list }) => record.kind === 'request' && list === 'active' && !record.givenByClinic,
    );
    if (!orders.length) return [];
    const ordered = latest(orders.map(writtenOn));

    const speaksAgainst = (stop: Verdict): boolean => {
      const makeup = makeups.of(stop.record.product);
      const relation = closestRelation(entry.makeups, possibleMakeups(makeup), makeups.table);
      if (!hasSameSubstances(relation) || !mayBeSameWay(entry.way, wayOfRecord(stop.record)))
        return false;
      if (isStoppedOrder(stop)) return before(ordered, writtenOn(stop));
      // To have stopped 10 mg says nothing against 20 mg, and a report from the day of the order may be about the one before it.
      const coversStrength =
        relation === 'same-product' ||
        !makeup.hasStrength ||
        !entry.makeups.some(({ hasStrength }) => hasStrength);
      return coversStrength && (!ordered || before(ordered, spokeOn(stop)));
    };
    return index
      .near(entry.makeups)
      .filter(({ stop, from }) => from !== entry.medicine && speaksAgainst(stop))
      .map(({ stop }) => stoppedFinding(entry.records, stop.record));
  };
}
