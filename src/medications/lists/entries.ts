/** The list entries for the records of one medicine. */
import {
  compareText,
  entryFindings,
  findingOf,
  groupBy,
  unique,
  type Finding,
  type ListName,
  type MedicationRecord,
  type Medicine,
  type RecordDate,
  type RecordKind,
  type Span,
  type Verdict,
} from '../model/index.ts';
import { isShortCourse } from './ageing.ts';
import { isNamed } from './classify.ts';
import { stoppedFinding } from './cross-checks/stopped.ts';
import { decide, type Decision } from './decide.ts';
import { regimensOf } from './regimens.ts';
import { before, latest, writtenOn } from './stops.ts';

/** An entry's records, once its list is decided. */
interface Decided {
  readonly list: ListName;
  readonly verdicts: readonly Verdict[];
  /** The deciding orders, or all deciding records where none is an order. */
  readonly leading: readonly Verdict[];
}

type Condition = (entry: Decided, kind: RecordKind) => boolean;

const holdsForAll: Condition = ({ leading }, kind) =>
  leading.every(({ flags }) => flags.includes(kind));

/** A supply may be renewed with no new order, so a later report of taking it outweighs that it ran out. A course just ends. */
function isStillReported({ verdicts, leading }: Decided): boolean {
  const ordered = latest(leading.map(writtenOn));
  return (
    !leading.some(({ record }) => isShortCourse(record)) &&
    verdicts.some(({ record }) => record.kind === 'statement' && before(ordered, record.recorded))
  );
}

/** A finding on one deciding record holds for its entry, unless a row here sets a condition. */
const CONDITIONS: Partial<Record<RecordKind, Condition>> = {
  // One valid renewal, or one order to take at home, makes these untrue of the medicine.
  'prescription-expired': holdsForAll,
  'may-be-finished': (entry, kind) => holdsForAll(entry, kind) && !isStillReported(entry),
  'given-by-clinic': holdsForAll,
  paused: ({ list }) => list !== 'review',
  // Any record of the entry may name it, so `entryOf` looks at them all.
  unnamed: () => false,
};

const recordsOf = (verdicts: readonly Verdict[]): MedicationRecord[] =>
  verdicts.map(({ record }) => record);

function newestFirst(verdicts: readonly Verdict[]): Verdict[] {
  const dateOf = ({ period, recorded }: MedicationRecord): RecordDate | undefined =>
    period.start ?? recorded ?? period.end;
  return verdicts.toSorted(({ record: one }, { record: other }) => {
    const [date, otherDate] = [dateOf(one), dateOf(other)];
    return (
      compareText(otherDate?.first ?? '', date?.first ?? '') ||
      (otherDate?.instant ?? 0) - (date?.instant ?? 0) ||
      compareText(one.key, other.key)
    );
  });
}

/** From the earliest known start to the latest end; open if any record is. */
function spanOf(records: readonly MedicationRecord[]): Span {
  let { start, end } = records[0]?.period ?? {};
  for (const { period } of records) {
    if (period.start && (!start || period.start.first < start.first)) start = period.start;
    if (end && (!period.end || period.end.last > end.last)) end = period.end;
  }
  return { start, end };
}

function findingsOfRecords(entry: Decided): Finding[] {
  return unique(entry.verdicts.flatMap(({ flags }) => flags))
    .filter((kind) => CONDITIONS[kind]?.(entry, kind) ?? true)
    .map((kind) => {
      const flagged = entry.verdicts.filter(({ flags }) => flags.includes(kind));
      return findingOf(kind, { records: recordsOf(flagged) });
    });
}

function conflictFindings({ why, deciding, against }: Decision): Finding[] {
  if (!against) return [];
  const opposed = new Set(against);
  const records = recordsOf(deciding.filter((verdict) => !opposed.has(verdict)));
  const [stop] = why === 'stopped-later' ? against : [];
  const finding = stop ? stoppedFinding(records, stop.record) : findingOf('conflict', { records });
  return [{ ...finding, against: recordsOf(against) }];
}

const isOrderInForce = ({ list, why }: Verdict): boolean =>
  list === 'active' && why !== 'paused' && why !== 'reported';

export function entryOf(history: readonly Verdict[], decision: Decision): Medicine {
  const { list, why } = decision;
  const isDeciding = new Set(decision.deciding);
  const verdicts = history.filter((verdict) => isDeciding.has(verdict));
  const deciding = recordsOf(verdicts);
  const regimens = regimensOf(deciding);
  const orders = verdicts.filter(({ record }) => record.kind === 'request');
  const leading = orders.length ? orders : verdicts;
  const first = (orders.find(isOrderInForce) ?? leading[0]) as Verdict;
  const named = [first, ...verdicts, ...history].find(({ record }) => isNamed(record));

  const findings = [
    ...findingsOfRecords({ list, verdicts, leading }),
    ...conflictFindings(decision),
  ];
  if (regimens.length > 1 && (list === 'active' || list === 'planned'))
    findings.push(findingOf('several-directions', { records: regimens.flat() }));
  if (!named) findings.push(findingOf('unnamed', { records: deciding }));

  return {
    key: history.reduce(
      (least, { record }) => (record.key < least ? record.key : least),
      first.record.key,
    ),
    patient: first.record.patient,
    list,
    why: why ?? first.why,
    ...entryFindings(findings),
    substances: [],
    fills: [],
    lead: (named ?? first).record,
    deciding,
    regimens,
    history,
    period: spanOf(deciding),
  };
}

/** Planned records stand apart, so that next week's change shows beside today's dose. */
function plannedEntries(planned: readonly Verdict[], prohibitions: readonly Verdict[]): Medicine[] {
  // Different directions from different days are steps, and each needs its own date.
  const areSteps = regimensOf(recordsOf(planned)).length > 1;
  const byStart = groupBy(planned, ({ record }) => (areSteps ? record.period.start?.text : ''));
  return [...byStart.values()].map((verdicts) => {
    const start = spanOf(recordsOf(verdicts)).start?.first ?? '';
    const covering = prohibitions.filter(
      ({ record }) => (record.period.end?.last ?? start) >= start,
    );
    const against = covering.length ? covering : undefined;
    return entryOf(verdicts, { list: 'planned', deciding: verdicts, against });
  });
}

export function entriesOf(verdicts: readonly Verdict[]): Medicine[] {
  const sorted = newestFirst(verdicts);
  const planned = sorted.filter(({ list }) => list === 'planned');
  const rest = sorted.filter(({ list }) => list !== 'planned');
  const prohibitions = rest.filter(({ list }) => list === 'avoid');
  return [
    ...(rest.length ? [entryOf(rest, decide(rest))] : []),
    ...(planned.length ? plannedEntries(planned, prohibitions) : []),
  ];
}
