/** Checks one patient's entries against each other and against their allergies. It only ever adds findings. */
import { unique, withFindings, type Medicine } from '../../model/index.ts';
import type { Allergy } from '../../read/index.ts';
import type { Makeups } from '../../substances/index.ts';
import { byTestCheck } from './by-test.ts';
import { duplicateCheck } from './duplicates.ts';
import { liveEntryOf } from './entry-index.ts';
import { stopCheck } from './stopped.ts';
import { warningCheck } from './warnings.ts';
import { weeklyCheck } from './weekly.ts';

const CROSS_CHECKS = [warningCheck, stopCheck, duplicateCheck, weeklyCheck, byTestCheck];

export function crossCheck(
  medicines: readonly Medicine[],
  allergies: readonly Allergy[],
  makeups: Makeups,
): Medicine[] {
  const live = medicines.map((medicine) => liveEntryOf(medicine, makeups));
  const entries = live.filter((entry) => entry !== undefined);
  const checks = CROSS_CHECKS.map((prepare) => prepare({ medicines, entries, allergies, makeups }));
  return medicines.map((medicine, index) => {
    const entry = live[index];
    const held = [medicine.lead, ...(entry?.records ?? [])].map(({ product }) =>
      makeups.of(product),
    );
    const substances = unique(held.flatMap((makeup) => makeup.substances)).sort();
    const findings = entry ? checks.flatMap((check) => check(entry)) : [];
    return withFindings({ ...medicine, substances }, findings);
  });
}
