/** Finds the longest phrase of a lexicon at one place in a text. `lexicon.ts` explains the notation. */
import { addTo } from '../model/index.ts';
import { keyOf } from './fold.ts';
import type { Phrases } from './lexicon.ts';
import { tokensOf, type Token } from './tokens.ts';

type Element = string | { readonly slot: string } | { readonly options: readonly Element[][] };

/** Something that was found, and the index of the token after it. */
export interface Found<T> {
  readonly value: T;
  readonly end: number;
}

export interface Match<T> extends Found<T> {
  /** What stood in the phrase's slots, in their order. */
  readonly filled: readonly unknown[];
}

export interface TokenSource {
  readonly tokens: readonly Token[];
  readSlot?(slot: string, at: number): Found<unknown> | undefined;
}

type Progress = Omit<Match<never>, 'value'>;

interface Entry<T> {
  readonly elements: readonly Element[];
  readonly value: T;
}

const NO_MATCHES: readonly never[] = [];
const PLAIN_OPENING = /^[a-z]+(?= |$)/i;
const PUNCTUATION = ['.', ',', ';', ':', '-', '/'];

function wordElements(word: string): Element[] {
  const keys: Element[] = tokensOf(word).map(({ key }) => key);
  // An abbreviation's stop is often left out.
  return keys.length > 1 && keys.at(-1) === '.' ? keys.with(-1, { options: [['.'], []] }) : keys;
}

/** Takes pieces from the front, up to the bracket that closes the group. */
function parseOptions(pieces: string[]): Element[][] {
  const options: Element[][] = [[]];
  for (let piece; (piece = pieces.shift()) && piece !== ')' && piece !== ']';) {
    const option = options.at(-1) ?? [];
    if (piece === '|') options.push([]);
    else if (piece === '(') option.push({ options: parseOptions(pieces) });
    else if (piece === '[') option.push({ options: [...parseOptions(pieces), []] });
    else if (piece.startsWith('{')) option.push({ slot: piece.slice(1, -1) });
    else option.push(...wordElements(piece));
  }
  return options;
}

/** The words and slots with which a phrase can open. */
function openings([first, ...rest]: readonly Element[]): Exclude<Element, { options: unknown }>[] {
  if (first === undefined) return [];
  if (typeof first === 'string' || 'slot' in first) return [first];
  return first.options.flatMap((option) => openings([...option, ...rest]));
}

function wordsOf(elements: readonly Element[]): string[] {
  return elements.flatMap((element) =>
    typeof element === 'string'
      ? element
      : 'slot' in element
        ? []
        : wordsOf(element.options.flat()),
  );
}

/** Adds every way in which the elements fit. Their number depends on the phrase alone, which keeps reading linear. */
function follow(
  elements: readonly Element[],
  index: number,
  from: Progress,
  source: TokenSource,
  ways: Progress[],
): void {
  const element = elements[index];
  const { end, filled } = from;
  if (element === undefined) {
    ways.push(from);
  } else if (typeof element === 'string') {
    if (source.tokens[end]?.key === element)
      follow(elements, index + 1, { end: end + 1, filled }, source, ways);
  } else if ('slot' in element) {
    const found = source.readSlot?.(element.slot, end);
    if (found)
      follow(
        elements,
        index + 1,
        { end: found.end, filled: [...filled, found.value] },
        source,
        ways,
      );
  } else {
    const within: Progress[] = [];
    for (const option of element.options) follow(option, 0, from, source, within);
    for (const way of within) follow(elements, index + 1, way, source, ways);
  }
}

export class PhraseTable<T> {
  readonly #byFirstWord = new Map<string, Entry<T>[]>();
  readonly #byFirstSlot = new Map<string, Entry<T>[]>();
  /** Every word of every phrase. */
  readonly words = new Set<string>();

  constructor(rows: readonly (readonly [T, Phrases])[] = []) {
    for (const [value, phrases] of rows) this.add(phrases, value);
  }

  add(phrases: Phrases, value: T): this {
    for (const phrase of phrases) {
      const [elements = []] = parseOptions(phrase.match(/\{\w+\}|[[\]()|]|[^\s[\]()|]+/g) ?? []);
      for (const opening of new Set(openings(elements))) {
        if (typeof opening === 'string') addTo(this.#byFirstWord, opening, { elements, value });
        else addTo(this.#byFirstSlot, opening.slot, { elements, value });
      }
      for (const word of wordsOf(elements)) this.words.add(word);
    }
    return this;
  }

  /** Longest first. Among equals, a phrase that opens with a word comes first. */
  matches(source: TokenSource, at: number): readonly Match<T>[] {
    const key = source.tokens[at]?.key;
    if (key === undefined) return NO_MATCHES;
    let entries: readonly Entry<T>[] = this.#byFirstWord.get(key) ?? NO_MATCHES;
    for (const [slot, opened] of this.#byFirstSlot)
      if (source.readSlot?.(slot, at)) entries = entries.concat(opened);
    if (!entries.length) return NO_MATCHES;

    const matches: Match<T>[] = [];
    const start = { end: at, filled: NO_MATCHES };
    for (const { elements, value } of entries) {
      const ways: Progress[] = [];
      follow(elements, 0, start, source, ways);
      for (const { end, filled } of ways) if (end > at) matches.push({ value, end, filled });
    }
    return matches.sort((one, other) => other.end - one.end);
  }

  longest(source: TokenSource, at: number): Match<T> | undefined {
    return this.matches(source, at)[0];
  }

  /** The phrases that stand anywhere in a text. Enough to add a warning, but never to take one away. */
  within(text: string): T[] {
    const source = { tokens: tokensOf(text) };
    const values: T[] = [];
    for (let at = 0; at < source.tokens.length;) {
      const match = this.longest(source, at);
      if (match) values.push(match.value);
      at = match?.end ?? at + 1;
    }
    return values;
  }

  /** The phrases that make up a text, or undefined if any part of it is not understood. Punctuation needs no phrase. */
  explain(text: string): T[] | undefined {
    // Most texts are turned down by their first word, without being cut up.
    const opening = PLAIN_OPENING.exec(text)?.[0];
    if (opening && !this.#byFirstWord.has(keyOf(opening))) return undefined;
    const source = { tokens: tokensOf(text) };
    const values: T[] = [];
    for (let at = 0; at < source.tokens.length;) {
      const match = this.longest(source, at);
      if (match) values.push(match.value);
      else if (!PUNCTUATION.includes(source.tokens[at]?.key ?? '')) return undefined;
      at = match?.end ?? at + 1;
    }
    return values;
  }

  /** The one value that a text gives, where it is wholly understood. Phrases whose value is undefined add nothing. */
  meaningOf(text: string): T | undefined {
    const [value, ...others] = this.explain(text)?.filter((one) => one !== undefined) ?? [];
    return others.every((other) => other === value) ? value : undefined;
  }
}

/** A table of phrases that all mean the same. */
export const listOf = (phrases: Phrases): PhraseTable<true> => new PhraseTable([[true, phrases]]);
