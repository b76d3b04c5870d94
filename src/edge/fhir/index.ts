/**
 * A connection and a query in; one screened page of that patient's records out.
 *
 * @example
 * const page = await search(connection, 'MedicationRequest', query);
 */
export { readBatch } from './batches.ts';
export { follow } from './follow.ts';
export { readPatient } from './patients.ts';
export { search } from './search.ts';
