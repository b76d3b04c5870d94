/**
 * The format of a registration, and each vendor's defaults. The command shares it.
 *
 * @example
 * const withDefaults: Registration = { ...VENDORS.epic, ...registration };
 */
export { checkRegistrations, isIssuer, type Registration } from './schema.ts';
export { findIn, providersOf, tableOf } from './table.ts';
export { VENDORS } from './vendors.ts';
