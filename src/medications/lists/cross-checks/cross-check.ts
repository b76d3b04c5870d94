/** Checks one patient's entries against each other and against their allergies. It only ever adds findings. */
import { unique, withFindings, type Medicine } from '../../model/index.ts';
import type { Allergy } from '../../read/index.ts';
import { allergyCheck } from './allergies.ts';
import { byTestCheck } from './by-test.ts';
import type { Tables } from './check.ts';
import { duplicateCheck } from './duplicates.ts';
import { liveEntryOf } from './entry-index.ts';
import { holdsAnyOf } from './holdings.ts';
import { pairCheck } from './pairs.ts';
import { prohibitionCheck } from './prohibitions.ts';
import { stopCheck } from './stopped.ts';
import { uncheckedCheck, unreadProhibitions } from './unchecked.ts';
import { weeklyCheck } from './weekly.ts';

/** Each sees the findings of those before it. */
const CROSS_CHECKS = [
  prohibitionCheck,
  allergyCheck,
  stopCheck,
  duplicateCheck,
  pairCheck,
  weeklyCheck,
  byTestCheck,
  uncheckedCheck,
];

export function crossCheck(
  medicines: readonly Medicine[],
  allergies: readonly Allergy[],
  tables: Tables,
): Medicine[] {
  let entries = medicines.flatMap((medicine) => liveEntryOf(medicine, tables.makeups) ?? []);
  for (const prepare of CROSS_CHECKS) {
    const check = prepare({ ...tables, medicines, entries, allergies });
    entries = entries.map((entry) => ({
      ...entry,
      medicine: withFindings(entry.medicine, check(entry)),
    }));
  }

  const checked = new Map(entries.map((entry) => [entry.medicine.key, entry]));
  return medicines.map((medicine) => {
    const entry = checked.get(medicine.key);
    const held = [medicine.lead, ...(entry?.records ?? [])].map(({ product }) =>
      tables.makeups.of(product),
    );
    return {
      ...(entry?.medicine ?? withFindings(medicine, unreadProhibitions(medicine, tables.makeups))),
      substances: unique(held.flatMap(({ substances }) => substances)).sort(),
      mustNotBeMissed:
        entry !== undefined &&
        medicine.list !== 'planned' &&
        holdsAnyOf(tables.rules.mustNotBeMissed, entry, tables),
    };
  });
}
