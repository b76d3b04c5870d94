import { isNumber, type Word } from './spelling.ts';

export interface Match<Meaning> {
  readonly meaning: Meaning;
  readonly spelling: string;
  /** In words. */
  readonly length: number;
}

/** Phrases by their spelling, found by whole words. */
export class Phrases<Meaning> {
  readonly #meanings = new Map<string, Meaning>();
  /** The first words of longer phrases, so that a search stops as soon as none can match. */
  readonly #openings = new Set<string>();

  get(spelling: string): Meaning | undefined {
    return this.#meanings.get(spelling);
  }

  set(spelling: string, meaning: Meaning): void {
    this.#meanings.set(spelling, meaning);
    for (let end = spelling.indexOf(' '); end > 0; end = spelling.indexOf(' ', end + 1)) {
      this.#openings.add(spelling.slice(0, end));
    }
  }

  /** The phrases that begin at a word, longest first. */
  at(words: readonly Word[], start: number): Match<Meaning>[] {
    const matches: Match<Meaning>[] = [];
    let spelling = '';
    for (let length = 1, word = words[start]; word; word = words[start + length++]) {
      // A slash parts two ingredients, unless it is within a ratio ("Humulin 70/30") or an abbreviation ("w/o").
      const joins = isNumber(word.text) || (spelling.length === 1 && word.text.length === 1);
      if (length > 1 && word.gap === 'link' && !joins) break;
      spelling = length > 1 ? `${spelling} ${word.text}` : word.text;
      const meaning = this.#meanings.get(spelling);
      if (meaning !== undefined) matches.unshift({ meaning, spelling, length });
      if (!this.#openings.has(spelling)) break;
    }
    return matches;
  }
}
