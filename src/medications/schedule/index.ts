import type { Slot } from '../dosage/moments.ts';
import { valueIn } from '../dosage/units.ts';
import { wordMeasure, wordQuantity } from '../word/amount.ts';
import { withBasis } from '../word/instruction.ts';
import type { Wording } from '../word/phrases.ts';
import { wordDoseTimes } from '../word/timing.ts';
import type { Dose } from './model.ts';

export { SLOTS, type Slot } from '../dosage/moments.ts';
export type { DayPlan, Dose, Unslotted } from './model.ts';
export { isEveryDay, planDay } from './plan.ts';

export interface WordedDose {
  readonly slot: Slot;
  /** Null where the record names a time but no amount. */
  readonly amount: number | null;
  /** The top of a range, in the same unit. */
  readonly amountMax?: number;
  /** In the singular. */
  readonly unit: string | null;
  /** "1 tablet". */
  readonly text: string;
  /** "30 minutes before breakfast". */
  readonly time: string;
}

export function wordDose({ slot, time, dosage }: Dose, wording: Wording): WordedDose {
  const { dose, timing } = dosage;
  const amountMax = dose?.upTo && valueIn(dose.upTo, dose.measure);
  return {
    slot,
    amount: dose?.value ?? null,
    ...(amountMax !== undefined && { amountMax }),
    unit: wordMeasure(dose?.measure, 1, wording) || null,
    text: dose ? withBasis(wordQuantity(dose, wording), dosage, wording) : wording.dosage.noAmount,
    time: wordDoseTimes([time], timing, wording),
  };
}
