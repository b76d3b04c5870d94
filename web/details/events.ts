import {
  compareText,
  isFill,
  type Fill,
  type Medicine,
  type Verdict,
} from '../../src/medications/model/index.ts';

export type HistoryEvent = { readonly key: string; readonly day: string } & (
  { readonly verdict: Verdict } | { readonly fill: Fill }
);

/** An entry's records and fills together, newest first. */
export function eventsOf({ history, fills }: Medicine): HistoryEvent[] {
  const records = history
    .filter(({ record }) => !isFill(record))
    .map((verdict) => {
      const { key, recorded, period } = verdict.record;
      return { key, day: (period.start ?? recorded ?? period.end)?.first ?? '', verdict };
    });
  const filled = fills.map((fill) => ({ key: fill.key, day: fill.recorded?.first ?? '', fill }));
  return [...filled, ...records].sort((one, other) => compareText(other.day, one.day));
}
