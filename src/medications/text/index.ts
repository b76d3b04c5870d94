/**
 * Dosages and the author's words in; the dosages as both give them, and any doubt, out.
 *
 * @example
 * understand(dosages, words).understood[0].timing.frequency; // { value: 2 }, from "1 tab, Oral, BID"
 */
export { weightOf } from './amounts.ts';
export { passagesOf, saysAll } from './coverage.ts';
export { isInLanguage } from './parts.ts';
export { endsOnCondition, namesOfProduct, setsCondition } from './reading.ts';
export {
  bareReason,
  beforeAsNeeded,
  hourlyPeriodsIn,
  scheduleNamed,
  type NamedSchedule,
} from './schedule-names.ts';
export { understand } from './understand.ts';
