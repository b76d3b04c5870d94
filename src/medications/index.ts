/**
 * FHIR in, medication lists out: the short way through the folders below, for programs.
 *
 * @example
 * const chart = readChart([{ name: 'clinic.json', resources: [bundle] }]);
 * const { medicines } = listMedicines(chart, { today: '2026-03-10' });
 * medicines.map(({ lead }) => nameOf(lead, catalogue).text); // ['Ramipril 5 mg tablet']
 */
import { lastLook } from './last-look/index.ts';
import { checkedAllergy, listWith, type ListOptions } from './lists/index.ts';
import { withUrgency, type Chart, type MedicationLists } from './model/index.ts';
import { allergiesOf, type Allergies, type AllergySearch } from './read/index.ts';
import { dueOnce } from './schedule/index.ts';
import { shippedLimits, shippedRules, shippedTable } from './shipped-table.ts';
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
  const { today, interactions = true } = options;
  const makeups = new Makeups(shippedTable());
  const rules = interactions ? shippedRules : { ...shippedRules, interactions: [] };
  const lists = listWith({ makeups, rules }, chart, options);
  const counted = dueOnce(lists.medicines, today, makeups);
  const looked = lastLook(counted, { today, limits: shippedLimits, makeups });
  return { ...lists, medicines: looked.map(withUrgency) };
}

/** A patient's allergies, with the note `not-checked` on each that no medicine could be held against. */
export function listAllergies(
  chart: Chart,
  patient: string,
  search: AllergySearch = 'unknown',
): Allergies {
  const { state, listed } = allergiesOf(chart, patient, search);
  return { state, listed: listed.map((allergy) => checkedAllergy(allergy, shippedTable())) };
}
