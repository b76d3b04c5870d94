/** FHIR in, medication lists out. Details, day plans, files and exports have entry points of their own, to load on demand. */
export {
  directionsOf,
  learnMoreUrl,
  nameOf,
  noticeText,
  otherNamesOf,
  reasonsOf,
  type Directions,
} from './describe.ts';
export { listMedicines, type ListOptions } from './lists.ts';
export { readChart } from './read/chart.ts';
