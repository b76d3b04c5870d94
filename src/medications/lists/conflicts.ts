/** The ways in which the records of one medicine can disagree about taking it. */
import { asText } from '../fhir/index.ts';
import {
  isBefore,
  type MedicationRecord,
  type RecordDate,
  type Verdict,
  type Why,
} from '../model/index.ts';

/** A disagreement, and the records that are party to it besides the active ones. */
export interface Conflict {
  readonly why: Why;
  readonly against: readonly Verdict[];
}

type MaybeDate = RecordDate | undefined;

/** The statements that speak against taking a medicine. */
const DENIALS: readonly Why[] = ['not-taken', 'stopped', 'completed'];

const before = (one: MaybeDate, other: MaybeDate): boolean =>
  Boolean(one && other && isBefore(one, other));
const isOrder = ({ record }: Verdict): boolean => record.kind === 'request' && !record.doNotPerform;
const isStatement = ({ record }: Verdict): boolean => record.kind === 'statement';
const isPaused = ({ why }: Verdict): boolean => why === 'paused';
const writtenOn = ({ record }: Verdict): MaybeDate => record.recorded ?? record.period.start;

function latest(dates: readonly MaybeDate[]): MaybeDate {
  return dates.reduce(
    (most, date) => (date && (!most || isBefore(most, date)) ? date : most),
    undefined,
  );
}

/** When a statement last spoke. One about a finished course speaks of that course, however late it was entered. */
function spokeOn({ record: { status, recorded, period } }: Verdict): MaybeDate {
  if (status === 'active') return latest([recorded, period.start]);
  return (
    (status === 'completed' ? period.end : undefined) ??
    latest([recorded, period.end, period.start])
  );
}

function identityOf({ origin }: MedicationRecord): string | undefined {
  const id = origin.container ? undefined : asText(origin.resource.id);
  return id && `${origin.base} ${origin.type} ${id}`;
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
  const denials = verdicts.filter((one) => isStatement(one) && DENIALS.includes(one.why));

  if (orders.length) {
    const ordered = latest(orders.map(writtenOn));
    const against = denials.filter((denial) => !before(spokeOn(denial), ordered));
    const ownReport = orders.some(
      ({ record: { notTakenReport } }) => notTakenReport && !before(notTakenReport.date, ordered),
    );
    if (against.length || ownReport) return { why: 'prescribed-but-not-taken', against };
  } else if (running.length && !active.some(isOrder)) {
    const reported = latest(running.map(spokeOn));
    const oldOrders = verdicts.filter(isOrder);
    const newest = latest(oldOrders.map(writtenOn));
    const stops = oldOrders.filter(
      (order) =>
        (order.why === 'stopped' || order.why === 'cancelled') &&
        !before(writtenOn(order), newest) &&
        !before(order.record.period.end ?? order.record.statusChanged, reported),
    );
    if (stops.length) return { why: 'stopped-but-taken', against: stops };
    const later = denials.filter(
      (denial) => denial.why !== 'completed' && before(reported, spokeOn(denial)),
    );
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
