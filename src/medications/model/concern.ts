import type { RecordDate } from './calendar.ts';
import type { Flag } from './flags.ts';
import type { MedicationRecord } from './record.ts';

/** A substance's name in a language. */
export type SubstanceName = (language: string) => string;

/** What lies behind a flag whose sentence names another medicine, a substance, an allergy or a date. */
export type Concern =
  | {
      readonly kind: 'duplicate' | 'prohibited' | 'stopped' | 'supplied';
      readonly other: MedicationRecord;
    }
  | {
      readonly kind: 'shared';
      readonly other: MedicationRecord;
      readonly substances: readonly SubstanceName[];
    }
  | { readonly kind: 'allergy'; readonly allergy: string }
  | { readonly kind: 'weekly'; readonly substance: SubstanceName }
  | { readonly kind: 'old'; readonly date: RecordDate };

export const CONCERN_FLAGS = {
  duplicate: 'possible-duplicate',
  shared: 'shares-substance',
  prohibited: 'conflict',
  stopped: 'conflict',
  supplied: 'supplied-differently',
  allergy: 'allergy-match',
  weekly: 'usually-weekly',
  old: 'old-record',
} as const satisfies Record<Concern['kind'], Flag>;

/** The flags that can stand without a concern, and so have a sentence of their own. */
export type PlainFlag = Exclude<Flag, (typeof CONCERN_FLAGS)[Concern['kind']]> | 'conflict';
