/** Tells a substance that is meant from one whose name is only a salt, a diluent or the like. */
import { GRAMMAR, MINERALS } from './grammar.ts';
import { isName, neighboursOf, runningOn, type Role, type Term } from './terms.ts';
import { wayOfWord } from './ways.ts';

const DILUENTS = ['sodium chloride', 'glucose', 'water'];
/** Also a homeopathic dilution, or part of a brand. */
const BARE_VITAMINS = ['b 1', 'b 6', 'b 12', 'd 3'];
const LONGEST_ABBREVIATION = 3;

type IsCommonplace = (substance: string) => boolean;

export function isJoined(terms: readonly Term[], place: number): boolean {
  const before = terms[place - 1];
  return terms[place]?.gap === 'link' || before?.role === 'joiner' || before?.text === 'plus';
}

function isMineral({ text }: Term): boolean {
  return MINERALS.has(text);
}

/** The terms of one ingredient: as far as a joining mark or word on either side. */
export function ingredientsOf(terms: readonly Term[]): Term[][] {
  const ingredients: Term[][] = [];
  terms.forEach((term, place) => {
    if (place === 0 || isJoined(terms, place)) ingredients.push([]);
    ingredients.at(-1)?.push(term);
  });
  return ingredients;
}

/** Minerals that are the salt of something else in their ingredient, known or not. */
function saltsAmong(terms: readonly Term[], isCommonplace: IsCommonplace): Set<Term> {
  if (!terms.some(isMineral)) return new Set();
  const formsSalts = (term: Term): boolean =>
    term.role === 'brand' || (term.role === 'generic' && !term.substances.every(isCommonplace));
  const isStrange = ({ role }: Term): boolean => role === 'unknown' || role === 'class';
  return new Set(
    ingredientsOf(terms).flatMap((ingredient) => {
      if (ingredient.some(formsSalts)) return ingredient.filter(isMineral);
      const firstStrange = ingredient.findIndex(isStrange);
      return ingredient.filter(
        (term, place) =>
          isMineral(term) &&
          firstStrange >= 0 &&
          (firstStrange < place || neighboursOf(ingredient, place).some(isStrange)),
      );
    }),
  );
}

/** Gives each name that is not meant as a substance the role that it really has. */
export function settleMentions(terms: readonly Term[], isCommonplace: IsCommonplace): Term[] {
  const salts = saltsAmong(terms, isCommonplace);
  const dilutedFrom = terms.findIndex(({ role }, place) => role === 'diluted-in' && place > 0);
  const isForSkin = terms.some(({ text }) => text === '%' || wayOfWord(text) === 'skin');
  const isAlone = terms.filter((term) => isName(term) || term.role === 'unknown').length === 1;

  const roleOf = (term: Term, place: number): Role => {
    if (term.role !== 'generic') return term.role;
    const [substance = ''] = term.substances;
    if (salts.has(term)) return 'salt';
    if (dilutedFrom > 0 && place > dilutedFrom && DILUENTS.includes(substance)) return 'filler';
    if (substance === 'water' && !isAlone) return 'filler';
    if (BARE_VITAMINS.includes(term.text) && terms[place - 1]?.role === 'unknown') return 'unknown';
    const isAbbreviation = term.text.length <= LONGEST_ABBREVIATION && !isCommonplace(substance);
    if (isAbbreviation && runningOn(terms, place + 1)?.role === 'unknown') return 'unknown';
    // On a cream, HCT is hydrocortisone.
    if (term.text === 'hct' && isForSkin) return 'hint';
    return 'generic';
  };
  return terms.map((term, place) => {
    const role = roleOf(term, place);
    return role === term.role ? term : { ...term, role };
  });
}

/**
 * Takes each unknown word for one that says nothing, and each abbreviation beside one for its substance. A word that is
 * joined on as a further ingredient stays unknown, and so does a phrase that only looks like a substance.
 */
export function withoutStrayWords(terms: readonly Term[]): Term[] {
  return terms.map((term, place) => {
    if (term.role !== 'unknown' || BARE_VITAMINS.includes(term.text) || GRAMMAR.get(term.text))
      return term;
    if (term.substances.length) return { ...term, role: 'generic' };
    return isJoined(terms, place) || isJoined(terms, place + 1)
      ? term
      : { ...term, role: 'filler' };
  });
}
