/** Whether an entry's directions are for now, and the label that they must carry when they are not. */
import type { Catalogue } from '../languages/catalogue.ts';
import type { ListName, Medicine, Verdict } from './medicine.ts';
import type { MedicationRecord } from './record.ts';

/** The lists, with paused medicines set apart from those to take. */
export type Standing = ListName | 'paused';

export function standingOf({ list, flags }: Pick<Verdict, 'list' | 'flags'>): Standing {
  return list === 'active' && flags.includes('paused') ? 'paused' : list;
}

export function headingOf(standing: Standing, { lists, page }: Catalogue): string {
  return standing === 'paused' ? page.list.paused : lists.headings[standing];
}

/** Undefined only for directions that are to be followed now. */
export function frameOf(
  record: MedicationRecord | undefined,
  standing: Standing,
  { page }: Catalogue,
): string | undefined {
  if (record?.doNotPerform) return page.entry.frames.avoid;
  return standing === 'active' ? undefined : page.entry.frames[standing];
}

/** A record's own verdict holds only as far as its entry's does: an active order beside a prohibition is in doubt. */
export function standingInHistory(verdict: Verdict, medicine: Medicine): Standing {
  if (medicine.deciding.includes(verdict.record)) return standingOf(medicine);
  return verdict.list === 'historical' ? 'historical' : 'review';
}
