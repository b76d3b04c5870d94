/** Cuts a text into facts, harmless parts and unknown ones, in the language that explains most of it. */
import {
  lexiconFor,
  LEXICONS,
  tokensOf,
  wordKeysOf,
  type Found,
  type Lexicon,
  type NoteWord,
  type Token,
} from '../lexicon/index.ts';
import { lookUp } from '../model/index.ts';
import { markClosingQuantity } from './closing-quantity.ts';
import type { Fact, Part, Risk } from './facts.ts';
import { Grammar } from './grammar.ts';
import { Scanner } from './scanner.ts';
import { markSentences, markSpans } from './sentences.ts';
import { unspace } from './unspacing.ts';

const MARKS: Readonly<Record<string, Fact>> = {
  '.': { kind: 'fullStop' },
  ';': { kind: 'fullStop' },
  ',': { kind: 'comma' },
  '-': { kind: 'comma' },
  ':': { kind: 'colon' },
};

export interface Cut {
  readonly lexicon: Lexicon;
  readonly parts: readonly Part[];
  /** Where the words for a test, a visit or a call begin. */
  readonly checkUps: ReadonlySet<number>;
}

const grammars = new Map<Lexicon, Grammar>();

/** Each is built when a text first needs it. */
function grammarOf(lexicon: Lexicon): Grammar {
  const grammar = grammars.get(lexicon) ?? new Grammar(lexicon);
  grammars.set(lexicon, grammar);
  return grammar;
}

const SCHEDULE_SLOTS = ['number', 'times', 'period', 'periodly', 'dayPart', 'weekday'];

function riskIn(scanner: Scanner, at: number): Found<Risk> | undefined {
  const isCommon = scanner.grammar.lists.common.longest(scanner, at);
  const namesTime = !isCommon && SCHEDULE_SLOTS.some((slot) => scanner.readSlot(slot, at));
  return scanner.warningAt(at) ?? (namesTime ? { value: 'schedule', end: at + 1 } : undefined);
}

const scanners = new WeakMap<readonly Token[], Map<Lexicon, Scanner>>();

/** One for each text and language, as it remembers what it found. */
function scannerOf(text: string, tokens: readonly Token[], lexicon: Lexicon): Scanner {
  const own = scanners.get(tokens) ?? new Map<Lexicon, Scanner>();
  const scanner = own.get(lexicon) ?? new Scanner(text, tokens, grammarOf(lexicon));
  scanners.set(tokens, own.set(lexicon, scanner));
  return scanner;
}

/** A word counts in whichever of the languages it is, unless this one has another use for it. */
function riskElsewhere({ text, tokens, grammar }: Scanner, at: number): Risk | undefined {
  const isOwnWord = grammar.words.has(tokens[at]?.key ?? '');
  const found = LEXICONS.flatMap((lexicon) => riskIn(scannerOf(text, tokens, lexicon), at) ?? []);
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

function cutIn(scanner: Scanner): Cut & { misfit: number } {
  const { text, tokens, grammar } = scanner;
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
      if (grammar.lists.checkUps.longest(scanner, at)) checkUps.add(start);
    }
    at = next;
  }
  const closed = markClosingQuantity(parts);
  const marked = markSpans(text, misfit ? markSentences(closed, grammar) : closed);
  return { lexicon: grammar.lexicon, parts: marked, checkUps, misfit };
}

export function cut(text: string): Cut {
  const tokens = tokensOf(text);
  const cutWith = (lexicon: Lexicon): Cut & { misfit: number } =>
    cutIn(scannerOf(text, unspace(tokens, grammarOf(lexicon)), lexicon));
  let best = cutWith(LEXICONS[0] as Lexicon);
  for (const lexicon of LEXICONS.slice(1)) {
    if (!best.misfit) break;
    const other = cutWith(lexicon);
    if (other.misfit < best.misfit) best = other;
  }
  return best;
}

/** Whether most of a text's words are known to be of one language. */
export function isInLanguage(text: string, language: string): boolean {
  const lexicon = lexiconFor(language);
  const words = wordKeysOf(text);
  const known = lexicon ? words.filter((word) => grammarOf(lexicon).words.has(word)) : [];
  return known.length * 2 >= words.length;
}

export function noteWordsIn(text: string, lexicon: Lexicon): NoteWord[] {
  return grammarOf(lexicon).noteWords.within(text);
}
