/** Whether an entry's directions are for now. */
import type { ListName, Medicine, Verdict } from './medicine.ts';

/** The lists, with paused medicines set apart from those to take. */
export type Standing = ListName | 'paused';

export function standingOf({ list, flags }: Pick<Medicine, 'list' | 'flags'>): Standing {
  return list === 'active' && flags.includes('paused') ? 'paused' : list;
}

/** A record's own verdict holds only as far as its entry's does: an active order beside a prohibition is in doubt. */
export function standingInHistory(verdict: Verdict, medicine: Medicine): Standing {
  if (medicine.deciding.includes(verdict.record)) return standingOf(medicine);
  return verdict.list === 'historical' ? 'historical' : 'review';
}
