/** Signs that a name holds a further ingredient, beyond the substances that were recognised. */
import { spellingsIn } from './grammar.ts';
import { ingredientsOf } from './mentions.ts';
import { runsOn } from './spelling.ts';
import { isName, isUnit, type Term } from './terms.ts';

const SUBSTANCE_ENDINGS = spellingsIn('substanceEndings');
const SHORTEST_SUBSTANCE = 8;
/** As in "insulin glargine-yfgn". */
const BIOSIMILAR_SUFFIX_LENGTH = 4;

export function isStrength(terms: readonly Term[], place: number): boolean {
  const unit = terms[place + 1];
  return terms[place]?.role === 'number' && (unit?.role === 'amount-unit' || unit?.text === 'g');
}

function isStranger({ role }: Term): boolean {
  return role === 'unknown' || role === 'class' || role === 'salt';
}

/** The most strengths in one row: two in "5-325 mg" and in "160/4.5", one in "250 mg/5 ml". */
function strengthsInARow(terms: readonly Term[]): number {
  let most = 0;
  let row = 0;
  terms.forEach(({ role, gap, text }, place) => {
    if (role === 'amount-unit') return;
    const unit = terms[place + 1]?.role;
    if (role !== 'number' || unit === 'other-unit') {
      row = 0;
      return;
    }
    row = gap === 'link' || gap === 'hyphen' ? row + 1 : 1;
    // Without a unit, "1-0-1" is a schedule and "1/2" a half.
    const isRatio = gap === 'link' && text.length > 1;
    if (unit === 'amount-unit' || isRatio) most = Math.max(most, row);
  });
  return most;
}

/** Whether a joining mark or word parts off something that is not a name from the table. */
function joinsStranger(terms: readonly Term[]): boolean {
  return ingredientsOf(terms).some((ingredient, place, all) => {
    if (ingredient.some(isName) && place > 0) return false;
    const [first, second] = ingredient;
    if (place === 0) return !ingredient.some(isName) && ingredient.some(isStranger);
    const isDenominator = isUnit(all[place - 1]?.at(-1)?.role) && (!second || !runsOn(second));
    return first !== undefined && isStranger(first) && !isDenominator;
  });
}

/** An unknown brand that a known substance is only added to: "Zorbex codeine". */
function followsUnknown(terms: readonly Term[]): boolean {
  const place = terms.findIndex(isName);
  return terms
    .slice(0, place)
    .some(({ role, bracketed }) => role === 'unknown' && bracketed === terms[place]?.bracketed);
}

function looksLikeSubstance({ text, substances }: Term): boolean {
  if (substances.length > 0) return true;
  return text.length >= SHORTEST_SUBSTANCE && SUBSTANCE_ENDINGS.some((end) => text.endsWith(end));
}

/** An unknown word on the names' side of any brackets. On the other side it is likely a brand. */
function hasUnknownIngredient(terms: readonly Term[]): boolean {
  const bracketed = terms.find(isName)?.bracketed;
  const beside = terms.filter((term) => term.bracketed === bracketed);
  const strengths = beside.filter((_, place) => isStrength(beside, place)).length;
  return beside.some((term, place) => {
    if (term.role !== 'unknown') return false;
    const before = beside[place - 1];
    const isHyphenated =
      term.gap === 'hyphen' && isName(before) && term.text.length !== BIOSIMILAR_SUFFIX_LENGTH;
    const hasOwnStrength =
      strengths > 1 && isStrength(beside, place + 1) && (!before || isUnit(before.role));
    // With one strength, the word after a hyphen is a maker.
    return looksLikeSubstance(term) || hasOwnStrength || (isHyphenated && strengths !== 1);
  });
}

/** Whether a word such as "comp" or "D" is left unexplained by a name after it. */
export function hasOpenHint(terms: readonly Term[]): boolean {
  return terms.some(({ role, gap, text }, place) => {
    if (role === 'number') return gap === 'hash' && text.length === 1;
    const isPerDay = text === 'd' && gap === 'link' && isUnit(terms[place - 1]?.role);
    const joinsName = text === 'plus' && isName(terms[place + 1]);
    return role === 'hint' && !isPerDay && !joinsName;
  });
}

export function seemsComplete(terms: readonly Term[], substanceCount: number): boolean {
  const strengths = strengthsInARow(terms);
  const isAccountedFor = substanceCount > 1 && strengths === substanceCount;
  return (
    strengths <= substanceCount &&
    (isAccountedFor || !hasOpenHint(terms)) &&
    !joinsStranger(terms) &&
    !followsUnknown(terms) &&
    !hasUnknownIngredient(terms)
  );
}
