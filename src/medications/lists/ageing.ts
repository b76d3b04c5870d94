/** Records that are still marked as current, but may be out of date. docs/lists.md gives the same rules in words. */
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

/** How long after a course could have ended we begin to doubt that it is still running. */
const GRACE_DAYS = 30;
/** A fill counts as recent for this long, or for as long as its supply lasts. */
const FILL_DAYS = 120;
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

/** A dosage with a rhythm does not count, as its date may be only that of the first dose. */
export function hasOnlyPastDates({ dosages, doNotPerform }: MedicationRecord, today: Day): boolean {
  const isOver = dosages.every(
    ({ timing: { dates, period, weekdays } }) =>
      dates.length > 0 && !period && !weekdays.length && dates.every(({ last }) => last < today),
  );
  return dosages.length > 0 && isOver && !doNotPerform;
}

export function mayBeFinished(record: MedicationRecord, today: Day): boolean {
  const { courseDays, period, recorded, supply, acute, stayEnded } = record;
  if (stayEnded === true || (stayEnded && stayEnded.last < today)) return true;
  if (period.end) return false;
  const ranOut = (since: RecordDate | undefined, days: number | undefined): boolean =>
    since !== undefined && days !== undefined && daysBetween(since.last, today) > days + GRACE_DAYS;
  const since = supply.collected ?? period.start ?? recorded;
  const allFills = supply.days && supply.days * ((supply.repeats ?? 0) + 1);
  return ranOut(since, courseDays) || (acute && ranOut(since, allFills));
}

/** A fill that should still be lasting shows that a course is not over. */
export function isStillSupplied(fills: readonly Fill[], today: Day): boolean {
  return fills.some(
    ({ completed, handedOver, days }) =>
      completed && handedOver && daysBetween(handedOver.last, today) < (days ?? 0),
  );
}

export function oldRecordFindings(
  { list, flags, history, deciding, fills }: Medicine,
  today: Day,
): Finding[] {
  if (list !== 'active' || flags.includes('may-be-finished')) return [];
  const dates = [
    ...history.flatMap(({ record }) => [record.recorded, record.supply.collected]),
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
