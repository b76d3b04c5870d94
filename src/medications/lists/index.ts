/**
 * A chart and a day in; one entry a medicine out, each in its list and with its findings.
 *
 * @example
 * const { medicines, leftOut } = listWith(makeups, chart, { today: '2026-03-10' });
 */
export { wayOfRecord } from './cross-checks/entry-index.ts';
export { isTiedTo } from './fills.ts';
export { identityOf } from './identity.ts';
export { listWith, type ListOptions } from './list-medicines.ts';
export { comparableDose, regimensOf, structuresOf } from './regimens.ts';
