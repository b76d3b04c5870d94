/** The list entries for the records of one medicine. docs/lists.md gives the same table in words. */
import { isStoppedOrder } from './stops.ts';
import {
  compareText,
  FLAGS,
  groupBy,
  type Flag,
  type ListName,
  type MedicationRecord,
  type Medicine,
  type RecordDate,
  type Span,
  type Verdict,
  type Why,
} from '../model/index.ts';
import { isNamed } from './classify.ts';
import { conflictAmong } from './conflicts.ts';
import { regimensOf } from './regimens.ts';

interface Decision {
  readonly list: ListName;
  readonly deciding: readonly Verdict[];
  /** Where the deciding records' own reason is not the entry's. */
  readonly why?: Why;
  readonly conflict?: boolean;
}

/** One renewal that is still valid, or one order to take at home, makes these untrue of the medicine. */
const FLAGS_OF_ALL: readonly Flag[] = [
  'prescription-expired',
  'may-be-finished',
  'given-by-clinic',
];

export function newestFirst(verdicts: readonly Verdict[]): Verdict[] {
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

/** Beside an order for the home, one for a hospital or clinic is no second set of directions. */
function forHome(active: Verdict[]): Verdict[] {
  const atHome = active.filter(({ record }) => !record.givenByClinic);
  return atHome.some(({ record }) => record.kind === 'request') ? atHome : active;
}

/** An old course that may be finished is history once a newer record is in force. */
function withoutFinished(active: Verdict[]): Verdict[] {
  const running = active.filter(({ flags }) => !flags.includes('may-be-finished'));
  return running.some(({ record }) => record.kind === 'request') ? running : active;
}

/** The first row that fits decides. `verdicts` are newest first, and none is planned. */
function decide(verdicts: readonly Verdict[]): Decision {
  const inList = (name: ListName): Verdict[] => verdicts.filter(({ list }) => list === name);
  const [active, review, avoid] = [
    withoutFinished(forHome(inList('active'))),
    inList('review'),
    inList('avoid'),
  ];

  const grave = review.filter(({ why }) => why === 'not-understood' || why === 'suggested-stop');
  if (grave[0])
    return { list: 'review', why: grave[0].why, deciding: [...grave, ...avoid, ...active] };

  // A prohibition whose dates make no sense may well be in force.
  const doubtful = review.filter(({ record }) => record.doNotPerform);
  if (doubtful[0] && !avoid.length)
    return { list: 'review', why: doubtful[0].why, deciding: [...doubtful, ...active] };

  const conflict = conflictAmong(verdicts, active);
  if (conflict)
    return {
      list: 'review',
      why: conflict.why,
      conflict: true,
      deciding: [...active, ...conflict.against],
    };
  if (avoid.length) return { list: 'avoid', deciding: avoid };

  // A report of taking it does not outweigh its replacement; another live order does.
  const replaced = review.filter(({ why }) => why === 'replaced');
  if (replaced.length && !active.some(({ record }) => record.kind === 'request')) {
    return { list: 'review', why: 'replaced', deciding: [...replaced, ...active] };
  }
  if (active.length) return { list: 'active', deciding: active };
  if (review.length) return { list: 'review', deciding: review };
  // In a chain of records, the one that ended it says more than those that it replaced.
  const last = verdicts.find(({ why }) => why !== 'superseded' && why !== 'supply-request');
  return { list: 'historical', deciding: last ? [last] : verdicts.slice(0, 1) };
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

export function entryOf(
  history: readonly Verdict[],
  { list, deciding: parties, why, conflict }: Decision,
): Medicine {
  const isParty = new Set(parties);
  const verdicts = history.filter((verdict) => isParty.has(verdict));
  const deciding = verdicts.map(({ record }) => record);
  const regimens = regimensOf(deciding);
  const orders = verdicts.filter(({ record }) => record.kind === 'request');
  const first = (orders.find(
    (order) => order.list === 'active' && order.why !== 'paused' && order.why !== 'reported',
  ) ??
    orders[0] ??
    verdicts[0]) as Verdict;
  const named = [first, ...verdicts, ...history].find(({ record }) => isNamed(record));

  const stop = why === 'stopped-later' ? verdicts.find(isStoppedOrder) : undefined;

  const holds = (flag: Flag): boolean => {
    const has = ({ flags }: Verdict): boolean => flags.includes(flag);
    if (flag === 'unnamed') return !named;
    if (flag === 'several-directions')
      return regimens.length > 1 && (list === 'active' || list === 'planned');
    if (flag === 'conflict' && conflict) return true;
    if (flag === 'paused' && list === 'review') return false;
    return FLAGS_OF_ALL.includes(flag)
      ? (orders.length ? orders : verdicts).every(has)
      : verdicts.some(has);
  };

  return {
    key: history.reduce(
      (least, { record }) => (record.key < least ? record.key : least),
      first.record.key,
    ),
    patient: first.record.patient,
    list,
    why: why ?? first.why,
    flags: FLAGS.filter(holds),
    concerns: stop ? [{ kind: 'stopped', other: stop.record }] : [],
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
  const steps = regimensOf(planned.map(({ record }) => record)).length > 1;
  const ends = prohibitions.map(({ record }) => record.period.end?.last ?? '9999');
  return [
    ...groupBy(planned, ({ record }) => (steps ? record.period.start?.text : '')).values(),
  ].map((verdicts) => {
    const start = spanOf(verdicts.map(({ record }) => record)).start?.first ?? '';
    return entryOf(verdicts, {
      list: 'planned',
      deciding: verdicts,
      conflict: ends.some((end) => end >= start),
    });
  });
}

export function entriesOf(verdicts: readonly Verdict[]): Medicine[] {
  const sorted = newestFirst(verdicts);
  const planned = sorted.filter(({ list }) => list === 'planned');
  const rest = sorted.filter(({ list }) => list !== 'planned');
  return [
    ...(rest.length ? [entryOf(rest, decide(rest))] : []),
    ...(planned.length
      ? plannedEntries(
          planned,
          rest.filter(({ list }) => list === 'avoid'),
        )
      : []),
  ];
}
