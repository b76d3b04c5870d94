/** The ways in which the records of one medicine can disagree about taking it. */
import { before, isDenial, isStoppedOrder, latest, spokeOn, writtenOn } from './stops.ts';
import { asText } from '../fhir/index.ts';
import { type MedicationRecord, type Verdict, type Why } from '../model/index.ts';

/** A disagreement, and the records that are party to it besides the active ones. */
export interface Conflict {
  readonly why: Why;
  readonly against: readonly Verdict[];
}

const isOrder = ({ record }: Verdict): boolean => record.kind === 'request' && !record.doNotPerform;

const isPaused = ({ why }: Verdict): boolean => why === 'paused';
function identityOf({ origin, chartNumber }: MedicationRecord): string | undefined {
  const id = origin.container ? undefined : asText(origin.resource.id);
  return id && `${chartNumber} ${origin.base} ${origin.type} ${id}`;
}

/** The first conflict among a medicine's records, of which `active` are in that list. */
export function conflictAmong(
  verdicts: readonly Verdict[],
  active: readonly Verdict[],
): Conflict | undefined {
  if (!active.length) return undefined;
  const prohibitions = verdicts.filter(({ list }) => list === 'avoid');
  if (prohibitions.length) return { why: 'prescribed-and-prohibited', against: prohibitions };

  const running = active.filter((verdict) => !isPaused(verdict));
  const orders = running.filter(isOrder);
  const denials = verdicts.filter(isDenial);

  if (orders.length) {
    const ordered = latest(orders.map(writtenOn));
    const against = denials.filter((denial) => !before(spokeOn(denial), ordered));
    const ownReport = orders.some(
      ({ record: { notTakenReport } }) => notTakenReport && !before(notTakenReport.date, ordered),
    );
    if (against.length || ownReport) return { why: 'prescribed-but-not-taken', against };
    const stops = verdicts.filter((one) => isStoppedOrder(one) && before(ordered, writtenOn(one)));
    if (stops.length) return { why: 'stopped-later', against: stops };
    if (running.some(({ record }) => record.notAsAgreed))
      return { why: 'not-as-agreed', against: [] };
  } else if (running.length && !active.some(isOrder)) {
    const reported = latest(running.map(spokeOn));
    const oldOrders = verdicts.filter(isOrder);
    const newest = latest(oldOrders.map(writtenOn));
    const stops = oldOrders.filter(
      (order) =>
        (order.why === 'stopped' || order.why === 'cancelled') &&
        !order.record.givenByClinic &&
        !before(writtenOn(order), newest) &&
        !before(order.record.period.end ?? order.record.statusChanged, reported),
    );
    if (stops.length) return { why: 'stopped-but-taken', against: stops };
    const later = denials.filter((denial) => before(reported, spokeOn(denial)));
    if (later.length) return { why: 'taken-and-not-taken', against: later };
  }

  if (running.length && running.length < active.length)
    return { why: 'paused-and-not', against: [] };

  // Two copies of one record, with nothing to say which is newer.
  const live = new Set(active.map(({ record }) => identityOf(record)).filter(Boolean));
  const copies = verdicts.filter(
    ({ list, record }) => list === 'historical' && live.has(identityOf(record)),
  );
  return copies.length ? { why: 'copies-differ', against: copies } : undefined;
}
