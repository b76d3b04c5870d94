/** Reads clock times and dates at one place in a text. */
import type { RecordDate } from '../model/index.ts';
import { clockTimeOf, dateInFigures, dateOf, fallsOn } from './figures.ts';
import type { Scanned } from './grammar.ts';
import type { Found } from '../lexicon/index.ts';

export function figuresAt(text: Scanned, at: number, shape: RegExp): Found<string> | undefined {
  const value = text.tokens[at]?.key ?? '';
  return shape.test(value) ? { value, end: at + 1 } : undefined;
}

export function clockAt(text: Scanned, at: number): Found<string> | undefined {
  const match = text.grammar.clocks.longest(text, at);
  const value = match && clockTimeOf(match.filled.join(':'), match.value);
  return match && value ? { value, end: match.end } : undefined;
}

/** "Mon 3/4/2024", "16 January 2015", "January 16, 2015". */
export function dateAt(text: Scanned, from: number): Found<RecordDate> | undefined {
  const { weekdays, months, lexicon } = text.grammar;
  const { continental, withinDates } = lexicon.measures;
  const weekday = weekdays.longest(text, from);
  let at = weekday?.end ?? from;
  const token = text.tokens[at];
  if (token?.kind === 'date') {
    const value = dateInFigures(token.key, continental, weekday?.value);
    return value && { value, end: at + 1 };
  }
  const take = <T>(found: Found<T> | undefined): T | undefined => {
    at = found?.end ?? at;
    while (found && ['.', ',', ...withinDates].includes(text.tokens[at]?.key ?? '')) at++;
    return found?.value;
  };
  const monthFirst = take(months.longest(text, at));
  const day = take(figuresAt(text, at, /^\d\d?$/));
  const month = monthFirst ?? take(months.longest(text, at));
  const year = figuresAt(text, at, /^\d{4}$/);
  if (!day || month === undefined || !year) return undefined;
  const value = dateOf(Number(year.value), month + 1, Number(day));
  return value && fallsOn(value, weekday?.value) ? { value, end: year.end } : undefined;
}
