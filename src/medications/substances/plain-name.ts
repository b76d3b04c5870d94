/** What is left of a name to compare it by, whether or not the table knows it. */
import { stemsOf } from './compounds.ts';
import { GRAMMAR, MINERALS } from './grammar.ts';
import { isJoined } from './mentions.ts';
import { beforeDirections, isUnit, termsOf, type Role, type Term } from './terms.ts';

const DISTINCTIVE: readonly Role[] = ['unknown', 'hint', 'non-medicine', 'warning'];
const LONGEST_CODE_PREFIX = 4;

/** The number in "B12", "omega-3" or "ABC-123" is part of the name and not a strength. */
function isNamingNumber(terms: readonly Term[], place: number): boolean {
  const [before, term, after] = [terms[place - 1], terms[place], terms[place + 1]];
  if (!before || !term || !DISTINCTIVE.includes(before.role)) return false;
  if (isUnit(after?.role) || (after?.role === 'number' && after.gap !== 'space')) return false;
  if (term.gap === 'space') return before.text.length === 1 && term.text.length <= 2;
  return term.gap !== 'none' || before.text.length <= LONGEST_CODE_PREFIX;
}

/** Whether a salt or mineral belongs to a word beside it, and is not the ingredient itself. */
function isSaltOfAnother(terms: readonly Term[], place: number): boolean {
  const isSalt = (term: Term): boolean => term.role === 'salt' || MINERALS.has(term.text);
  const reaches = (step: 1 | -1): boolean => {
    // A salt has at most a few words: "sodium phosphate monohydrate".
    for (let at = place + step; Math.abs(at - place) <= 4; at += step) {
      const term = terms[at];
      if (!term || isJoined(terms, step > 0 ? at : at + 1)) return false;
      if (!isSalt(term)) return term.role === 'unknown';
    }
    return false;
  };
  // A mineral that comes first is what the product is for: "calcium vitamin D".
  return reaches(-1) || (terms[place]?.role === 'salt' && reaches(1));
}

function withoutFusedSalt(word: string): string {
  const isStem = (stem: string): boolean =>
    word.startsWith(stem) && !MINERALS.has(stem) && GRAMMAR.get(stem) === undefined;
  return stemsOf(word).findLast(isStem) ?? word;
}

/**
 * A name without its strengths, forms, release words, pack sizes, makers and salts.
 * It is empty when nothing distinctive is left, as of "Compounded cream".
 */
export function plainName(text: string): string {
  const terms = beforeDirections(termsOf(text));
  const kept = terms.flatMap(({ role, text: word }, place) => {
    if (role === 'salt' || MINERALS.has(word)) {
      return isSaltOfAnother(terms, place) ? [] : [word];
    }
    if (role === 'number') return isNamingNumber(terms, place) ? [word] : [];
    return DISTINCTIVE.includes(role) ? [withoutFusedSalt(word)] : [];
  });
  return kept.join(' ');
}
