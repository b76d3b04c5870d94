/** The current medicines that hold one substance with a ceiling. */
import { addTo, type MedicationRecord, type Medicine } from '../model/index.ts';
import type { Prescribed } from './intake.ts';
import type { Limited, Preparation } from './preparation.ts';

/** `record` is the medicine's fullest. */
export interface Holder extends Prescribed {
  readonly medicine: Medicine;
  readonly limited: Limited;
}

/** One list for each substance that several medicines hold. */
export function holdersOf(
  medicines: readonly Medicine[],
  prepare: (record: MedicationRecord, medicine: Medicine) => Preparation,
): Holder[][] {
  const bySubstance = new Map<string, Holder[]>();
  for (const medicine of medicines.filter(({ list }) => list === 'active')) {
    const record = medicine.regimens[0]?.[0] ?? medicine.lead;
    const preparation = prepare(record, medicine);
    for (const limited of preparation.limited)
      addTo(bySubstance, limited.substance, { medicine, limited, record, preparation });
  }
  return [...bySubstance.values()].filter(({ length }) => length > 1);
}
