/** Decides which substances a product holds, from the terms of its name. */
import { unique } from '../model/index.ts';
import { hasOpenHint, isStrength, seemsComplete } from './completeness.ts';
import { isJoined, withoutStrayWords } from './mentions.ts';
import { beforeDirections, isName, type Term } from './terms.ts';

export interface Recognised {
  /** Sorted keys. */
  readonly substances: readonly string[];
  /** False when the name seems to hold a further ingredient that the table does not know. */
  readonly complete: boolean;
}

const NOTHING: Recognised = { substances: [], complete: false };

/** After a brand, these are added to it. Another substance may be what it holds instead. */
const USUAL_ADDITIONS = [
  'ascorbic acid',
  'caffeine',
  'codeine',
  'colecalciferol',
  'epinephrine',
  'hydrochlorothiazide',
];

/** A vague name gives way to an exact one beside it: "Vitamin D (colecalciferol)". */
const MORE_EXACT = new Map([
  ['calcium', ['calcium acetate', 'calcium carbonate', 'calcium citrate']],
  ['magnesium', ['magnesium oxide', 'magnesium sulfate']],
  ['penicillin', ['benzylpenicillin', 'phenoxymethylpenicillin']],
  ['potassium', ['potassium chloride', 'potassium citrate']],
  ['vitamin d', ['colecalciferol', 'ergocalciferol']],
]);

export function substancesOf(terms: readonly Term[]): string[] {
  const all = new Set(terms.flatMap(({ substances }) => substances));
  return [...all].filter((key) => !MORE_EXACT.get(key)?.some((exact) => all.has(exact))).sort();
}

/** The terms up to any directions, where other products that they mention count as unknown. */
function namePart(allTerms: readonly Term[]): Term[] {
  const terms = beforeDirections(allTerms);
  const firstName = terms.findIndex(isName);
  const isInPassing = (term: Term, place: number): boolean => {
    const before = terms[place - 1]?.role;
    const isInProse = before === 'unknown' && term.gap === 'space' && !isJoined(terms, place - 1);
    const hasStrength = terms[place + 1]?.role === 'number';
    return before === 'purpose' || (place > firstName && isInProse && !hasStrength);
  };
  return terms.map((term, place) =>
    isName(term) && isInPassing(term, place) ? { ...term, role: 'unknown' } : term,
  );
}

/** Test strips or a placebo, but not "inhaler with spacer" or the "7 placebo" of a pill pack. */
export function isNoMedicine(terms: readonly Term[]): boolean {
  const firstStrength = terms.findIndex((_, place) => isStrength(terms, place));
  return terms.some(({ role, text }, place) => {
    if (role !== 'non-medicine') return false;
    if (text === 'placebo') return terms[place - 1]?.role !== 'number';
    return !isJoined(terms, place) && (firstStrength < 0 || place < firstStrength);
  });
}

/** "Warfarin or apixaban" is one of them, and nothing says which. */
function offersChoice(terms: readonly Term[]): boolean {
  const first = terms.findIndex(isName);
  return terms.some(
    (term, place) =>
      isName(term) &&
      terms[place - 1]?.role === 'alternative' &&
      String(term.substances) !== String(terms[first]?.substances),
  );
}

/** Whether no further word could make the brands into other products, as "PM" does to Aleve. */
function brandsStandAlone(terms: readonly Term[]): boolean {
  const first = terms.findIndex(isName);
  let withinBrand = true;
  const isExtended = terms.some((term, place) => {
    const isAside = term.gap === 'pause' || term.gap === 'bracket';
    if (isName(term)) withinBrand = term.role === 'brand';
    else if (first < place && (isAside || isStrength(terms, place))) {
      withinBrand = false;
    }
    if (term.role === 'lacked') return term.substances.length > 0;
    return withinBrand && ['unknown', 'class', 'warning'].includes(term.role);
  });
  return !isExtended && !hasOpenHint(terms);
}

/** Whether a name is added to the one before it, as in "Tylenol with codeine" or "Diovan HCT". */
function isAdded(terms: readonly Term[], place: number): boolean {
  const term = terms[place];
  const isUsual = term?.bracketed === false && USUAL_ADDITIONS.includes(term.substances[0] ?? '');
  return isUsual || isJoined(terms, place);
}

export function recognise(allTerms: readonly Term[]): Recognised {
  const terms = namePart(allTerms);
  if (isNoMedicine(terms) || offersChoice(terms)) return NOTHING;

  const names = terms.filter(isName);
  const generics = substancesOf(names.filter(({ role }) => role === 'generic'));
  const brands = brandsStandAlone(terms) ? names.filter(({ role }) => role === 'brand') : [];
  const branded = substancesOf(brands);
  const found = (substances: readonly string[], agrees = true): Recognised =>
    substances.length === 0
      ? NOTHING
      : { substances, complete: agrees && seemsComplete(terms, substances.length) };

  const [first, ...others] = names;
  const added = new Set(terms.filter((_, place) => isAdded(terms, place)));
  const isQualifiedBrand = first?.role === 'brand' && others.every(({ bracketed }) => !bracketed);
  if (!first || brands.length === 0) {
    // "Advil Zorb with codeine" holds more than the codeine.
    const isExplained = first?.substances.every((one) => generics.includes(one));
    return found(generics, isExplained || !isQualifiedBrand);
  }
  const repeatsFirst = ({ substances }: Term): boolean =>
    substances.every((one) => first.substances.includes(one));
  if (others.every((one) => repeatsFirst(one) || added.has(one))) {
    return found(substancesOf(names));
  }
  // The generic part decides. A brand that holds more than it says is a reason for doubt.
  const holdsMore =
    branded.length > generics.length && generics.every((one) => branded.includes(one));
  return found(generics, !holdsMore && !isQualifiedBrand);
}

/** What a name holds whatever its other words mean: fentanyl for "Durogesic Matrix", and ibuprofen for "Advil Cold". */
export function recogniseAtLeast(allTerms: readonly Term[]): Recognised {
  const plain = recognise(withoutStrayWords(allTerms));
  const terms = namePart(allTerms);
  const lacksSubstance = terms.some(
    ({ role, substances }) => role === 'lacked' && substances.length,
  );
  if (plain.complete || lacksSubstance || isNoMedicine(terms)) return plain;
  const substances = unique([...plain.substances, ...substancesOf(terms.filter(isName))]).sort();
  return { substances, complete: false };
}
