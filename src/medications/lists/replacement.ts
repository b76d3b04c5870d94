/** What becomes of a record that an active one names as its predecessor. */
import type { Located, Verdict } from '../model/index.ts';

/** Takes and returns the verdicts of one patient, grouped by medicine. */
export function applyReplacements(medicines: readonly Verdict[][]): readonly Verdict[][] {
  /** For each replaced record, whether a record of the same medicine replaced it. */
  const replaced = new Map<Located, boolean>();
  for (const verdicts of medicines) {
    const successors = verdicts.filter(
      ({ list, record }) => list === 'active' && record.replaces.length,
    );
    const own = new Set(successors.length ? verdicts.map(({ record }) => record.origin) : []);
    for (const { record } of successors) {
      for (const target of record.replaces) {
        if (target !== record.origin)
          replaced.set(target, own.has(target) || replaced.get(target) === true);
      }
    }
  }
  if (!replaced.size) return medicines;

  return medicines.map((verdicts) => {
    // Records that replace each other in a circle would leave nothing to take.
    const circular = verdicts.every(
      ({ list, record }) => list !== 'active' || replaced.get(record.origin),
    );
    return verdicts.map((verdict): Verdict => {
      const { list, why, flags, record } = verdict;
      const sameMedicine = replaced.get(record.origin);
      if (
        sameMedicine &&
        !circular &&
        (list === 'active' || list === 'planned' || why === 'status-unknown')
      ) {
        return { record, list: 'historical', why: 'superseded', flags: [] };
      }
      const stillActive = sameMedicine === false && list === 'active';
      return stillActive
        ? { record, list: 'review', why: 'replaced', flags: ['replaced', ...flags] }
        : verdict;
    });
  });
}
