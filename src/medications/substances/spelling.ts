/** Splits a text into words, so that case, accents and spacing make no difference. */

/** A longer text is prose and not a name. It is not read, as its end could undo its start. */
export const LONGEST_TEXT = 1000;

/** What stands between a word and the one before it. A `link` is a slash, a plus or an ampersand. */
export type Gap = 'none' | 'space' | 'hyphen' | 'hash' | 'bracket' | 'pause' | 'link';

export interface Word {
  readonly text: string;
  readonly gap: Gap;
  readonly bracketed: boolean;
}

/** Dropped, so that "carbonate de calcium" and "calcium (carbonate de)" have the same words. */
const PARTICLES = new Set(['de', 'del', 'du', 'of', 'la', 'le', 'the']);

/** Each makes another substance of the word after it: "hydroxy chloroquine" is not chloroquine. */
const CHEMICAL_PREFIXES = new Set([
  'acetyl',
  'dehydro',
  'dex',
  'dextro',
  'dihydro',
  'ethinyl',
  'hydro',
  'hydroxy',
  'iso',
  'levo',
  'medroxy',
  'methoxy',
  'methyl',
  'nor',
  'oxy',
  'pseudo',
]);

/** In order of precedence, for a gap that holds several marks. */
const GAP_MARKS: readonly (readonly [Gap, RegExp])[] = [
  ['link', /[/+&]/],
  ['hash', /#/],
  ['pause', /[,;:\n]|\s-\s/],
  ['bracket', /[()[\]{}]/],
  ['hyphen', /-/],
];

const WORD = /\p{L}+|\d+(?:[.,]\d+)*|%/gu;
const ONE_PLAIN_WORD = /^[a-z]+$/i;
const ONLY_LATIN_WORDS = /^[a-zà-öù-ÿ]+(?:[ -][a-zà-öù-ÿ]+)*$/i;
const PLAIN_TEXT = /^[ -&(-~]*$/;
const ACCENTS = /[\u0300-\u036f]/g;

function foldSigns(text: string): string {
  return text
    .replace(/[®™©]/g, ' ')
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase()
    .replace(/\p{Pd}/gu, '-')
    .replace(/\b[dl]['’]|['’]s\b/g, ' ')
    .replaceAll('ß', 'ss')
    .replaceAll('œ', 'oe')
    .replaceAll('μ', 'u')
    .replaceAll('β', 'beta');
}

function fold(text: string): string {
  return (PLAIN_TEXT.test(text) ? text.toLowerCase() : foldSigns(text))
    .replace(/\bw\/o\b/g, 'without')
    .replaceAll('saeure', 'saure');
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
export function wordsOf(text: string): Word[] {
  if (text.length > LONGEST_TEXT) return [];
  const folded = fold(text);
  const words: Word[] = [];
  let end = 0;
  let depth = 0;
  for (const { 0: word, index } of folded.matchAll(WORD)) {
    if (PARTICLES.has(word)) continue;
    const between = folded.slice(end, index);
    const gap = gapOf(between);
    const last = words.at(-1);
    end = index + word.length;
    depth = depthAfter(between, depth);
    if (last && CHEMICAL_PREFIXES.has(last.text) && runsOn({ gap }) && !isNumber(word)) {
      words[words.length - 1] = { ...last, text: last.text + word };
    } else {
      words.push({ text: word, gap, bracketed: depth > 0 });
    }
  }
  return words;
}

/** The words of a name, parted by single spaces: the form in which names are looked up. */
export function spellingOf(name: string): string {
  // Most of the table is plain words, and it is indexed while the page loads.
  if (ONE_PLAIN_WORD.test(name)) return name.toLowerCase();
  if (ONLY_LATIN_WORDS.test(name)) {
    const words = name.normalize('NFD').replace(ACCENTS, '').toLowerCase().split(/[ -]/);
    const isSpecial = (word: string): boolean => PARTICLES.has(word) || CHEMICAL_PREFIXES.has(word);
    if (!words.some(isSpecial)) return words.join(' ');
  }
  return wordsOf(name)
    .map(({ text }) => text)
    .join(' ');
}
