/** Reads a text as a row of terms: names from the table, ordinary words and unknown ones. */
import { stemsOf } from './compounds.ts';
import { COUNTED_FORMS, GRAMMAR, type WordRole } from './grammar.ts';
import type { NameIndex, Named } from './name-index.ts';
import type { Match } from './phrases.ts';
import { isNumber, runsOn, wordsOf, type Word } from './spelling.ts';

/** `lacked` is what the text says that there is none of: the "aspirin" of "aspirin-free". */
export type Role = WordRole | Named['kind'] | 'number' | 'lacked';

export interface Term extends Word {
  readonly role: Role;
  readonly substances: readonly string[];
  readonly drugClass?: string;
}

interface Phrase {
  readonly role: Role;
  readonly spelling: string;
  readonly length: number;
  readonly named?: Named;
}

export function isName(term: Term | undefined): boolean {
  return term?.role === 'generic' || term?.role === 'brand';
}

export function isUnit(role: Role | undefined): boolean {
  return role === 'amount-unit' || role === 'other-unit';
}

/** The term at a place, if nothing but a space or a hyphen parts it from the one before. */
export function runningOn(terms: readonly Term[], place: number): Term | undefined {
  const term = terms[place];
  return term && runsOn(term) ? term : undefined;
}

/** The terms on either side of a place that no punctuation parts from it. */
export function neighboursOf(terms: readonly Term[], place: number): Term[] {
  const before = runningOn(terms, place) && terms[place - 1];
  return [before, runningOn(terms, place + 1)].filter((term) => term !== undefined);
}

/** The terms of the name itself, without what follows on how or when to take it. */
export function beforeDirections(terms: readonly Term[]): readonly Term[] {
  const first = terms.findIndex((term) => isName(term) || term.role === 'unknown');
  const end = terms.findIndex(
    ({ role }, place) =>
      role === 'exception' || role === 'denial' || (role === 'direction' && place > first),
  );
  return end < 0 ? terms : terms.slice(0, end);
}

/** "Vitamin D 2 tablets" is not vitamin D2, nor is "Tylenol 3 times a day" Tylenol 3. */
function endsInCount(words: readonly Word[], end: number): boolean {
  const [last, next] = [words[end - 1], words[end]];
  if (!last || !next || last.gap !== 'space' || !/^\d$/.test(last.text)) return false;
  return COUNTED_FORMS.has(next.text) || isUnit(GRAMMAR.get(next.text));
}

function namedPhrase({ meaning, spelling, length }: Match<Named>): Phrase {
  return { role: meaning.kind, spelling, length, named: meaning };
}

/** One letter is a unit only in a measure: "5 g" and "x 30", but not "penicillin G". */
function isMeasure(words: readonly Word[], place: number): boolean {
  const isNumberAt = (at: number): boolean => isNumber(words[at]?.text ?? '');
  const word = words[place];
  return (
    word?.gap === 'link' || isNumberAt(place - 1) || (word?.text === 'x' && isNumberAt(place + 1))
  );
}

function phraseAt(words: readonly Word[], start: number, names?: NameIndex): Phrase {
  const name = names?.at(words, start).find(({ length }) => !endsInCount(words, start + length));
  const [ordinary] = GRAMMAR.at(words, start);
  if (name && name.length >= (ordinary?.length ?? 0)) return namedPhrase(name);
  if (ordinary) {
    const { meaning, spelling, length } = ordinary;
    const isLetter = spelling.length === 1 && isUnit(meaning) && !isMeasure(words, start);
    return { role: isLetter ? 'unknown' : meaning, spelling, length };
  }
  const spelling = words[start]?.text ?? '';
  if (isNumber(spelling)) return { role: 'number', spelling, length: 1 };
  for (const stem of names ? stemsOf(spelling) : []) {
    const meaning = names?.get(stem);
    if (meaning) return namedPhrase({ meaning, spelling: stem, length: 1 });
  }
  return { role: 'unknown', spelling, length: 1 };
}

function isLacked(terms: readonly Term[], place: number): boolean {
  return (
    terms[place - 1]?.role === 'lacks-next' || runningOn(terms, place + 1)?.role === 'lacks-last'
  );
}

/** Takes the longest phrase at each word. Without an index, every name is an unknown word. */
export function termsOf(text: string, names?: NameIndex): Term[] {
  const words = wordsOf(text);
  const terms: Term[] = [];
  for (let start = 0, word = words[0]; word; word = words[start]) {
    const { role, spelling, length, named } = phraseAt(words, start, names);
    const { gap, bracketed } = word;
    const substances = named?.substances ?? [];
    terms.push({ text: spelling, gap, bracketed, role, substances, drugClass: named?.drugClass });
    start += length;
  }
  return terms.map((term, place) => (isLacked(terms, place) ? { ...term, role: 'lacked' } : term));
}
