/** The ways in which the records of one medicine can disagree about taking it. docs/lists.md gives the table in words. */
import { asText } from '../fhir/index.ts';
import type { MedicationRecord, Verdict, Why } from '../model/index.ts';
import { before, isDenial, isStoppedOrder, latest, spokeOn, writtenOn } from './stops.ts';

export interface Conflict {
  readonly why: Why;
  /** The records that speak against the current ones. Empty where those disagree among themselves. */
  readonly against: readonly Verdict[];
}

/** The records of one medicine. */
interface Sides {
  readonly all: readonly Verdict[];
  readonly current: readonly Verdict[];
  /** The current ones that are not paused. */
  readonly running: readonly Verdict[];
  /** The running ones that are orders. */
  readonly orders: readonly Verdict[];
}

/** The records that speak against the current ones, or undefined where the rule finds no conflict. */
type Rule = (sides: Sides) => readonly Verdict[] | undefined;

const ifAny = (against: readonly Verdict[]): ReturnType<Rule> =>
  against.length ? against : undefined;
const isOrder = ({ record }: Verdict): boolean => record.kind === 'request' && !record.doNotPerform;
const isOnlyReported = ({ current, running }: Sides): boolean =>
  running.length > 0 && !current.some(isOrder);

const prohibitions: Rule = ({ all }) => ifAny(all.filter(({ list }) => list === 'avoid'));

/** A report that is not certainly older than the order counts, also where the order itself holds it. */
const denialsOfOrder: Rule = ({ all, orders }) => {
  if (!orders.length) return undefined;
  const ordered = latest(orders.map(writtenOn));
  const denials = all.filter((one) => isDenial(one) && !before(spokeOn(one), ordered));
  const holdsDenial = orders.some(
    ({ record: { notTakenReport } }) => notTakenReport && !before(notTakenReport.date, ordered),
  );
  return holdsDenial ? denials : ifAny(denials);
};

const stopsAfterOrder: Rule = ({ all, orders }) => {
  const ordered = latest(orders.map(writtenOn));
  return ifAny(all.filter((one) => isStoppedOrder(one) && before(ordered, writtenOn(one))));
};

const takenDifferently: Rule = ({ running, orders }) =>
  orders.length && running.some(({ record }) => record.notAsAgreed) ? [] : undefined;

/** The newest order was stopped, and the report of taking it is not from after its end. */
const stopsOfReported: Rule = (sides) => {
  if (!isOnlyReported(sides)) return undefined;
  const reported = latest(sides.running.map(spokeOn));
  const pastOrders = sides.all.filter(isOrder);
  const newest = latest(pastOrders.map(writtenOn));
  const stops = pastOrders.filter(
    (order) =>
      (order.why === 'stopped' || order.why === 'cancelled') &&
      !order.record.givenByClinic &&
      !before(writtenOn(order), newest) &&
      !before(order.record.period.end ?? order.record.statusChanged, reported),
  );
  return ifAny(stops);
};

const denialsAfterReport: Rule = (sides) => {
  if (!isOnlyReported(sides)) return undefined;
  const reported = latest(sides.running.map(spokeOn));
  return ifAny(sides.all.filter((one) => isDenial(one) && before(reported, spokeOn(one))));
};

const partlyPaused: Rule = ({ current, running }) =>
  running.length && running.length < current.length ? [] : undefined;

function addressOf({ origin, chartNumber }: MedicationRecord): string | undefined {
  const id = origin.container ? undefined : asText(origin.resource.id);
  return id && `${chartNumber} ${origin.base} ${origin.type} ${id}`;
}

/** Both copies of a record are kept only when nothing says which is newer. */
const pastCopies: Rule = ({ all, current }) => {
  const addresses = new Set(current.map(({ record }) => addressOf(record)).filter(Boolean));
  return ifAny(
    all.filter(({ list, record }) => list === 'historical' && addresses.has(addressOf(record))),
  );
};

/** The first row that fits decides. */
const ROWS: readonly (readonly [Rule, Why])[] = [
  [prohibitions, 'prescribed-and-prohibited'],
  [denialsOfOrder, 'prescribed-but-not-taken'],
  [stopsAfterOrder, 'stopped-later'],
  [takenDifferently, 'not-as-agreed'],
  [stopsOfReported, 'stopped-but-taken'],
  [denialsAfterReport, 'taken-and-not-taken'],
  [partlyPaused, 'paused-and-not'],
  [pastCopies, 'copies-differ'],
];

export function conflictAmong(
  all: readonly Verdict[],
  current: readonly Verdict[],
): Conflict | undefined {
  if (!current.length) return undefined;
  const running = current.filter(({ why }) => why !== 'paused');
  const sides = { all, current, running, orders: running.filter(isOrder) };
  for (const [rule, why] of ROWS) {
    const against = rule(sides);
    if (against) return { why, against };
  }
  return undefined;
}
