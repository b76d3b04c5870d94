/** The words of an allergy's name that name no medicine in the table. */
import { allWords, type Lexicon, type Words } from '../lexicon/index.ts';
import { isDenial } from './denials.ts';
import { isSubject } from './in-warning.ts';
import { ingredientsOf } from './mentions.ts';
import { spellingOf } from './spelling.ts';
import type { Term } from './terms.ts';

const wordsIn = (pick: (lexicon: Lexicon) => Words): Set<string> =>
  new Set(allWords(pick).flatMap((phrase) => spellingOf(phrase).split(' ')));

const OTHER_ALLERGENS = wordsIn(({ allergies }) => allergies.otherAllergens);
const AROUND = wordsIn(({ allergies }) => [...allergies.reactions, ...allergies.links]);
const WIDE_GROUPS = wordsIn(({ allergies }) => allergies.wideGroups);

/** What follows a dash or a colon, or stands in brackets, describes the allergen before it. */
const DESCRIPTION = /\([^()]*\)|(?: [-–] |:)[^,;]*/g;

const isOtherAllergen = ({ text }: Term): boolean => OTHER_ALLERGENS.has(text);
const isUnknown = (term: Term): boolean =>
  WIDE_GROUPS.has(term.text) ||
  (term.role === 'unknown' && !isOtherAllergen(term) && !AROUND.has(term.text));

export function namesOtherAllergen(terms: readonly Term[]): boolean {
  return terms.some(isOtherAllergen) && !terms.some(isUnknown);
}

/** In "Peanuts (EpiPen)" the medicine only describes an allergy to something else. */
export function describesOtherAllergen(text: string, termsOf: (text: string) => Term[]): boolean {
  const terms = termsOf(text.replace(DESCRIPTION, ''));
  return namesOtherAllergen(terms) && !terms.some(isSubject);
}

export function listsUnknownAllergen(text: string, termsOf: (text: string) => Term[]): boolean {
  const listed = text.replace(DESCRIPTION, '').split(/[,;]/).map(termsOf).flatMap(ingredientsOf);
  const unnamed = listed.filter((part) => !part.some(isSubject));
  return (
    unnamed.length < listed.length &&
    unnamed.some((part) => part.some(isUnknown) && !isDenial(part))
  );
}
