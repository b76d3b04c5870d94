/**
 * FHIR in, medication lists out: the short way through the folders below, for programs.
 *
 * @example
 * const chart = readChart([{ name: 'clinic.json', resources: [bundle] }]);
 * const { medicines } = listMedicines(chart, { today: '2026-03-10' });
 * medicines.map(({ lead }) => nameOf(lead, catalogue).text); // ['Ramipril 5 mg tablet']
 */
export { readChart } from './read/index.ts';
export { listMedicines, type ListOptions } from './lists/index.ts';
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
