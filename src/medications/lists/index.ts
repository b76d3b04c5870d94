/**
 * A chart and a day in; one entry a medicine out, each in its list and with its flags.
 *
 * @example
 * const { medicines, leftOut } = listMedicines(chart, { today: '2026-03-10' });
 */
export { listMedicines, type ListOptions } from './list-medicines.ts';
export { comparableDose, structuresOf, withoutRoutes } from './regimens.ts';
export { productSystemOf } from './traits.ts';
