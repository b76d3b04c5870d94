/** The strengths in a product's name, with their units read as those of a dosage are. */
import { allWords, keyOf, unitNamed } from '../lexicon/index.ts';
import type { Amount, Measure, Strength } from '../model/index.ts';
import { readMeasure } from './dosage/measures.ts';

/** No product has a longer name; what follows is directions. */
const MAX_LENGTH = 500;

const NUMBER = String.raw`(?:[1-9]\d{0,2}(?:[., ]000)+(?!\d)|\d*[.,]\d+|\d+)`;
const UNIT = String.raw`%|\p{L}\.\p{L}\.?|\p{L}+`;
/** "10 mg", "5/325 mg", "250 mg/5 mL". */
const STRENGTH = new RegExp(
  `(?<numbers>${NUMBER}(?: ?[/-] ?${NUMBER}){0,5}) ?(?<unit>${UNIT})?`,
  'gu',
);
const CARRIER = new RegExp(String.raw`^ ?/ ?(?<divisor>${NUMBER})? ?(?<word>\p{L}+)`, 'u');

/** Nobody ends a decimal fraction in these ways: "1,200", "10.000". */
const THOUSANDS = /^[1-9]\d{0,2}(?:(?:[., ]000)+|,\d\d0)$/;
/** "3,125" is a small dose in Germany and a large one in England, and "2.500" the reverse. */
const EITHER = /^[1-9]\d{0,2}(?:,\d\d[1-9]|\.\d\d0)$/;

const SUBSTANCE_UNITS = [
  'ng',
  'ug',
  'mg',
  'g',
  'ml',
  'l',
  'mmol',
  'meq',
  'unit',
  'iu',
  'millionIu',
];
const PACK_UNITS = ['piece', 'tablet', 'capsule'];
const PACK_WORDS = allWords(({ names }) => names.packUnits).map(keyOf);
const CARRIER_UNITS = ['ml', 'l', 'g'];

function numberIn(text: string): number {
  return Number(THOUSANDS.test(text) ? text.replace(/\D/g, '') : text.replace(',', '.'));
}

/** A second number before such a word counts a pack, as the German sizes N1 to N3 do. */
function countsPack(word = ''): boolean {
  return PACK_UNITS.includes(unitNamed(word) ?? '') || PACK_WORDS.includes(keyOf(word));
}

function measureOf(word: string | undefined, allowed: readonly string[]): Measure | undefined {
  const measure = word ? readMeasure(word, undefined) : undefined;
  return allowed.includes(measure?.name ?? '') ? measure : undefined;
}

/**
 * Beside a strength, a number without a unit is a pack size or the hours of release, unless it is an insulin's
 * "70/30" or "U-500".
 */
export function strengthsIn(text: string): readonly Strength[] {
  const name = text.slice(0, MAX_LENGTH).normalize('NFKC').toLowerCase();
  const found: { strength: Strength; counts: boolean }[] = [];
  let end = 0;
  for (const { groups = {}, index, 0: whole } of name.matchAll(STRENGTH)) {
    // The "5 mL" of "250 mg/5 mL" has been read with its strength.
    if (index < end) continue;
    const { unit } = groups;
    const measure = unit === '%' ? { words: '%' } : measureOf(unit, SUBSTANCE_UNITS);
    // The "1" of the maker "1A Pharma" is no strength.
    const isPartOfWord = !measure && /\d\p{L}$/u.test(whole);
    const numbers = (groups.numbers ?? '').replace(isPartOfWord ? /[/-]?\d+$/ : '', '');
    const isPackSize = found.length > 0 && countsPack(unit);
    if (!numbers || isPackSize || /\bn$/.test(name.slice(0, index))) continue;
    const below = CARRIER.exec(name.slice(index + whole.length));
    const { divisor = '1', word } = below?.groups ?? {};
    const carrier = measure && measureOf(word, CARRIER_UNITS);
    const per: Amount | undefined = carrier && { value: numberIn(divisor), measure: carrier };
    const of = name.slice(end, index);
    const counts = Boolean(measure) || numbers.includes('/') || /\bu-?$/.test(of);
    for (const number of numbers.split(/ ?[/-] ?/)) {
      const ambiguous = !THOUSANDS.test(number) && EITHER.test(number);
      found.push({
        strength: { amount: { value: numberIn(number), measure }, per, of, ambiguous },
        counts,
      });
    }
    if (counts)
      end = index + (measure ? whole : numbers).length + (per ? (below?.[0].length ?? 0) : 0);
  }
  const hasUnit = found.some(({ strength }) => strength.amount.measure);
  return found.filter(({ counts }) => counts || !hasUnit).map(({ strength }) => strength);
}
