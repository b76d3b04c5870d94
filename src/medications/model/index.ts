/**
 * The words that all other folders speak: records, medicines, dosages, units and dates.
 *
 * @example
 * addDays('2026-02-28', 1); // '2026-03-01'
 */
export {
  addDays,
  addMonths,
  DAY_MS,
  daysBetween,
  formatDate,
  isBefore,
  isDay,
  localDay,
  onDay,
  parseDate,
  weekdayOf,
  type Day,
  type RecordDate,
  type Span,
} from './calendar.ts';
export {
  isExact,
  isNothing,
  topOf,
  type Advice,
  type Amount,
  type Comparator,
  type Dosage,
  type LabelledAmount,
  type Method,
  type Quantity,
  type Rate,
  type Route,
  type Term,
  type Timing,
} from './dosage.ts';
export { addTo, compareText, Components, groupBy, lookUp, mapDefined, unique } from './grouping.ts';
export {
  FLAGS,
  LISTS,
  type Flag,
  type LeftOut,
  type LeftOutReason,
  type ListName,
  type MedicationLists,
  type Medicine,
  type Verdict,
  type Why,
} from './medicine.ts';
export {
  clockAt,
  EVENT_SLOTS,
  SLOT_STARTS,
  slotAt,
  SLOTS,
  type DayEvent,
  type Moment,
  type Slot,
} from './moments.ts';
export {
  NOTICE_CODES,
  type Chart,
  type FileProblem,
  type Ingredient,
  type Intent,
  type JsonObject,
  type Located,
  type MedicationRecord,
  type Notice,
  type NoticeCode,
  type Patient,
  type Product,
  type Source,
  type Status,
} from './record.ts';
export { standingInHistory, standingOf, type Standing } from './standing.ts';
export { comparable, type Coding, type RecordText } from './text.ts';
export { inDays, isScaled, valueIn, type Measure, type TimeUnit, type UnitName } from './units.ts';
