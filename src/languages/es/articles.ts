/** The articles of dates and hours. A whole day takes one, and a month or a year alone takes none. */

const WHOLE_DAY = /^\d\d? /;
const DATE = /(\d\d? de )?([a-z]+ de )?\d{4}/g;
const CLOCK_TIME = /(\d+)(?::\d\d)+/g;

export const isWholeDay = (date: string): boolean => WHOLE_DAY.test(date);

/** "el 3 de mayo de 2026" or "mayo de 2026", as they follow "desde" and "hasta". */
export const theDate = (date: string): string => (isWholeDay(date) ? `el ${date}` : date);

/** For one date or a list of them: "el 3 de mayo de 2026 y en junio de 2026". */
export const onDates = (dates: string): string =>
  dates.replace(DATE, (date) => `${isWholeDay(date) ? 'el' : 'en'} ${date}`);

export const ofDate = (date: string): string => `${isWholeDay(date) ? 'del' : 'de'} ${date}`;

/** Each time of a list gets its own, as one o'clock is singular: "a la 1:00 p. m. y a las 8:00 p. m." */
export const atClock = (times: string): string =>
  times.replace(CLOCK_TIME, (time, hour) => `${Number(hour) === 1 ? 'a la' : 'a las'} ${time}`);
