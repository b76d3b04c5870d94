/** Holds one patient's entries against each other and against their allergies. It only ever adds a question. */
import { unique, type Medicine } from '../../model/index.ts';
import type { Allergy } from '../../read/index.ts';
import type { Makeups } from '../../substances/index.ts';
import { withConcerns } from '../concerns.ts';
import { duplicateCheck } from './duplicates.ts';
import { candidateOf } from './entry-index.ts';
import { stopCheck } from './stopped.ts';
import { warningCheck } from './warnings.ts';
import { weeklyConcerns } from './weekly.ts';

export function crossCheck(
  medicines: readonly Medicine[],
  allergies: readonly Allergy[],
  makeups: Makeups,
): Medicine[] {
  const candidates = medicines.map((medicine) => candidateOf(medicine, makeups));
  const checks = [
    warningCheck(medicines, allergies, makeups),
    stopCheck(medicines, makeups),
    duplicateCheck(
      candidates.filter((one) => one !== undefined),
      makeups.table,
    ),
  ];
  return medicines.map((medicine, index) => {
    const candidate = candidates[index];
    const held = candidate?.makeups ?? [makeups.of(medicine.lead.product)];
    const substances = unique(held.flatMap((makeup) => makeup.substances)).sort();
    const concerns = candidate
      ? [
          ...checks.flatMap((check) => check(candidate)),
          ...weeklyConcerns(candidate, makeups.table),
        ]
      : [];
    return withConcerns({ ...medicine, substances }, concerns);
  });
}
