/** Finds the longest phrase of a vocabulary at one place in a text. `vocabulary.ts` explains the notation. */
import { addTo } from '../model/index.ts';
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

export interface Source {
  readonly tokens: readonly Token[];
  readSlot(slot: string, at: number): Found<unknown> | undefined;
}

type Progress = Omit<Match<never>, 'value'>;

const ANY_START = '{}';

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

function firstKeys([first, ...rest]: readonly Element[]): string[] {
  if (first === undefined) return [];
  if (typeof first === 'string') return [first];
  if ('slot' in first) return [ANY_START];
  return first.options.flatMap((option) => firstKeys([...option, ...rest]));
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

function step(element: Element, from: Progress, source: Source): Progress[] {
  const { end, filled } = from;
  if (typeof element === 'string')
    return source.tokens[end]?.key === element ? [{ end: end + 1, filled }] : [];
  if ('options' in element)
    return element.options.flatMap((option) => follow(option, from, source));
  const found = source.readSlot(element.slot, end);
  return found ? [{ end: found.end, filled: [...filled, found.value] }] : [];
}

/** Every way in which the elements fit. Their number depends on the phrase alone, which keeps reading linear. */
function follow(elements: readonly Element[], from: Progress, source: Source): Progress[] {
  let ways = [from];
  for (const element of elements) {
    ways = ways.flatMap((way) => step(element, way, source));
    if (!ways.length) break;
  }
  return ways;
}

export class PhraseTable<T> {
  readonly #byFirstKey = new Map<string, { elements: Element[]; value: T }[]>();
  /** Every word of every phrase. */
  readonly words = new Set<string>();

  add(phrases: readonly string[] | undefined, value: T): this {
    for (const phrase of phrases ?? []) {
      const [elements = []] = parseOptions(phrase.match(/\{\w+\}|[[\]()|]|[^\s[\]()|]+/g) ?? []);
      for (const key of new Set(firstKeys(elements)))
        addTo(this.#byFirstKey, key, { elements, value });
      for (const word of wordsOf(elements)) this.words.add(word);
    }
    return this;
  }

  /** Longest first. Among equals, a phrase that opens with a word comes first, and then the one added earlier. */
  matches(source: Source, at: number): Match<T>[] {
    const key = source.tokens[at]?.key;
    if (key === undefined) return [];
    const entries = [key, ANY_START].flatMap((first) => this.#byFirstKey.get(first) ?? []);
    return entries
      .flatMap(({ elements, value }) =>
        follow(elements, { end: at, filled: [] }, source).map((way) => ({ ...way, value })),
      )
      .filter(({ end }) => end > at)
      .sort((one, other) => other.end - one.end);
  }

  longest(source: Source, at: number): Match<T> | undefined {
    return this.matches(source, at)[0];
  }
}
