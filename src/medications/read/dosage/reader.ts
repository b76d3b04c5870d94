import { asList, asObject, asObjects, asText, isObject, isPresent } from '../../fhir/index.ts';
import { roleOf } from '../../guides/index.ts';
import {
  inDays,
  valueIn,
  type Amount,
  type JsonObject,
  type Memory,
  type Rate,
} from '../../model/index.ts';
import { readAmount } from '../quantity.ts';

type Parse<T> = (raw: unknown, reader: DosageReader) => T | undefined;

/** More than a year of listed dates. Times and doses are compared in pairs, so there has to be a limit. */
export const MAX_REPEATS = 400;

const NOTHING: JsonObject = {};
const NONE: readonly never[] = [];

/** FHIR lets a reader skip an extension, but not safely one that names a cycle, a pause or a condition. */
const RESTRICTS = /(?:cycl|dayOfMonth|pause|condition|gap)[^/]*$/i;

/** Whether a part that no rule reads holds something that matters. */
function isLost(name: string, element: JsonObject): boolean {
  const part = element[name];
  if (name === 'modifierExtension') return !asObjects(part).every(roleOf);
  if (name === 'extension')
    return asObjects(part).some((one) => !roleOf(one) && RESTRICTS.test(asText(one.url) ?? ''));
  if (!isPresent(part) || name === '_text' || name === '_patientInstruction') return false;
  // `_when` beside `when` only annotates it. In place of a value, it says that the value was withheld.
  const value = name.startsWith('_') ? element[name.slice(1)] : undefined;
  return !isPresent(value) || (Array.isArray(value) && value.includes(null));
}

export const elementNames = (names: readonly string[]): ReadonlySet<string> =>
  new Set(['id', 'fhir_comments', ...names]);

/** Reads the elements of one dosage, and remembers whether any was there but made no sense. */
export class DosageReader {
  unreadable = false;
  contradictory = false;
  /** A schedule's name can say so too: "every 4 hours as needed". */
  asNeeded = false;
  readonly memory: Memory;

  constructor(memory: Memory) {
    this.memory = memory;
  }

  one<T>(raw: unknown, parse: Parse<T>): T | undefined {
    if (!isPresent(raw)) return undefined;
    const value = parse(raw, this);
    if (value === undefined && !(isObject(raw) && !Object.values(raw).some(isPresent)))
      this.unreadable = true;
    return value;
  }

  many<T>(raw: unknown, parse: Parse<T>): readonly T[] {
    if (raw === undefined) return NONE;
    const values: T[] = [];
    const items = asList(raw);
    if (items.length > MAX_REPEATS) this.unreadable = true;
    for (const item of items.slice(0, MAX_REPEATS)) {
      const value = this.one(item, parse);
      if (value !== undefined) values.push(value);
    }
    return values;
  }

  /** The forms of a choice element, of which there should be one. */
  either<T>(first: T | undefined, second: T | undefined): T | undefined {
    if (first && second) this.unreadable = true;
    return first ?? second;
  }

  /** An element with parts. A part that FHIR does not have, or whose value was withheld, cannot be read. */
  parts(raw: unknown, known: ReadonlySet<string>): JsonObject {
    const element = this.one(raw, asObject);
    if (!element) return NOTHING;
    for (const name in element)
      if (!known.has(name) && isLost(name, element)) this.unreadable = true;
    return element;
  }

  /** A range with one end is a limit. */
  between(low: Amount | undefined, high: Amount | undefined): Amount | undefined {
    if (!low) return high && { ...high, comparator: '<=' };
    if (!high) return { ...low, comparator: '>=' };
    const bottom = low.measure ? low : { ...low, measure: high.measure };
    const top = valueIn(high.measure ? high : { ...high, measure: low.measure }, bottom.measure);
    if (top !== undefined && top < low.value) this.contradictory = true;
    return top === low.value
      ? bottom
      : { ...bottom, upTo: { ...high, measure: high.measure ?? low.measure } };
  }
}

export const asAmount: Parse<Amount> = (raw, reader) => {
  const amount = readAmount(raw);
  if (amount?.measure?.disputed) reader.contradictory = true;
  return amount;
};

export const asDuration: Parse<Amount> = (raw, reader) => {
  const amount = asAmount(raw, reader);
  return inDays(amount) === undefined ? undefined : amount;
};

export function rangeOf(parse: Parse<Amount>): Parse<Amount> {
  return (raw, reader) => {
    const { low, high } = asObject(raw) ?? NOTHING;
    return reader.between(reader.one(low, parse), reader.one(high, parse));
  };
}

export const asRatio: Parse<Rate> = (raw, reader) => {
  const { numerator, denominator } = asObject(raw) ?? NOTHING;
  const amount = asAmount(numerator, reader);
  const below = asObject(denominator);
  // "400 µg / min" is written with no number below the line.
  const per = asAmount(
    below && !isPresent(below.value) && !below._value ? { ...below, value: 1 } : below,
    reader,
  );
  if (!amount || !per?.value || !per.measure) return undefined;
  // Some servers write "per hour" below the line, where they mean "hour".
  const { name, words, per: [unit] = [] } = per.measure;
  return { amount, per: unit && !name && !words ? { ...per, measure: { name: unit } } : per };
};
