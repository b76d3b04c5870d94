/** Records that are still marked as current, but may be out of date. docs/lists.md gives the same rules in words. */
import { dailyAmountOf, daysOfSupply } from '../dosage/index.ts';
import {
  daysBetween,
  findingOf,
  type Day,
  type Fill,
  type Finding,
  type MedicationRecord,
  type Medicine,
  type RecordDate,
} from '../model/index.ts';
import { latest } from './stops.ts';

/** How long after a course could have ended we begin to doubt that it is still running. */
const GRACE_DAYS = 30;
/** A fill counts as recent for this long, or for as long as its supply lasts. */
const FILL_DAYS = 120;
/** A supply that is no longer than this is for a course. A longer one is often renewed with no new record. */
const LONGEST_COURSE_DAYS = 21;
const UNRENEWED_AFTER_DAYS = 365;
const OLD_AFTER_DAYS = 730;

export function isRecentFill(
  date: RecordDate,
  supplyDays: number | undefined,
  today: Day,
): boolean {
  return daysBetween(date.last, today) < Math.max(supplyDays ?? 0, FILL_DAYS);
}

/** Some services mark a prescription as completed when it is collected, which is when the patient begins to use it. */
export function isInUseSinceCollected(
  { status, supply, period, doNotPerform, notUnderstood }: MedicationRecord,
  today: Day,
): boolean {
  if (status !== 'completed' || !supply.collected || doNotPerform || notUnderstood) return false;
  return isRecentFill(supply.collected, supply.days, today) && (period.end?.last ?? today) >= today;
}

/** Whether an issued prescription should still last. It is `unsure` for a time where nothing says how long it does. */
export function issueState(record: MedicationRecord, today: Day): 'lasts' | 'unsure' | undefined {
  const { issue, period, dispensableUntil, courseDays, doNotPerform, notUnderstood } = record;
  if (!issue || doNotPerform) return undefined;
  const { date, supply, end, delayed } = issue;
  const daysUntil = (day: RecordDate | undefined): number =>
    day ? daysBetween(date.last, day.last) : Infinity;
  const supplied = daysOfSupply(supply.quantity, dailyAmountOf(record));
  const length = Math.min(
    ...[courseDays, supply.days, supplied].map((days) => days ?? Infinity),
    daysUntil(period.end),
  );
  // A prescription may be valid for months longer than its course.
  const validity = Math.min(daysUntil(dispensableUntil), daysUntil(end));
  const isKnown = length < Infinity || validity <= GRACE_DAYS;
  const elapsed = daysBetween(date.last, today);
  if (elapsed > (isKnown ? Math.min(length, validity) : GRACE_DAYS)) return undefined;
  return isKnown && elapsed >= 0 && !delayed && !notUnderstood ? 'lasts' : 'unsure';
}

/** A dosage with a rhythm does not count, as its date may be only that of the first dose. */
export function hasOnlyPastDates({ dosages, doNotPerform }: MedicationRecord, today: Day): boolean {
  const isOver = dosages.every(
    ({ timing: { dates, period, weekdays } }) =>
      dates.length > 0 && !period && !weekdays.length && dates.every(({ last }) => last < today),
  );
  return dosages.length > 0 && isOver && !doNotPerform;
}

/** How long a prescription with no refills lasts, where it is for regular use and not marked as long-term. */
function daysOfOnlyFill(record: MedicationRecord): number | undefined {
  const { supply, longTerm, kind, understood } = record;
  if (kind !== 'request' || longTerm || supply.repeats || !(supply.quantity ?? supply.days))
    return undefined;
  if (understood.some(({ asNeeded }) => asNeeded)) return undefined;
  return supply.days ?? daysOfSupply(supply.quantity, dailyAmountOf(record));
}

export function isShortCourse(record: MedicationRecord): boolean {
  const { acute, courseDays, stayEnded } = record;
  return (
    acute ||
    Boolean(courseDays ?? stayEnded) ||
    (daysOfOnlyFill(record) ?? Infinity) <= LONGEST_COURSE_DAYS
  );
}

/** How many days after it was written a prescription has plainly been used up. */
function usedUpAfter(record: MedicationRecord): number | undefined {
  const days = daysOfOnlyFill(record);
  if (days === undefined || days <= LONGEST_COURSE_DAYS) return days;
  return record.supply.repeats === 0 ? days + UNRENEWED_AFTER_DAYS : undefined;
}

export function mayBeFinished(record: MedicationRecord, today: Day): boolean {
  const { courseDays, period, recorded, supply, acute, stayEnded } = record;
  if (stayEnded === true || (stayEnded && stayEnded.last < today)) return true;
  if (period.end) return false;
  const ranOut = (since: RecordDate | undefined, days: number | undefined): boolean =>
    since !== undefined && days !== undefined && daysBetween(since.last, today) > days + GRACE_DAYS;
  const since = supply.collected ?? period.start ?? recorded;
  const allFills = supply.days && supply.days * ((supply.repeats ?? 0) + 1);
  // A long treatment may have started years before its newest prescription.
  const supplied = latest([supply.collected, period.start, recorded]);
  return (
    ranOut(since, courseDays) ||
    (acute && ranOut(since, allFills)) ||
    ranOut(supplied, usedUpAfter(record))
  );
}

/** A fill that should still be lasting shows that a course is not over. */
export function isStillSupplied({ lead }: Medicine, fills: readonly Fill[], today: Day): boolean {
  return fills.some(({ completed, handedOver, days, quantity }) => {
    if (!completed || !handedOver) return false;
    return (
      daysBetween(handedOver.last, today) <
      (days ?? daysOfSupply(quantity, dailyAmountOf(lead)) ?? 0)
    );
  });
}

export function oldRecordFindings(
  { list, flags, history, deciding, fills }: Medicine,
  today: Day,
): Finding[] {
  if (list !== 'active' || flags.includes('may-be-finished')) return [];
  const dates = [
    ...history.flatMap(({ record }) => [record.recorded, record.supply.collected]),
    ...deciding.map(({ listed }) => listed),
    ...fills.map(({ handedOver }) => handedOver),
  ].filter((date) => date !== undefined);
  // A current record with no date may be from yesterday.
  if (!deciding.every(({ recorded }) => recorded)) return [];
  const starts = deciding.flatMap(({ period }) => period.start ?? []);
  const date = [...dates, ...starts].reduce((newest, one) =>
    one.last > newest.last ? one : newest,
  );
  if (daysBetween(date.last, today) <= OLD_AFTER_DAYS) return [];
  return [findingOf('old', { records: deciding, about: { date } })];
}
