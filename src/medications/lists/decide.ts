/** The list for a medicine with several records. docs/lists.md gives the same table in words. */
import type { ListName, Verdict, Why } from '../model/index.ts';
import { conflictAmong, type Conflict } from './conflicts.ts';

export interface Decision {
  readonly list: ListName;
  readonly deciding: readonly Verdict[];
  /** Where the deciding records' own reason is not the entry's. */
  readonly why?: Why | undefined;
  /** The records that speak against taking it, where there is a conflict. */
  readonly against?: readonly Verdict[] | undefined;
}

/** A medicine's records, by what they say. */
interface Sorted {
  readonly active: readonly Verdict[];
  readonly avoid: readonly Verdict[];
  readonly review: readonly Verdict[];
  /** Those that could reverse the meaning of the others. */
  readonly overriding: readonly Verdict[];
  /** Prohibitions whose dates or status are unclear, and that may well be in force. */
  readonly doubtful: readonly Verdict[];
  readonly replaced: readonly Verdict[];
  readonly conflict: Conflict | undefined;
}

const isRequest = ({ record }: Verdict): boolean => record.kind === 'request';

/** For review, with the reason of the first of `causes`. */
const reviewFor = (causes: readonly Verdict[], ...others: (readonly Verdict[])[]): Decision => ({
  list: 'review',
  why: causes[0]?.why,
  deciding: [causes, ...others].flat(),
});

/** The first row that fits decides. A medicine that fits none is past. */
const ROWS: readonly ((sorted: Sorted) => Decision | false | undefined)[] = [
  ({ overriding, avoid, active }) => overriding.length > 0 && reviewFor(overriding, avoid, active),
  ({ doubtful, avoid, active }) =>
    doubtful.length > 0 && !avoid.length && reviewFor(doubtful, active),
  ({ conflict, active }) =>
    conflict && { list: 'review', ...conflict, deciding: [...active, ...conflict.against] },
  ({ avoid }) => avoid.length > 0 && { list: 'avoid', deciding: avoid },
  // Another current order outweighs a replacement. A report of taking it does not.
  ({ replaced, active }) =>
    replaced.length > 0 && !active.some(isRequest) && reviewFor(replaced, active),
  ({ active }) => active.length > 0 && { list: 'active', deciding: active },
  ({ review }) => review.length > 0 && { list: 'review', deciding: review },
];

/** Leaves out the records that `isMinor` picks, but only where an order remains. */
function besideAnOrder(active: Verdict[], isMinor: (verdict: Verdict) => boolean): Verdict[] {
  const rest = active.filter((verdict) => !isMinor(verdict));
  return rest.some(isRequest) ? rest : active;
}

function sort(verdicts: readonly Verdict[]): Sorted {
  const inList = (name: ListName): Verdict[] => verdicts.filter(({ list }) => list === name);
  const review = inList('review');
  // An order for a hospital, or an old course that may be finished, is no second set of directions.
  const forHome = besideAnOrder(inList('active'), ({ record }) => record.givenByClinic);
  const active = besideAnOrder(forHome, ({ flags }) => flags.includes('may-be-finished'));
  return {
    active,
    avoid: inList('avoid'),
    review,
    overriding: review.filter(({ why }) => why === 'not-understood' || why === 'suggested-stop'),
    doubtful: review.filter(({ record }) => record.doNotPerform),
    replaced: review.filter(({ why }) => why === 'replaced'),
    conflict: conflictAmong(verdicts, active),
  };
}

/** `verdicts` are newest first, and none is planned. */
export function decide(verdicts: readonly Verdict[]): Decision {
  const sorted = sort(verdicts);
  for (const row of ROWS) {
    const decision = row(sorted);
    if (decision) return decision;
  }
  // In a chain of records, the one that ended it says more than those that it replaced.
  const last = verdicts.find(({ why }) => why !== 'superseded' && why !== 'supply-request');
  return { list: 'historical', deciding: last ? [last] : verdicts.slice(0, 1) };
}
