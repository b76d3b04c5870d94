import { valueIn, type Slot } from '../model/index.ts';
import type { Dose } from '../schedule/index.ts';
import { wordMeasure, wordQuantity } from './amount.ts';
import { withBasis } from './instruction.ts';
import type { Wording } from './phrases.ts';
import { wordDoseTimes } from './when.ts';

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

export function wordDose(dose: Dose, wording: Wording): WordedDose {
  const { slot, time, offset, amount } = dose;
  const amountMax = amount?.upTo && valueIn(amount.upTo, amount.measure);
  return {
    slot,
    amount: amount?.value ?? null,
    ...(amountMax !== undefined && { amountMax }),
    unit: wordMeasure(amount?.measure, 1, wording) || null,
    text: amount
      ? withBasis(wordQuantity(amount, wording), dose, wording)
      : wording.dosage.noAmount,
    time: wordDoseTimes([time], { offset, frequency: { value: 1 } }, wording),
  };
}
