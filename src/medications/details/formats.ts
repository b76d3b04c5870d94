/** FHIR's data types in plain words. Each format gives nothing for a value that is not of its type. */
import { asList, asObject, asObjects, asText, personName } from '../fhir/index.ts';
import { formatDate, parseDate } from '../model/index.ts';
import { say } from '../profiles/index.ts';
import { readQuantity } from '../read/index.ts';
import { wordQuantity, type LabelledCatalogue } from '../wording/index.ts';

type Format = (value: unknown, catalogue: LabelledCatalogue) => string | undefined;

/** Addresses and UUIDs tell a person nothing. */
const MACHINE_NAME = /^(urn|https?):|[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-|^[\da-f]{32}$/i;

const date: Format = (value, { locale }) => {
  const parsed = parseDate(asText(value));
  return parsed ? formatDate(parsed, locale) : asText(value);
};

const timeFormats = new Map<string, Intl.DateTimeFormat>();

const instant: Format = (value, catalogue) => {
  const { locale } = catalogue;
  const moment = parseDate(asText(value))?.instant;
  if (moment === undefined) return date(value, catalogue);
  const format =
    timeFormats.get(locale) ??
    new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeStyle: 'short' });
  timeFormats.set(locale, format);
  return format.format(moment);
};

/** Words two ends of which either may be missing, with the phrases for both, the first alone and the last alone. */
function span(
  first: string | undefined,
  last: string | undefined,
  phrases: readonly [string, string, string],
  catalogue: LabelledCatalogue,
): string | undefined {
  if (first && last) return first === last ? first : say(phrases[0], catalogue, first, last);
  return first ? say(phrases[1], catalogue, first) : last && say(phrases[2], catalogue, last);
}

const period: Format = (value, catalogue) => {
  const { start, end } = asObject(value) ?? {};
  const inDays = [start, end].every((one) => (asText(one)?.length ?? 10) >= 10);
  const phrases = inDays
    ? (['betweenDays', 'fromDay', 'untilDay'] as const)
    : (['between', 'from', 'until'] as const);
  return span(date(start, catalogue), date(end, catalogue), phrases, catalogue);
};

const quantity: Format = (value, catalogue) => {
  const read = readQuantity(asObject(value) ?? { value });
  return read?.value === undefined ? undefined : wordQuantity(read, catalogue);
};

/** A number, Quantity, Range or Ratio. */
const amount: Format = (value, catalogue) => {
  const { low, high, numerator, denominator } = asObject(value) ?? {};
  if (low ?? high)
    return span(
      quantity(low, catalogue),
      quantity(high, catalogue),
      ['range', 'atLeast', 'atMost'],
      catalogue,
    );
  if (!numerator) return quantity(value, catalogue);
  const part = quantity(numerator, catalogue);
  const whole = quantity(denominator, catalogue)?.replace(/^1(\s+|$)/, '');
  return part && whole ? say('per', catalogue, part, whole) : part;
};

/** A Ratio that counts: "part 2 of 4". */
const part: Format = (value, catalogue) => {
  const { numerator, denominator } = asObject(value) ?? {};
  const [number, total] = [numerator, denominator].map((one) => asText(asObject(one)?.value));
  return number && total ? say('nthPart', catalogue, number, total) : undefined;
};

const identifier: Format = (value) => {
  const text = asText(asObject(value)?.value);
  return text && !MACHINE_NAME.test(text) ? text : undefined;
};

/** With the titles that belong to the name. */
const person: Format = (value) => {
  const resource = asObject(value) ?? {};
  const name = personName(resource) ?? asText(resource.name);
  if (!name) return undefined;
  const used = asObjects(resource.name).find(({ family }) => name.includes(asText(family) ?? '\0'));
  const titles = (list: unknown): string[] =>
    asList(list)
      .flatMap((title) => asText(title) ?? [])
      .filter((title) => !name.includes(title));
  return [[...titles(used?.prefix), name].join(' '), ...titles(used?.suffix)].join(', ');
};

export const FORMATS = { date, instant, period, amount, part, identifier, person } satisfies Record<
  string,
  Format
>;
