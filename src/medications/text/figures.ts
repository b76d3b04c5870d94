/** The value of a number, a clock time or a date in figures. What can be read in two ways has none. */
import { parseDate, weekdayOf, type RecordDate } from '../model/index.ts';

const SIGNS: Readonly<Record<string, string>> = {
  '¼': '1/4',
  '⅓': '1/3',
  '½': '1/2',
  '⅔': '2/3',
  '¾': '3/4',
};

const pad = (value: number): string => String(value).padStart(2, '0');

export function valueOf(figures: string, continental: boolean): number | undefined {
  const spelled = figures.replace(/ ?([¼⅓½⅔¾])/, (_, sign: string) => ` ${SIGNS[sign]}`).trim();
  const [, whole = 0, above, below] = /^(?:(\d) )?(\d)[/⁄](\d)$/.exec(spelled) ?? [];
  if (above && below)
    return above < below ? Number(whole) + Number(above) / Number(below) : undefined;

  const digits = figures.replace(/\s/g, '');
  const [, mark] = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})?$/.exec(digits) ?? [];
  const isRound = digits.endsWith('00');
  const thousands = Number(digits.replace(/\D/g, ''));
  // 1,250 and 1.250 are a thousand times apart from one country to the next.
  if (mark === ',') return continental ? undefined : thousands;
  if (mark && continental) return isRound ? thousands : undefined;
  if (mark && isRound) return undefined;
  // "05" may have lost its point.
  if (/^0\d/.test(digits)) return undefined;
  const value = Number(continental || digits.startsWith('0,') ? digits.replace(',', '.') : digits);
  return Number.isFinite(value) ? value : undefined;
}

/** From "8", "8:30" or "0830". */
export function clockTimeOf(figures: string, half: 'am' | 'pm' | 'of24'): string | undefined {
  const [, hours, minutes = '00'] = /^(\d\d?)(?:[:.]?([0-5]\d))?(?::00)?$/.exec(figures) ?? [];
  const hour = Number(hours);
  if (half === 'of24') return hour < 24 ? `${pad(hour)}:${minutes}` : undefined;
  if (!(hour >= 1 && hour <= 12)) return undefined;
  return `${pad((hour % 12) + (half === 'pm' ? 12 : 0))}:${minutes}`;
}

export function dateOf(year: number, month: number, day: number): RecordDate | undefined {
  return parseDate(`${year < 100 ? 2000 + year : year}-${pad(month)}-${pad(day)}`);
}

export function fallsOn({ first }: RecordDate, weekday: number | undefined): boolean {
  return weekday === undefined || (weekdayOf(first) + 6) % 7 === weekday;
}

/** In English, 3/4/2024 is March or April, unless a weekday tells. With one, it is Epic's, which puts the month first. */
export function dateInFigures(
  figures: string,
  continental: boolean,
  weekday: number | undefined,
): RecordDate | undefined {
  const [first = 0, second = 0, third = 0] = figures.split(/\D/).map(Number);
  const dayFirst = dateOf(third, second, first);
  const readings = figures.includes('-')
    ? [dateOf(first, second, third)]
    : continental
      ? [dayFirst]
      : [dateOf(third, first, second), dayFirst];
  const [date, other] = readings.filter((one) => one && fallsOn(one, weekday));
  return other && other.text !== date?.text && weekday === undefined ? undefined : date;
}
