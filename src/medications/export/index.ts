/**
 * A patient's lists or records in; a CSV table or a FHIR Bundle out.
 *
 * @example
 * const bundle = toBundle({ chart, patient, missing: [], timestamp }, catalogue);
 */
export { toBundle } from './bundle.ts';
export { toCsv } from './csv.ts';
