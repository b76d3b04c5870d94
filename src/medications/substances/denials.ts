/** A denial covers only itself: "No known allergies except penicillin" names an allergy. */
import { absenceIn, allWords } from '../lexicon/index.ts';
import { spellingOf } from './spelling.ts';
import type { Term } from './terms.ts';

const TURNS = allWords(({ allergies }) => allergies.turns).map(spellingOf);
const CLAUSE_END = /[,;\n]|\.\s/;

const isTurn = (term: Term | undefined): boolean => TURNS.includes(term?.text ?? '');

function isDenial(clause: readonly Term[]): boolean {
  if (clause.some(({ role }) => role === 'denial')) return true;
  return clause.length > 0 && absenceIn(clause.map(({ text }) => text).join(' ')) !== undefined;
}

/** A clause also ends before "except", and a denial before a colon or a dash. */
function clausesOf(terms: readonly Term[]): Term[][] {
  const clauses: Term[][] = [];
  for (const term of terms) {
    const clause = clauses.at(-1);
    if (!clause) clauses.push([{ ...term, gap: 'pause' }]);
    else if (isTurn(term) || (term.gap === 'pause' && isDenial(clause))) clauses.push([term]);
    else clause.push(term);
  }
  return clauses;
}

/** The parts of a warning that are read each by itself: every denial, and what stands between them. */
export function statementsIn(text: string, termsOf: (text: string) => Term[]): Term[][] {
  const whole = termsOf(text);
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
