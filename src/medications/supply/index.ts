/**
 * An entry and a day in; when it was last filled, the refills left and how long it lasts out.
 *
 * @example
 * supplyOf(medicine, '2026-06-17'); // { lastFilled, refillsLeft: 2, lastsUntil, runsOutSoon: false }
 */
export { supplyOf, type Supply } from './supply.ts';
