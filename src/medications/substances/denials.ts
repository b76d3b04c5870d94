/** A denial covers only itself: "No known allergies except penicillin" names an allergy. */
import { absenceIn, allWords } from '../lexicon/index.ts';
import { spellingOf } from './spelling.ts';
import { isSubject } from './in-warning.ts';
import type { Term } from './terms.ts';

const TURNS = allWords(({ allergies }) => allergies.turns).map(spellingOf);
const CLAUSE_END = /[,;\n]|\.\s/;
const SENTENCE_END = /\.\s+(?=\p{Lu})/gu;

const isTurn = (term: Term | undefined): boolean => TURNS.includes(term?.text ?? '');

const isAbsence = (clause: readonly Term[]): boolean =>
  clause.length > 0 && absenceIn(clause.map(({ text }) => text).join(' ')) !== undefined;

export function isDenial(clause: readonly Term[]): boolean {
  return clause.some(({ role }) => role === 'denial') || isAbsence(clause);
}

/** "No known food allergies" is whole without the "penicillin" that may follow it. */
function endsDenial(clause: readonly Term[], next: Term): boolean {
  return next.gap === 'pause' ? isDenial(clause) : isSubject(next) && isAbsence(clause);
}

/** A clause also ends before "except", and where a denial does. */
function clausesOf(terms: readonly Term[]): Term[][] {
  const clauses: Term[][] = [];
  for (const term of terms) {
    const clause = clauses.at(-1);
    if (!clause) clauses.push([{ ...term, gap: 'pause' }]);
    else if (isTurn(term) || endsDenial(clause, term)) clauses.push([term]);
    else clause.push(term);
  }
  return clauses;
}

/** The parts of a warning that are read each by itself: every denial, and what stands between them. */
export function statementsIn(text: string, termsOf: (text: string) => Term[]): Term[][] {
  const whole = termsOf(text.replace(SENTENCE_END, '; '));
  const clauses = whole.length ? text.split(CLAUSE_END).map(termsOf).flatMap(clausesOf) : [];
  if (!clauses.some(isDenial)) return [whole];

  const statements: Term[][] = [];
  let between: Term[] | undefined;
  for (const clause of clauses) {
    if (isDenial(clause)) {
      statements.push(clause);
      between = undefined;
    } else if (between) {
      between.push(...clause);
    } else {
      between = clause.slice(isTurn(clause[0]) ? 1 : 0);
      statements.push(between);
    }
  }
  return statements;
}
