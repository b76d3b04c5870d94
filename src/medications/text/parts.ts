/** Cuts a text into facts, harmless parts and unknown ones, in the language that explains most of it. */
import { lookUp } from '../model/index.ts';
import type { Fact, Part, Risk } from './facts.ts';
import { Grammar } from './grammar.ts';
import type { Found } from './phrase-table.ts';
import { markSentences, markSpans } from './sentences.ts';
import { Scanner } from './scanner.ts';
import { tokensOf, type Token } from './tokens.ts';
import { de } from './vocabularies/de.ts';
import { en } from './vocabularies/en.ts';
import { es } from './vocabularies/es.ts';
import { fr } from './vocabularies/fr.ts';

const VOCABULARIES = [en, de, fr, es];

const MARKS: Readonly<Record<string, Fact>> = {
  '.': { kind: 'fullStop' },
  ';': { kind: 'fullStop' },
  ',': { kind: 'comma' },
  '-': { kind: 'comma' },
  ':': { kind: 'colon' },
};

export interface Cut {
  readonly language: string;
  readonly parts: readonly Part[];
  /** The sentences that speak of a test or a visit. */
  readonly checkUps: ReadonlySet<number>;
}

const grammars: Grammar[] = [];

/** Each is built when a text first needs it. */
function grammarAt(index: number): Grammar {
  return (grammars[index] ??= new Grammar(VOCABULARIES[index] ?? en));
}

const SCHEDULE_SLOTS = ['number', 'times', 'period', 'periodly', 'dayPart', 'weekday'];

function riskIn(scanner: Scanner, at: number): Found<Risk> | undefined {
  const isCommon = scanner.grammar.lists.common.longest(scanner, at);
  const namesTime = !isCommon && SCHEDULE_SLOTS.some((slot) => scanner.readSlot(slot, at));
  return scanner.warningAt(at) ?? (namesTime ? { value: 'schedule', end: at + 1 } : undefined);
}

const scanners = new WeakMap<readonly Token[], Scanner[]>();

/** One for each text and language, as it remembers what it found. */
function scannerOf(tokens: readonly Token[], index: number): Scanner {
  const own = scanners.get(tokens) ?? [];
  scanners.set(tokens, own);
  return (own[index] ??= new Scanner(tokens, grammarAt(index)));
}

/** A word counts in whichever of the languages it is, unless this one has another use for it. */
function riskElsewhere({ tokens, grammar }: Scanner, at: number): Risk | undefined {
  const isOwnWord = grammar.words.has(tokens[at]?.key ?? '');
  const found = VOCABULARIES.flatMap((_, index) => riskIn(scannerOf(tokens, index), at) ?? []);
  const risks = found.filter(({ end }) => !isOwnWord || end > at + 1).map(({ value }) => value);
  return risks.includes('stop') ? 'stop' : risks[0];
}

function riskOf(scanner: Scanner, at: number): Risk | undefined {
  const { kind, key } = scanner.tokens[at] as Token;
  if (kind === 'mark') return /[<>≤≥?]/.test(key) ? 'condition' : undefined;
  if (kind !== 'word') return 'schedule';
  if (/[^a-z]/.test(key)) return 'foreign';
  return riskIn(scanner, at)?.value ?? riskElsewhere(scanner, at);
}

function phraseAt(scanner: Scanner, at: number): Found<Fact[]> | undefined {
  for (const { value: sense, filled, end } of scanner.grammar.senses.matches(scanner, at)) {
    const facts = sense(...(filled as never[]));
    if (facts) return { value: facts, end };
  }
  const mark = lookUp(MARKS, scanner.tokens[at]?.key);
  return mark && { value: [mark], end: at + 1 };
}

/** A number counts whatever follows it, so before an unknown word it is no amount. */
function countsUnknown({ value: [fact], end }: Found<Fact[]>, scanner: Scanner): boolean {
  const isBare = fact?.kind === 'amount' && !fact.amount.measure;
  return isBare && end < scanner.tokens.length && !phraseAt(scanner, end);
}

function factsAt(scanner: Scanner, at: number): Found<Fact[]> {
  const phrase = phraseAt(scanner, at);
  const warning = scanner.warningAt(at);
  if (phrase && phrase.end >= (warning?.end ?? 0) && !countsUnknown(phrase, scanner)) return phrase;
  return {
    value: [{ kind: 'unknown', risk: warning?.value ?? riskOf(scanner, at) }],
    end: warning?.end ?? at + 1,
  };
}

function cutIn(text: string, scanner: Scanner): Cut & { misfit: number } {
  const { tokens, grammar } = scanner;
  const parts: Part[] = [];
  const checkUps = new Set<number>();
  let [sentence, misfit] = [0, 0];
  for (let at = 0; at < tokens.length;) {
    const { value: facts, end: next } = factsAt(scanner, at);
    const { start, key } = tokens[at] as Token;
    const { end } = tokens[next - 1] as Token;
    for (const fact of facts)
      parts.push(Object.assign({ start, end, words: text.slice(start, end), sentence }, fact));
    if (facts[0]?.kind === 'fullStop') sentence++;
    if (facts[0]?.kind === 'unknown') {
      misfit += grammar.words.has(key) ? 1 : 2;
      if (grammar.lists.checkUps.longest(scanner, at)) checkUps.add(sentence);
    }
    at = next;
  }
  const { language } = grammar.vocabulary;
  const marked = markSpans(text, misfit ? markSentences(parts, grammar) : parts);
  return { language, parts: marked, checkUps, misfit };
}

export function cut(text: string): Cut {
  const tokens = tokensOf(text);
  let best = cutIn(text, scannerOf(tokens, 0));
  for (let index = 1; best.misfit && index < VOCABULARIES.length; index++) {
    const other = cutIn(text, scannerOf(tokens, index));
    if (other.misfit < best.misfit) best = other;
  }
  return best;
}

/** Whether most of a text's words are known to be of one language. */
export function isInLanguage(text: string, language: string): boolean {
  const index = VOCABULARIES.findIndex((vocabulary) => vocabulary.language === language);
  const words = tokensOf(text).filter(({ kind }) => kind === 'word');
  const known = index < 0 ? [] : words.filter(({ key }) => grammarAt(index).words.has(key));
  return known.length * 2 >= words.length;
}

export function hasVocabulary(language: string): boolean {
  return VOCABULARIES.some((vocabulary) => language.toLowerCase().startsWith(vocabulary.language));
}
