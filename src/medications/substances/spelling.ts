/** The words of a name, each with what stands before it. */
import { allWords, INTERNATIONAL, keyOf, tokensOf, type Token } from '../lexicon/index.ts';

/** A longer text is prose and not a name. It is not read, as its end could undo its start. */
export const LONGEST_TEXT = 1000;

/** What stands between a word and the one before it. A `link` is a slash, a plus or an ampersand. */
export type Gap = 'none' | 'space' | 'hyphen' | 'hash' | 'bracket' | 'pause' | 'link';

export interface Word {
  readonly text: string;
  readonly gap: Gap;
  readonly bracketed: boolean;
}

const PARTICLES = new Set(allWords(({ names }) => names.particles));
const CHEMICAL_PREFIXES = new Set(INTERNATIONAL.chemicalPrefixes);

/** In order of precedence, for a gap that holds several marks. */
const GAP_MARKS: readonly (readonly [Gap, RegExp])[] = [
  ['link', /[/+&]/],
  ['hash', /#/],
  ['pause', /[,;:\n]|\s-\s/],
  ['bracket', /[()[\]{}]/],
  ['hyphen', /-/],
];

/** No word begins with "ß", but German keyboards lack the "β" of "β-Lactam". */
const SHARP_S_AS_BETA = /(?<!\p{L})ß/gu;

/** Without trademark signs and invisible characters, and with one kind of dash and of apostrophe. */
function withPlainSigns(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/[®™©]/g, ' ')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .replace(SHARP_S_AS_BETA, 'β')
    .replaceAll('’', "'");
}

/** In a name, "40/10/25" is three strengths and no date. Of the marks, only "%" is a word. */
function piecesOf(token: Token, text: string): Token[] {
  const { kind, key, start, end } = token;
  if (kind === 'mark') return key === '%' ? [token] : [];
  if (kind === 'word') {
    const elided = text[end] === "'" ? `${key}'` : text[start - 1] === "'" ? `'${key}` : key;
    return PARTICLES.has(key) || PARTICLES.has(elided) ? [] : [token];
  }
  if (/^\d+$/.test(key)) return [token];
  return [...text.slice(start, end).matchAll(/\d+(?:[.,]\d+)*/g)].map(({ 0: digits, index }) => ({
    kind: 'number',
    key: digits,
    start: start + index,
    end: start + index + digits.length,
  }));
}

function gapOf(between: string): Gap {
  if (between === '') return 'none';
  if (between === ' ') return 'space';
  return GAP_MARKS.find(([, marks]) => marks.test(between))?.[0] ?? 'space';
}

function depthAfter(between: string, depth: number): number {
  for (const mark of between) {
    if ('(['.includes(mark)) depth += 1;
    else if (')]'.includes(mark)) depth = Math.max(0, depth - 1);
  }
  return depth;
}

export function isNumber(text: string): boolean {
  return /^\d/.test(text);
}

/** Whether nothing but a space or a hyphen parts a word from the one before it. */
export function runsOn({ gap }: Pick<Word, 'gap'>): boolean {
  return gap === 'none' || gap === 'space' || gap === 'hyphen';
}

/** Letters and digits are always parted, so "B12", "B-12" and "B 12" have the same words. */
export function wordsOf(name: string): Word[] {
  if (name.length > LONGEST_TEXT) return [];
  const text = withPlainSigns(name);
  const words: Word[] = [];
  let lastEnd = 0;
  let depth = 0;
  for (const { key, start, end } of tokensOf(text).flatMap((token) => piecesOf(token, text))) {
    const between = text.slice(lastEnd, start);
    const gap = gapOf(between);
    const last = words.at(-1);
    lastEnd = end;
    depth = depthAfter(between, depth);
    if (last && CHEMICAL_PREFIXES.has(last.text) && runsOn({ gap }) && !isNumber(key)) {
      words[words.length - 1] = { ...last, text: keyOf(last.text + key) };
    } else {
      words.push({ text: key, gap, bracketed: depth > 0 });
    }
  }
  return words;
}

/** The words of a name, parted by single spaces: the form in which names are looked up. */
export function spellingOf(name: string): string {
  // Most of the table is single words, and it is indexed while the page loads.
  if (/^[a-zà-öù-ÿ]+$/i.test(name)) return keyOf(name);
  return wordsOf(name)
    .map(({ text }) => text)
    .join(' ');
}
