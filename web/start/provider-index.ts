import type { Provider } from '../../src/contract/index.ts';
import { addTo } from '../../src/medications/model/index.ts';
import { FILLERS, slipTest, usualSpelling, wordsIn } from './spelling.ts';

/** How well a word of a name answers a typed one. */
const FIT = { whole: 4, start: 3, inside: 2, slip: 1 };
/** Between equal fits: the provider's own name first, then a name that starts as typed, then the shorter. */
const RANK = { fit: 100, ownName: 50, startsAsTyped: 25, mostWords: 24 };
const MIN_INSIDE_LENGTH = 3;
const MAX_QUERY_WORDS = 12;
const MAX_WORD_LENGTH = 40;
/** Indexing pauses after so many labels, to let the page answer the keyboard. */
const LABELS_AT_A_TIME = 2000;

export interface Found {
  readonly provider: Provider;
  /** The facility or other name that matched, where the provider's own did not. */
  readonly term?: string | undefined;
}

/** A provider's name and town, or one of its search terms. */
interface Label extends Found {
  readonly place: number;
  /** The place of the provider's own label, whose words count for its terms too. */
  readonly own: number;
  readonly firstWord: string;
  readonly wordCount: number;
}

/** A label's rank for a query that begins with `start`. It is 0 where one of the words does not fit. */
function ranking(
  fitsByWord: readonly Uint8Array[],
  start: string,
  leastFit: number,
): (label: Label) => number {
  const isSlipOfStart = leastFit === FIT.slip ? slipTest(start) : undefined;
  return ({ place, own, firstWord, wordCount }) => {
    let rank = 0;
    for (const fits of fitsByWord) {
      const fit = Math.max(fits[place] ?? 0, fits[own] ?? 0);
      if (!fit) return 0;
      rank += fit * RANK.fit;
    }
    if (own === place) rank += RANK.ownName;
    if (firstWord.startsWith(start) || isSlipOfStart?.(firstWord)) rank += RANK.startsAsTyped;
    return rank - Math.min(wordCount, RANK.mostWords);
  };
}

/** Finds providers as people type. A key costs a pass over the distinct words, which are far fewer than the names. */
export class ProviderIndex {
  readonly #all: Found[] = [];
  readonly #labelsByProvider: Label[][] = [];
  #labelCount = 0;
  /** For each word, the places of the labels that have it. */
  readonly #places = new Map<string, number[]>();
  /** The fits of the last query's words, without slips and with them, as a key changes only one word. */
  readonly #lastFits = new Map<number, Map<string, Uint8Array>>();

  static async of(providers: readonly Provider[]): Promise<ProviderIndex> {
    const index = new ProviderIndex();
    let pauseAt = LABELS_AT_A_TIME;
    for (const provider of providers) {
      index.#add(provider);
      if (index.#labelCount < pauseAt) continue;
      pauseAt = index.#labelCount + LABELS_AT_A_TIME;
      await new Promise((resolve) => setTimeout(resolve));
    }
    return index;
  }

  /** The best match first. Slips count only when nothing matches as it was typed. */
  find(query: string): readonly Found[] {
    const typed = wordsIn(query)
      .slice(0, MAX_QUERY_WORDS)
      .map((word) => word.slice(0, MAX_WORD_LENGTH));
    if (typed.length === 0) return this.#all;
    const telling = typed.filter((word) => !FILLERS.has(word));
    const words = telling.length > 0 ? telling : typed;
    const found = this.#ranked(words, FIT.inside);
    return found.length > 0
      ? found
      : this.#ranked(
          words.flatMap((word) => this.#split(word)),
          FIT.slip,
        );
  }

  #add(provider: Provider): void {
    const own = this.#labelCount;
    const labels: Label[] = [];
    this.#labelsByProvider.push(labels);
    this.#all.push({ provider });
    for (const term of [undefined, ...(provider.searchTerms ?? [])]) {
      const words = wordsIn(term ?? `${provider.name} ${provider.town ?? ''}`);
      const place = this.#labelCount++;
      const firstWord = usualSpelling(words[0] ?? '');
      labels.push({ provider, term, place, own, firstWord, wordCount: words.length });
      for (const word of words) {
        addTo(this.#places, word, place);
        if (usualSpelling(word) !== word) addTo(this.#places, usualSpelling(word), place);
      }
    }
  }

  /** Two known words whose space was missed. */
  #split(typed: string): string[] {
    if (this.#places.has(typed)) return [typed];
    for (let at = 2; at < typed.length - 2; at++) {
      const halves = [typed.slice(0, at), typed.slice(at)];
      if (halves.every((half) => this.#places.has(half))) return halves;
    }
    return [typed];
  }

  /** For each label, how well its best word answers the typed one. */
  #fitsOf(typed: string, leastFit: number): Uint8Array {
    const fits = new Uint8Array(this.#labelCount);
    const meant = usualSpelling(typed);
    const isSlipOf = leastFit === FIT.slip ? slipTest(typed) : undefined;
    const fitOf = (word: string): number => {
      if (word === meant) return FIT.whole;
      if (word.startsWith(typed)) return FIT.start;
      if (typed.length >= MIN_INSIDE_LENGTH && word.includes(typed)) return FIT.inside;
      return isSlipOf?.(word) ? FIT.slip : 0;
    };
    this.#places.forEach((places, word) => {
      const fit = fitOf(word);
      if (fit) for (const place of places) fits[place] = Math.max(fits[place] ?? 0, fit);
    });
    return fits;
  }

  #ranked(words: readonly string[], leastFit: number): Found[] {
    const last = this.#lastFits.get(leastFit);
    const fits = new Map(
      words.map((word) => [word, last?.get(word) ?? this.#fitsOf(word, leastFit)]),
    );
    this.#lastFits.set(leastFit, fits);
    const rankOf = ranking([...fits.values()], usualSpelling(words[0] ?? ''), leastFit);

    // Ranks are few and matches can be many, so only the ranks are sorted.
    const byRank = new Map<number, Label[]>();
    for (const labels of this.#labelsByProvider) {
      let best: Label | undefined;
      let bestRank = 0;
      for (const label of labels) {
        const rank = rankOf(label);
        if (rank <= bestRank) continue;
        best = label;
        bestRank = rank;
      }
      if (best) addTo(byRank, bestRank, best);
    }
    const groups = [...byRank].sort(([one], [other]) => other - one).map(([, labels]) => labels);
    return ([] as Found[]).concat(...groups);
  }
}
