/** Cuts a text into facts, harmless parts and unknown ones, in the language that explains most of it. */
import { groupBy, lookUp } from '../model/index.ts';
import type { Fact, Part, Risk } from './facts.ts';
import { Grammar } from './grammar.ts';
import type { Found } from './phrase-table.ts';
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

/** A word counts in whichever of the languages it is, unless this one has another use for it. */
function riskElsewhere({ tokens, grammar }: Scanner, at: number): Risk | undefined {
  const isOwnWord = grammar.words.has(tokens[at]?.key ?? '');
  const found = VOCABULARIES.flatMap(
    (_, index) => riskIn(new Scanner(tokens, grammarAt(index)), at) ?? [],
  );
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

/** Units are much the same in every language, so they show nothing. */
function isForeign(sentence: readonly Part[], { words, units }: Grammar): boolean {
  if (!sentence.some(({ kind }) => kind === 'unknown')) return false;
  const telling = sentence
    .flatMap((part) => tokensOf(part.words))
    .filter(({ kind, key }) => kind === 'word' && !units.words.has(key));
  const strange = telling.filter(({ key }) => !words.has(key));
  return strange.length > 0 && strange.length * 2 >= telling.length;
}

function markForeign(parts: readonly Part[], grammar: Grammar): Part[] {
  return [...groupBy(parts, ({ sentence }) => sentence).values()].flatMap((sentence) =>
    isForeign(sentence, grammar)
      ? sentence.map((part) =>
          part.kind === 'unknown' ? { ...part, risk: part.risk ?? 'foreign' } : part,
        )
      : sentence,
  );
}

/** "Mon-Fri" and "8am - 10am" may be two or a span. Three weekdays with dashes are a list. */
function markSpans(text: string, parts: readonly Part[]): Part[] {
  const listed = parts.filter(
    (part) => part.kind === 'weekdays' || (part.kind === 'time' && part.clockTime),
  );
  const followsDash = (index: number): boolean => {
    const [before, part] = [listed[index - 1], listed[index]];
    return Boolean(
      before &&
      part?.kind === before.kind &&
      /^\s*[-–—]\s*$/.test(text.slice(before.end, part.start)),
    );
  };
  const spans = new Set(
    listed.filter(
      (_, index) => followsDash(index) && !followsDash(index - 1) && !followsDash(index + 1),
    ),
  );
  return parts.map((part) =>
    spans.has(part) ? { ...part, kind: 'unknown', risk: 'schedule' } : part,
  );
}

function cutIn(text: string, tokens: readonly Token[], grammar: Grammar): Cut & { misfit: number } {
  const scanner = new Scanner(tokens, grammar);
  const parts: Part[] = [];
  const checkUps = new Set<number>();
  let [sentence, misfit] = [0, 0];
  for (let at = 0; at < tokens.length;) {
    const { value: facts, end: next } = factsAt(scanner, at);
    const { start, key } = tokens[at] as Token;
    const { end } = tokens[next - 1] as Token;
    for (const fact of facts)
      parts.push({ ...fact, start, end, words: text.slice(start, end), sentence });
    if (facts[0]?.kind === 'fullStop') sentence++;
    if (facts[0]?.kind === 'unknown') {
      misfit += grammar.words.has(key) ? 1 : 2;
      if (grammar.lists.checkUps.longest(scanner, at)) checkUps.add(sentence);
    }
    at = next;
  }
  const { language } = grammar.vocabulary;
  const marked = markSpans(text, misfit ? markForeign(parts, grammar) : parts);
  return { language, parts: marked, checkUps, misfit };
}

export function cut(text: string): Cut {
  const tokens = tokensOf(text);
  let best = cutIn(text, tokens, grammarAt(0));
  for (let index = 1; best.misfit && index < VOCABULARIES.length; index++) {
    const other = cutIn(text, tokens, grammarAt(index));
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
