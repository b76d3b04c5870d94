/** Directions cut into stretches, with the cautions in them marked. */
import { unique } from '../model/index.ts';
import type { Caution } from './cautions.ts';
import { capitalise } from './phrases.ts';
import type { Sentence } from './sentences.ts';

export interface Stretch {
  readonly text: string;
  /** It is a caution. */
  readonly stressed: boolean;
}

export interface MarkedSentence {
  readonly stretches: readonly Stretch[];
  /** The same with no opening "Then", for a step that is shown under its own dates. */
  readonly standalone: readonly Stretch[];
}

interface Range {
  readonly start: number;
  readonly end: number;
}

export function stretchesOf(text: string, stressed: readonly Range[]): Stretch[] {
  const edges = stressed.flatMap(({ start, end }) => [start, end]);
  const cuts = unique([0, ...edges, text.length]).sort((one, other) => one - other);
  return cuts.slice(1).map((to, index) => {
    const from = cuts[index] ?? 0;
    return {
      text: text.slice(from, to),
      stressed: stressed.some(({ start, end }) => start <= from && to <= end),
    };
  });
}

/** The phrase, of those that a sentence was made of, that gives a caution. */
export function phraseFor({ text, rhythm }: Caution, { phrases }: Sentence): string | undefined {
  const wanted = (rhythm ?? text).toLowerCase();
  return phrases.find((phrase) => phrase.toLowerCase() === wanted);
}

export function markSentence(sentence: Sentence, cautions: readonly Caution[]): MarkedSentence {
  const phrases = cautions.flatMap((caution) => phraseFor(caution, sentence) ?? []);
  // Each language puts the phrases in its own order, and capitalises the first.
  const mark = (text: string): Stretch[] => {
    const ranges = phrases.flatMap((phrase) => {
      const start = text.startsWith(capitalise(phrase)) ? 0 : text.indexOf(phrase);
      return start < 0 ? [] : { start, end: start + phrase.length };
    });
    return stretchesOf(text, ranges);
  };
  return { stretches: mark(sentence.text), standalone: mark(sentence.standalone) };
}
