/** Reads numbers, ranges and amounts at one place in a text. */
import { isScaled, type Amount, type Measure } from '../model/index.ts';
import { valueOf } from './figures.ts';
import type { Scanned } from './grammar.ts';
import type { Found, PhraseTable } from '../lexicon/index.ts';

function inFigures(text: Scanned, at: number): Found<number> | undefined {
  const token = text.tokens[at];
  const { continental } = text.grammar.lexicon.measures;
  const value = token?.kind === 'number' ? valueOf(token.key, continental) : undefined;
  return value === undefined ? undefined : { value, end: at + 1 };
}

/** "2", "two", "2 (two)", "two and a half". */
export function numberAt(text: Scanned, at: number): Found<number> | undefined {
  const { numbers, lists } = text.grammar;
  const figures = inFigures(text, at);
  const first = figures ?? numbers.longest(text, at);
  if (!first) return undefined;
  const half = Number.isInteger(first.value) && lists.andAHalf.longest(text, first.end);
  if (half) return { value: first.value + 0.5, end: half.end };
  const again = figures ? numbers.longest(text, first.end) : inFigures(text, first.end);
  return again?.value === first.value ? again : first;
}

/** Where the top of a range begins. German writes "2- bis 3-mal". */
function afterTo(text: Scanned, at: number): number | undefined {
  const { to } = text.grammar.lists;
  const link = to.longest(text, at);
  return link && (to.longest(text, link.end) ?? link).end;
}

/** One value or two, each as `readEnd` reads it. */
export function spanAt(
  text: Scanned,
  at: number,
  readEnd: (index: number) => Found<number> | undefined,
): Found<Amount> | undefined {
  const low = readEnd(at);
  if (!low) return undefined;
  const next = afterTo(text, low.end);
  const high = next === undefined ? undefined : readEnd(next);
  // "1-1/2" is one and a half to some, and no range to anyone.
  if (high && high.value <= low.value) return undefined;
  return high
    ? { value: { value: low.value, upTo: { value: high.value } }, end: high.end }
    : { value: { value: low.value }, end: low.end };
}

/** A number or a range, which may be said again in words: "1 to 2 (one to two)". */
export function rangeAt(text: Scanned, at: number): Found<Amount> | undefined {
  const range = spanAt(text, at, (index) => numberAt(text, index));
  if (!range?.value.upTo || !inFigures(text, at)) return range;
  const { value, upTo } = range.value;
  const again = spanAt(text, range.end, (index) => text.grammar.numbers.longest(text, index));
  const isSame = again?.value.value === value && again.value.upTo?.value === upTo.value;
  return isSame ? again : range;
}

export function measuredAt(
  text: Scanned,
  at: number,
  units: PhraseTable<Measure>,
): Found<Amount> | undefined {
  const number = rangeAt(text, at);
  if (!number) return undefined;
  const { value, upTo } = number.value;
  const ofA = value < 1 ? text.grammar.lists.ofA.longest(text, number.end) : undefined;
  const unit = units.longest(text, (ofA ?? number).end);
  if (!unit) return undefined;
  const measure = unit.value;
  // "1 comprimé et demi".
  const half =
    !upTo && !isScaled(measure.name) && text.grammar.lists.andAHalf.longest(text, unit.end);
  if (half && !units.longest(text, half.end))
    return { value: { value: value + 0.5, measure }, end: half.end };
  return { value: { value, measure, upTo: upTo && { ...upTo, measure } }, end: unit.end };
}

export function isMeasured(text: Scanned, at: number): boolean {
  const { units, periods } = text.grammar;
  return Boolean(measuredAt(text, at, units) ?? measuredAt(text, at, periods));
}

/** Also "5 mg to 10 mg". A number of hours or days is never an amount. */
export function amountAt(text: Scanned, at: number): Found<Amount> | undefined {
  const { units, periods } = text.grammar;
  const low = measuredAt(text, at, units);
  if (!low) return measuredAt(text, at, periods) ? undefined : rangeAt(text, at);
  const next = low.value.upTo ? undefined : afterTo(text, low.end);
  const high = next === undefined ? undefined : measuredAt(text, next, units);
  const isRange =
    high &&
    !high.value.upTo &&
    high.value.measure?.name === low.value.measure?.name &&
    high.value.value > low.value.value;
  return isRange ? { value: { ...low.value, upTo: high.value }, end: high.end } : low;
}

export function schemeAt(text: Scanned, at: number): Found<number[]> | undefined {
  const token = text.tokens[at];
  if (token?.kind !== 'scheme') return undefined;
  const values = token.key.split(/ ?[-–] ?/).map((figures) => valueOf(figures, true));
  return values.every((value) => value !== undefined) ? { value: values, end: at + 1 } : undefined;
}
