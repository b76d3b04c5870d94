/** Calendar arithmetic on `YYYY-MM-DD` text, which sorts in date order and never shifts with the time zone. */

export type Day = string;

/** A FHIR date or instant, as the days that it covers. */
export interface RecordDate {
  /** `YYYY`, `YYYY-MM` or `YYYY-MM-DD`: as exact as the record was. An instant's day is the viewer's. */
  readonly text: string;
  readonly first: Day;
  readonly last: Day;
  /** Milliseconds since 1970, where the record gave a time. */
  readonly instant?: number;
}

/** Both ends are included. A missing end is unknown or open. */
export interface Span {
  readonly start?: RecordDate | undefined;
  readonly end?: RecordDate | undefined;
}

export const DAY_MS = 86_400_000;
const FHIR_DATE =
  /^\d{4}(?:-\d\d(?:-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(?:Z|[+-]\d\d:?\d\d)?)?)?$/;
const TIME_AND_ZONE = /[T ].*[Z+-]/;

const FEBRUARY = 2;
const THIRTY_DAY_MONTHS = [4, 6, 9, 11];
/** December 9999, in months since the year 0. */
const LAST_MONTH = 9999 * 12 + 11;

const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

function daysInMonth(year: number, month: number): number {
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (month === FEBRUARY) return isLeapYear ? 29 : 28;
  return THIRTY_DAY_MONTHS.includes(month) ? 30 : 31;
}

/** The day on which an instant falls in the viewer's time zone. */
export function localDay(instant: Date): Day {
  return `${pad(instant.getFullYear(), 4)}-${pad(instant.getMonth() + 1)}-${pad(instant.getDate())}`;
}

export function onDay(day: Day): RecordDate {
  return { text: day, first: day, last: day };
}

/** Undefined for anything that is not a real date in FHIR's notation. */
export function parseDate(text: string | undefined): RecordDate | undefined {
  if (!text || !FHIR_DATE.test(text)) return undefined;
  if (text.length === 4) return { text, first: `${text}-01-01`, last: `${text}-12-31` };
  const month = +text.slice(5, 7);
  if (month < 1 || month > 12) return undefined;
  const length = daysInMonth(+text.slice(0, 4), month);
  if (text.length === 7) return { text, first: `${text}-01`, last: `${text}-${length}` };
  const day = +text.slice(8, 10);
  if (day < 1 || day > length) return undefined;
  // A time without a zone is no instant, so its date stays as written.
  if (text.length === 10 || !TIME_AND_ZONE.test(text)) return onDay(text.slice(0, 10));
  const instant = Date.parse(text);
  if (Number.isNaN(instant)) return undefined;
  const local = localDay(new Date(instant));
  return { text: local, first: local, last: local, instant };
}

export function isDay(text: string): boolean {
  return text.length === 10 && parseDate(text) !== undefined;
}

const FIRST_MS = Date.parse('0000-01-01');
const LAST_MS = Date.parse('9999-12-31');

/** Stops at the ends of the four-digit calendar, so an absurd length in a record cannot throw. */
export function addDays(day: Day, days: number): Day {
  const moved = Math.min(Math.max(Date.parse(day) + days * DAY_MS, FIRST_MS), LAST_MS);
  return new Date(moved).toISOString().slice(0, 10);
}

/** Keeps the day of the month, or the month's last day where it is shorter. */
export function addMonths(day: Day, months: number): Day {
  const start = Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1;
  const index = Math.min(Math.max(start + Math.round(months), 0), LAST_MONTH);
  const year = Math.floor(index / 12);
  const month = (index % 12) + 1;
  return `${pad(year, 4)}-${pad(month)}-${pad(Math.min(+day.slice(8), daysInMonth(year, month)))}`;
}

export function daysBetween(from: Day, to: Day): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}

/** 0 is Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay();
}

/** True only when it is certain: two dates whose days overlap, with no times to compare, are in no order. */
export function isBefore(one: RecordDate, other: RecordDate): boolean {
  if (one.instant !== undefined && other.instant !== undefined) return one.instant < other.instant;
  return one.last < other.first;
}

const dateFormats = new Map<string, Intl.DateTimeFormat>();

/** With the month's name, as 03/04 is read two ways, and no more exact than the record was. */
export function formatDate({ text, first }: RecordDate, locale: string): string {
  if (text.length === 4) return text;
  const key = locale + text.length;
  const day = text.length > 7 ? 'numeric' : undefined;
  const format =
    dateFormats.get(key) ??
    new Intl.DateTimeFormat(locale, { day, month: 'long', year: 'numeric', timeZone: 'UTC' });
  dateFormats.set(key, format);
  return format.format(new Date(first));
}
