import type { Token } from '../lexicon/index.ts';
import type { Grammar } from './grammar.ts';

/** Splits a word around `inner`, which begins at `place` in its key. */
function splitAround({ kind, key, start, end }: Token, inner: string, place: number): Token[] {
  const [from, to] = [start + place, start + place + inner.length];
  const parts = [
    { kind, key: key.slice(0, place), start, end: from },
    { kind, key: inner, start: from, end: to },
    { kind, key: key.slice(place + inner.length), start: to, end },
  ];
  return parts.filter((part) => part.key);
}

/** The most abbreviations that make one word. */
const MOST_FUSED = 4;

/** The abbreviations that make up the whole of a word, so that "forbid" holds no "bid". */
function fusedIn(token: Token, shorthand: readonly string[]): Token[] | undefined {
  const parts: Token[] = [];
  for (let rest = token.key; rest;) {
    const key = shorthand.find((word) => rest.startsWith(word));
    if (!key || parts.length === MOST_FUSED) return undefined;
    const start = parts.at(-1)?.end ?? token.start;
    rest = rest.slice(key.length);
    parts.push({ kind: 'word', key, start, end: rest ? start + key.length : token.end });
  }
  return parts;
}

function partsOf(token: Token, next: Token | undefined, grammar: Grammar): Token[] {
  const { kind, key, end } = token;
  if (kind !== 'word' || grammar.words.has(key)) return [token];
  const fused = fusedIn(token, grammar.shorthand);
  if (fused) return fused;
  const isKnown = (word: string): boolean =>
    word.length > 1 && (grammar.words.has(word) || grammar.units.words.has(word));

  const endsInTimesSign = key.endsWith('x') && next?.kind === 'number' && next.start === end;
  if (endsInTimesSign && isKnown(key.slice(0, -1))) return splitAround(token, 'x', key.length - 1);
  const inner = grammar.unspaced.find(
    (word) => key.includes(word) && key.split(word).some(isKnown),
  );
  return inner ? splitAround(token, inner, key.indexOf(inner)) : [token];
}

/** Parts known words that were written as one: "tidac", "dailyx5", "Freitagabend". */
export function unspace(tokens: readonly Token[], grammar: Grammar): readonly Token[] {
  const parted = tokens.flatMap((token, at) => partsOf(token, tokens[at + 1], grammar));
  // The same array lets the languages share what they found in it.
  return parted.length > tokens.length ? parted : tokens;
}
