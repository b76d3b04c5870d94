/**
 * Records in; the labelled details of an opened entry out. Loaded on demand.
 *
 * @example
 * detailsOf(medicine.deciding, chart, catalogue); // [{ label: 'Prescribed by', value: 'Dr Vale' }]
 */
export { detailsOf } from './details.ts';
