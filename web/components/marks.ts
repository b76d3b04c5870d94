import type { Medicine } from '../../src/medications/model/index.ts';
import { words } from '../state/index.ts';
import type { MARKS } from './warnings.ts';

/** The few words that stand for a light flag. */
export function markOf(flag: (typeof MARKS)[number], { concerns }: Medicine): string {
  const mark = words.page.entry.marks[flag];
  const age = flag === 'old-record' ? concerns.find((one) => one.kind === 'old') : undefined;
  return age ? words.page.labelled(mark, words.date(age.date)) : mark;
}
