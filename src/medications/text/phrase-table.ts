/** Finds the longest phrase of a vocabulary at one place in a text. `vocabulary.ts` explains the notation. */
import { addTo } from '../model/index.ts';
import { fold, tokensOf, type Token } from './tokens.ts';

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

export interface Source {
  readonly tokens: readonly Token[];
  readSlot(slot: string, at: number): Found<unknown> | undefined;
}

type Progress = Omit<Match<never>, 'value'>;

interface Entry<T> {
  readonly elements: readonly Element[];
  readonly value: T;
}

const NO_MATCHES: readonly never[] = [];

function wordElements(word: string): Element[] {
  if (/^\p{L}+$/u.test(word)) return [fold(word)];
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
  source: Source,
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
    const found = source.readSlot(element.slot, end);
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

  add(phrases: readonly string[] | undefined, value: T): this {
    for (const phrase of phrases ?? []) {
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
  matches(source: Source, at: number): readonly Match<T>[] {
    const key = source.tokens[at]?.key;
    if (key === undefined) return NO_MATCHES;
    let entries: readonly Entry<T>[] = this.#byFirstWord.get(key) ?? NO_MATCHES;
    for (const [slot, opened] of this.#byFirstSlot)
      if (source.readSlot(slot, at)) entries = entries.concat(opened);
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

  longest(source: Source, at: number): Match<T> | undefined {
    return this.matches(source, at)[0];
  }
}
