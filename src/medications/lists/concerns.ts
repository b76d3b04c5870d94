import {
  CONCERN_FLAGS,
  FLAGS,
  groupBy,
  type Concern,
  type Flag,
  type Medicine,
} from '../model/index.ts';

/** More sentences of one kind would bury the first. */
const MOST_OF_A_KIND = 3;

/** The entry with these concerns added, and their flags. */
export function withConcerns(medicine: Medicine, added: readonly Concern[]): Medicine {
  if (!added.length) return medicine;
  const byKind = groupBy([...medicine.concerns, ...added], ({ kind }) => kind);
  const flags = new Set<Flag>([
    ...medicine.flags,
    ...[...byKind.keys()].map((kind) => CONCERN_FLAGS[kind]),
  ]);
  return {
    ...medicine,
    flags: FLAGS.filter((flag) => flags.has(flag)),
    concerns: [...byKind.values()].flatMap((concerns) => concerns.slice(0, MOST_OF_A_KIND)),
  };
}
