/** The entry for dispenses that belong to no order. It never has a dose. */
import type { Day, Fill, Medicine, Verdict } from '../model/index.ts';
import { isRecentFill } from './ageing.ts';
import { classify } from './classify.ts';
import { entryOf } from './entries.ts';

/** In a chain of records, the pharmacy's directions are an agreement with a period of its own. */
const isAgreement = ({ givesDirections, treatment }: Fill): boolean =>
  givesDirections && treatment !== undefined;

function verdictOn(fill: Fill, today: Day): Verdict {
  const { completed, recorded, days, status } = fill;
  const verdict = { record: fill, flags: ['filled-only' as const] };
  if (isAgreement(fill)) {
    const { list, why, flags } = classify(fill, today);
    return {
      record: fill,
      list,
      why: why === 'prescribed' ? 'filled' : why,
      flags: [...verdict.flags, ...flags],
    };
  }
  // A fill that is being prepared, or is owed, also suggests that the medicine is in use.
  const isPending = status === 'active' || status === 'unknown' || status === 'on-hold';
  if (!completed && !isPending) return { ...verdict, list: 'historical', why: 'not-filled' };
  return !recorded || isRecentFill(recorded, days, today)
    ? { ...verdict, list: 'review', why: 'filled' }
    : { ...verdict, list: 'historical', why: 'filled-long-ago' };
}

/** The newest agreement that has begun decides. A stop repeats the start of the one that it ends. */
function decidingAgreement(history: readonly Verdict[]): Verdict | undefined {
  const startOf = ({ record }: Verdict): string => record.period.start?.first ?? '';
  const begun = history.filter(
    ({ record, list }) => isAgreement(record as Fill) && list !== 'planned',
  );
  return begun.sort(
    (one, other) =>
      startOf(other).localeCompare(startOf(one)) ||
      Number(Boolean(other.record.stop)) - Number(Boolean(one.record.stop)),
  )[0];
}

/** `fills` are of one product, newest first. */
export function filledOnly(fills: readonly Fill[], today: Day): Medicine {
  const history = fills.map((fill) => verdictOn(fill, today));
  const first =
    decidingAgreement(history) ??
    history.find(({ list }) => list !== 'historical') ??
    (history[0] as Verdict);
  return { ...entryOf(history, { list: first.list, deciding: [first] }), fills };
}
