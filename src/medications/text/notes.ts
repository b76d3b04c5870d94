/** Whether a note bears on the dose. It adds nothing to the directions, so it can only withhold. */
import { skipsDays } from '../dosage/index.ts';
import type { NoteWord } from '../lexicon/index.ts';
import {
  groupBy,
  inDays,
  type Memory,
  type RecordDate,
  type UnderstoodDosage,
} from '../model/index.ts';
import { fitsProduct, type UnitStrength } from './amounts.ts';
import { isDose, partsOfKind, splitAt, type Kind, type Part } from './facts.ts';
import { claimsIn } from './instruction.ts';
import { match } from './matching.ts';
import { noteWordsIn } from './parts.ts';
import { MAX_TEXT_LENGTH, readText, type Reading } from './reading.ts';

/** So that a phrase at the edge of one piece of a long note is whole in the next. */
const OVERLAP = 100;
const MAX_PIECES = 10;

/** Their words have been read already: the "once" of "once daily" sets no condition. */
const EXPLAINED: readonly Kind[] = ['harmless', 'asDirected', 'filler', 'rhythm', 'need', 'limit'];

/** What a note is held against. */
export interface Order {
  readonly dosages: readonly UnderstoodDosage[];
  readonly strength: UnitStrength | undefined;
  /** The record's own start, or else its date. */
  readonly since: RecordDate | undefined;
  readonly until: RecordDate | undefined;
}

interface Sentence {
  /** Without those that tell of a test, a visit or a call. */
  readonly parts: readonly Part[];
  readonly has: (word: NoteWord) => boolean;
  /** It has a word for taking, starting or the dose, or nothing but the facts of a dosage. */
  readonly isOfTaking: boolean;
  readonly isOfCheckUp: boolean;
  readonly opensWithWhen: boolean;
}

function sentenceOf(all: readonly Part[], { checkUps, lexicon }: Reading): Sentence {
  const wordsIn = (parts: readonly Part[]): NoteWord[] =>
    noteWordsIn(
      parts.flatMap(({ kind, words }) => (EXPLAINED.includes(kind) ? [] : words)).join(' '),
      lexicon,
    );
  const speaksOfTaking = (parts: readonly Part[]): boolean =>
    parts.some(({ kind }) => kind === 'verb') ||
    wordsIn(parts).some((word) => word === 'start' || word === 'dose');
  const isCheckUp = ({ start }: Part): boolean => checkUps.has(start);
  const beforeCheckUp = (parts: readonly Part[]): readonly Part[] =>
    parts.some(isCheckUp) ? parts.slice(0, parts.findIndex(isCheckUp)) : parts;

  // From a word for a check-up to the next comma, only what first speaks of taking is about the medicine.
  const parts = splitAt(all, 'comma').flatMap((clause) => {
    const runs = splitAt(clause, 'and');
    const checkUpAt = runs.findIndex((run) => run.some(isCheckUp));
    return runs
      .filter((run, at) => checkUpAt < 0 || at < checkUpAt || speaksOfTaking(beforeCheckUp(run)))
      .flat();
  });
  const words = wordsIn(parts);
  return {
    parts,
    has: (word) => words.includes(word),
    isOfTaking:
      speaksOfTaking(parts) ||
      all.every((part) => part.kind !== 'unknown' || part.risk === 'condition'),
    isOfCheckUp: all.some(isCheckUp),
    opensWithWhen: wordsIn(all.slice(0, 1)).includes('when'),
  };
}

function setsCondition({ parts, has, isOfTaking, isOfCheckUp, opensWithWhen }: Sentence): boolean {
  const namesWhen = partsOfKind(parts, 'weekdays', 'time', 'count').length > 0 || has('later');
  if (has('restriction') || (has('start') && namesWhen)) return true;
  if (isOfTaking) return has('condition') || has('when');
  return !isOfCheckUp && (has('condition') || opensWithWhen);
}

function movesDates({ parts, isOfTaking }: Sentence, { dosages, since, until }: Order): boolean {
  const isCoded = ({ amount }: Part<'length'>): boolean =>
    dosages.some(({ timing }) => inDays(timing.length) === inDays(amount));
  return (
    partsOfKind(parts, 'start').some(({ date }) => !since || date.first > since.last) ||
    partsOfKind(parts, 'end', 'expiry').some(({ date }) => date.text !== until?.text) ||
    partsOfKind(parts, 'length').some((length) => isOfTaking && !length.bare && !isCoded(length))
  );
}

/** The facts that are surely about the doses. Without a word for taking, an amount may be a test's, and a time a symptom's. */
function factsOfDoses({ parts, isOfTaking, has }: Sentence): Part[] {
  const isAmount = (part: Part, at: number): boolean =>
    part.kind === 'amount' && (Boolean(part.amount.measure) || parts[at - 1]?.kind === 'verb');
  return parts.filter(
    (part, at) =>
      ['rhythm', 'weekdays', 'need', 'scheme'].includes(part.kind) ||
      (isAmount(part, at) && (isOfTaking || has('now'))) ||
      (part.kind === 'time' && isOfTaking),
  );
}

function differsFrom(
  facts: readonly Part[],
  { dosages, strength }: Order,
  { lexicon }: Reading,
): boolean {
  const amounts = facts.filter(isDose);
  const when = facts.filter((part) => !isDose(part));
  const daysOf = (all: readonly UnderstoodDosage[]): string =>
    all.map(({ timing, asNeeded }) => [skipsDays(timing), timing.weekdays, asNeeded]).join();
  const fits = (said: readonly Part[], subject: readonly UnderstoodDosage[]): boolean => {
    const claims = claimsIn(said, lexicon);
    if (!claims?.every((claim) => fitsProduct(claim, strength))) return false;
    const matched = match(subject, claims, strength, false);
    // An amount that cannot be compared may be a new one.
    const isSound = amounts.length ? matched.verdict === 'agrees' : matched.verdict !== 'differs';
    return isSound && daysOf(matched.dosages) === daysOf(subject);
  };
  // It may speak of all the dosages together, or of one of them.
  const subjects = [dosages, ...dosages.map((dosage) => [dosage])];
  const statements =
    amounts.length > 1
      ? amounts.map((amount) => [amount, ...partsOfKind(when, 'rhythm', 'weekdays', 'need')])
      : [facts];
  return statements.some((said) => !subjects.some((subject) => fits(said, subject)));
}

function pieceWithholds(text: string, order: Order, memory: Memory): boolean {
  const reading = memory.recall(readText, text);
  if (reading.risks.has('stop')) return true;
  if (!order.dosages.length) return false;
  const isAsNeeded = order.dosages.every(({ asNeeded }) => asNeeded);
  return [...groupBy(reading.parts, ({ sentence }) => sentence).values()].some((parts) => {
    const sentence = sentenceOf(parts, reading);
    const facts = factsOfDoses(sentence);
    return (
      // An as-needed dose has conditions by its nature.
      (!isAsNeeded && setsCondition(sentence)) ||
      movesDates(sentence, order) ||
      (facts.length > 0 && differsFrom(facts, order, reading))
    );
  });
}

export function noteWithholds(note: string, order: Order, memory: Memory): boolean {
  const stride = MAX_TEXT_LENGTH - OVERLAP;
  if (note.length > stride * MAX_PIECES) return true;
  for (let from = 0; from < note.length; from += stride)
    if (pieceWithholds(note.slice(from, from + MAX_TEXT_LENGTH), order, memory)) return true;
  return false;
}
