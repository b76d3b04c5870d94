/**
 * FHIR in, medication lists out: the short way through the folders below, for programs.
 *
 * @example
 * const chart = readChart([{ name: 'clinic.json', resources: [bundle] }]);
 * const { medicines } = listMedicines(chart, { today: '2026-03-10' });
 * medicines.map(({ lead }) => nameOf(lead, catalogue).text); // ['Ramipril 5 mg tablet']
 */
import { listWith, type ListOptions } from './lists/index.ts';
import type { Chart, MedicationLists } from './model/index.ts';
import { shippedTable } from './shipped-table.ts';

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
  return listWith(shippedTable(), chart, options);
}
