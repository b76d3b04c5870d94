/**
 * FHIR in, medication lists out: the short way through the folders below, for programs.
 *
 * @example
 * const chart = readChart([{ name: 'clinic.json', resources: [bundle] }]);
 * const { medicines } = listMedicines(chart, { today: '2026-03-10' });
 * medicines.map(({ lead }) => nameOf(lead, catalogue).text); // ['Ramipril 5 mg tablet']
 */
import { lastLook } from './last-look/index.ts';
import { listWith, type ListOptions } from './lists/index.ts';
import type { Chart, MedicationLists } from './model/index.ts';
import { shippedLimits, shippedTable } from './shipped-table.ts';
import { Makeups } from './substances/index.ts';

export { readChart } from './read/index.ts';
export type { ListOptions } from './lists/index.ts';
export {
  directionsOf,
  learnMoreUrl,
  nameOf,
  noticeText,
  otherNamesOf,
  problemText,
  reasonsOf,
  type Directions,
} from './wording/index.ts';

export function listMedicines(chart: Chart, options: ListOptions): MedicationLists {
  const makeups = new Makeups(shippedTable());
  const lists = listWith(makeups, chart, options);
  const context = { today: options.today, limits: shippedLimits, makeups };
  return { ...lists, medicines: lastLook(lists.medicines, context) };
}
