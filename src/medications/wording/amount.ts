import type { Measure, Quantity, Rate, UnitName } from '../model/index.ts';
import { join, type Wording } from './phrases.ts';

/** A third arrives as 0.33, 0.333 or longer. */
const FRACTIONS = [
  { sign: '¼', part: 1 / 4, tolerance: 1e-9 },
  { sign: '⅓', part: 1 / 3, tolerance: 0.007 },
  { sign: '½', part: 1 / 2, tolerance: 1e-9 },
  { sign: '⅔', part: 2 / 3, tolerance: 0.007 },
  { sign: '¾', part: 3 / 4, tolerance: 1e-9 },
];

const numberFormats = new Map<string, Intl.NumberFormat>();

/** Thousands are grouped only from 10,000: "1,000" and "1.000" both read as one in some country. */
function decimal(value: number, locale: string): string {
  if (Number.isInteger(value) && value < 10_000) return String(value);
  const format =
    numberFormats.get(locale) ??
    new Intl.NumberFormat(locale, {
      useGrouping: 'min2',
      maximumSignificantDigits: 6,
      maximumFractionDigits: 0,
      roundingPriority: 'morePrecision',
    });
  numberFormats.set(locale, format);
  return format.format(value);
}

/** Only units that are split by hand, such as tablets, are shown in fractions. */
function fraction(value: number, measure: Measure | undefined): string | undefined {
  const splits =
    !measure || ((measure.name === 'tablet' || measure.name === 'piece') && !measure.per);
  if (!splits) return undefined;
  const whole = Math.floor(value);
  const found = FRACTIONS.find(({ part, tolerance }) => Math.abs(value - whole - part) < tolerance);
  return found && `${whole > 0 ? whole : ''}${found.sign}`;
}

export function unitForm(name: UnitName, value: number, { dosage }: Wording): string {
  const forms = dosage.units[name].split('|');
  return forms[dosage.pluralForm(value)] ?? forms[0] ?? '';
}

export function wordMeasure(measure: Measure | undefined, value: number, wording: Wording): string {
  const { name, per = [], words } = measure ?? {};
  // Half a tablet takes the singular.
  const counted = value < 1 && fraction(value, measure) ? 1 : value;
  const pers = per.map((part) => wording.dosage.per(unitForm(part, 1, wording), part));
  // "2 5 mL spoons" could be read as 25 mL.
  const rest = words?.replace(/^(?=[\d.,])/, '× ');
  return join([name && unitForm(name, counted, wording), ...pers, rest]).replace(' /', '/');
}

/** "½ tablet", "1 to 2 tablets", "500 mg to 1 g", "up to 5 days". */
export function wordQuantity(
  { value, comparator, measure, upTo }: Quantity,
  wording: Wording,
): string {
  const unit = wordMeasure(measure, value ?? 1, wording);
  if (value === undefined) return unit;
  const sign = fraction(value, measure);
  const isPart = unit && sign && value < 1 && sign !== '½';
  const sameUnit = upTo && JSON.stringify(upTo.measure) === JSON.stringify(measure);
  return join([
    comparator && wording.dosage.comparators[comparator],
    sign ?? decimal(value, wording.locale),
    !sameUnit && (isPart ? wording.dosage.partOf(unit) : unit),
    upTo && `${wording.dosage.to} ${wordQuantity(upTo, wording)}`,
  ]);
}

/** "50 mL per hour", "8 tablets in 24 hours". */
export function wordRate({ amount, per }: Rate, wording: Wording): string {
  const name = per?.value === 1 && !per.measure?.per && !per.measure?.words && per.measure?.name;
  const time = name
    ? wording.dosage.per(unitForm(name, 1, wording), name)
    : per && wording.dosage.within(wordQuantity(per, wording));
  return join([wordQuantity(amount, wording), time]);
}
