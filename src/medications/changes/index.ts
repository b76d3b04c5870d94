/**
 * One patient's entries and a day in; what was started, stopped or changed around that day out.
 *
 * @example
 * changesOf(medicines, '2026-12-20'); // [{ kind: 'changed', date, medicine, before, after }]
 */
export { changesOf, successionsOf, type Change } from './changes.ts';
