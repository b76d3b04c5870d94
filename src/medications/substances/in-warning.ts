/** Decides what an allergy or a prohibition is about, from the terms of its subject. */
import { allWords } from '../lexicon/index.ts';
import { GRAMMAR, spellingsIn } from './grammar.ts';
import { substancesOf } from './in-name.ts';
import { spellingOf } from './spelling.ts';
import { isName, neighboursOf, runningOn, type Term } from './terms.ts';

export interface WarningSubject {
  readonly substances: readonly string[];
  readonly classes: readonly string[];
  /** What it says is tolerated, or is no allergy. */
  readonly spared?: readonly string[] | undefined;
  /** What it names in passing, and may or may not be about: the warfarin of "NSAIDs (on warfarin)". */
  readonly mentioned?: readonly string[] | undefined;
}

const NEGATIONS = spellingsIn('negations');
const EXCEPTIONS_AFTER = spellingsIn('exceptionsAfter');
const BEFORE_REMEDY = allWords(({ allergies }) => allergies.beforeRemedy).map(spellingOf);
const BEFORE_COMPANION = allWords(({ allergies }) => allergies.beforeCompanion).map(spellingOf);

type MembersOf = (drugClass: string) => readonly string[];

export function isSubject(term: Term | undefined): boolean {
  return isName(term) || term?.role === 'class';
}

/**
 * Where the text turns to what is allowed. The word must stand right beside a name, as "not" and
 * "tolerate" are also how a warning is put: "do not take aspirin", "cannot tolerate statins".
 */
function exceptionAt(terms: readonly Term[]): number {
  const first = terms.findIndex(isSubject);
  for (const [place, { role, text }] of terms.entries()) {
    if (role !== 'exception') continue;
    const near = terms.slice(Math.max(0, place - 2), place + 2);
    const isNegation = NEGATIONS.includes(text);
    if (!isNegation && near.some((term) => NEGATIONS.includes(term.text))) continue;
    if (isNegation && place < first) continue;
    if (isSubject(runningOn(terms, place + 1))) return place;
    if (EXCEPTIONS_AFTER.includes(text) && runningOn(terms, place) && isSubject(terms[place - 1])) {
      return place - 1;
    }
  }
  return terms.length;
}

/** Each exception, to the end of its clause or bracket, or to a "not". What follows that is an allergen again. */
function exceptedAmong(terms: readonly Term[]): Term[] {
  const start = exceptionAt(terms);
  if (start === terms.length) return [];
  const { bracketed } = terms[start] as Term;
  const endsIt = (term: Term): boolean =>
    term.gap === 'pause' || (bracketed && !term.bracketed) || NEGATIONS.includes(term.text);
  const end = terms.findIndex((term, place) => place > start + 1 && endsIt(term));
  if (end < 0) return terms.slice(start);
  const rest = [...terms.slice(0, start), ...terms.slice(end)];
  return [...terms.slice(start, end), ...exceptedAmong(rest)];
}

function follows(phrases: readonly string[], terms: readonly Term[], place: number): boolean {
  const before = terms.slice(Math.max(0, place - 3), place).map(({ text }) => text);
  const text = ` ${before.join(' ')}`;
  // A text that opens with such a phrase has named no other allergen yet.
  return phrases.some((phrase) => text.endsWith(` ${phrase}`) && phrase.split(' ').length < place);
}

function isMeant(terms: readonly Term[], place: number): boolean {
  const [before, term] = [terms[place - 1], terms[place]];
  switch (term?.role) {
    case 'generic':
      return true;
    case 'brand':
      // In "famotidine (Zantac)" the generic name decides.
      return !term.bracketed || before?.role !== 'generic';
    case 'class': {
      // "Non-selective beta blockers" are some of the class, and the table cannot say which.
      const isNarrowed =
        before?.role === 'lacked' && !before.substances.length && terms[place - 2]?.text === 'non';
      const isSalt =
        GRAMMAR.get(term.text) === 'salt' &&
        neighboursOf(terms, place).some(({ role }) => role !== 'warning');
      return !isNarrowed && !isSalt;
    }
    default:
      return false;
  }
}

function classesIn(terms: readonly Term[]): string[] {
  return [...new Set(terms.flatMap(({ drugClass }) => drugClass ?? []))].sort();
}

export function subjectOf(terms: readonly Term[], membersOf: MembersOf): WarningSubject {
  const denial = terms.findIndex(({ role }) => role === 'denial');
  const denied = denial < 0 ? [] : terms.slice(denial);
  // "Penicillin: no known allergy" denies the subject before it, and "Penicillin: no known food allergy" does not.
  const deniesAll = denial >= 0 && denied.slice(1).every(({ role }) => role === 'warning');
  const allowed = new Set([...denied, ...exceptedAmong(terms)]);
  const isClaimed = (term: Term, place: number): boolean =>
    !deniesAll &&
    !allowed.has(term) &&
    isMeant(terms, place) &&
    !follows(BEFORE_REMEDY, terms, place);
  const [first, ...later] = terms.filter(isClaimed);
  const companions = later.filter((term) => follows(BEFORE_COMPANION, terms, terms.indexOf(term)));
  const meant = first ? [first, ...later.filter((term) => !companions.includes(term))] : [];

  const spared = terms.filter((term) => allowed.has(term) || term.role === 'lacked');
  const sparedClasses = classesIn(spared.filter(({ substances }) => substances.length === 0));
  const exempt = new Set([...substancesOf(spared), ...sparedClasses.flatMap(membersOf)]);
  // A class with an exception is given as its other members: "NSAIDs except celecoxib".
  const partial = classesIn(meant).filter((one) => membersOf(one).some((key) => exempt.has(key)));
  const members = partial.flatMap(membersOf).filter((key) => !exempt.has(key));
  const named = substancesOf(meant.filter(({ drugClass }) => drugClass === undefined));
  return {
    substances: [...new Set([...named, ...members])].sort(),
    classes: classesIn(meant).filter((one) => !partial.includes(one)),
    spared: [...exempt].sort(),
    mentioned: [...substancesOf(companions), ...classesIn(companions).flatMap(membersOf)],
  };
}
