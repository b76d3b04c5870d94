/**
 * One patient's entries in; the same out, with a finding on each whose dose looks like a slip. It knows only the
 * product and the dose, so it holds whichever reader gave them. docs/last-look.md gives its rules in words.
 *
 * @example
 * lastLook(medicines, { today: '2026-03-10', limits, makeups })[0].flags; // ['unusual-dose']
 */
export { lastLook } from './last-look.ts';
export type { LimitData, RhythmRow, SizeRow, SubstanceRow } from './limit-data.ts';
export { findingsAhead } from './totals.ts';
export { Limits } from './limits.ts';
