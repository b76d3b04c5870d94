/**
 * FHIR sources of any version in; a chart of records out.
 *
 * @example
 * const { records, patients, notices } = readChart([{ name: 'Clinic', resources: [bundle] }]);
 */
export {
  allergiesOf,
  allergyEntries,
  type Allergies,
  type Allergy,
  type AllergySearch,
} from './allergies.ts';
export { chartReader, readChart } from './chart.ts';
export { differentPeople, joinCharts, peopleIn } from './join.ts';
export { isPlaceholder, namesOf } from './names.ts';
export { languageOf } from './product.ts';
export { readQuantity } from './quantity.ts';
