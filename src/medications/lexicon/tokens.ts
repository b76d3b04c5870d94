/** Cuts a text into words, figures and marks, in the same way for every reader and every language. */
import { keyOf } from './fold.ts';

export interface Token {
  readonly kind: 'date' | 'scheme' | 'clock' | 'number' | 'word' | 'mark';
  /** Without case, accents or the stops of an abbreviation. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

const FRACTION = String.raw`(?:[¼⅓½⅔¾]|[123][/⁄][234](?![\d/]))`;
const NUMBER = [
  String.raw`(?:\d ?(?=[¼⅓½⅔¾])|\d )?${FRACTION}`,
  String.raw`\d{1,3}(?:[ \u00a0\u202f]000|[\u00a0\u202f]\d{3}){1,2}(?!\d)`,
  String.raw`\d+(?:[.,]\d+){0,2}`,
  String.raw`(?<![\p{L}\d.])\.\d+`,
].join('|');
const SCHEME_PART = String.raw`(?:(?:\d ?(?=[¼⅓½⅔¾])|\d )?${FRACTION}|\d{1,3}(?:[.,]\d\d?)?)`;

/** The first that fits is taken. What none of them names is skipped. */
const SHAPES: readonly (readonly [Token['kind'] | undefined, string])[] = [
  // The "(s)" of "tab(s)", and a hyphen that only joins a word to what stands before it.
  [undefined, String.raw`\((?:e?s|e?n|e)\)|(?<=[\p{L}\d])-(?=\p{L})`],
  ['date', String.raw`\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./](?:\d{4}|\d\d)(?!\d)`],
  ['scheme', String.raw`${SCHEME_PART}(?: ?[-–] ?${SCHEME_PART}){2,30}(?!\d)`],
  ['clock', String.raw`\d\d?:\d\d(?::00)?(?!\d)`],
  ['number', NUMBER],
  // "take.5" may be a half or a five, so it is a number that has no value.
  ['number', String.raw`(?<=\p{L}{2})\.\d+(?! ?[x×-])`],
  // "b.i.d.", and any other word.
  ['word', String.raw`\p{L}(?:\.\p{L}(?!\p{L})){1,3}\.?|[\p{L}\p{M}]+`],
  ['mark', String.raw`[^\s()[\]*_"'’«»“”„®\u200b]`],
];

const TOKEN = new RegExp(SHAPES.map(([, shape]) => `(${shape})`).join('|'), 'giu');

const SAME_MARKS: Readonly<Record<string, string>> = { '–': '-', '—': '-', '×': 'x', '!': '.' };

const ONE_WORD = /^[a-z]+$/i;

export function tokensOf(text: string): Token[] {
  // Most coded fields and most names in the tables are one plain word.
  if (ONE_WORD.test(text)) return [{ kind: 'word', key: keyOf(text), start: 0, end: text.length }];
  const tokens: Token[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const [raw] = match;
    const [kind] = SHAPES[match.indexOf(raw, 1) - 1] ?? [];
    if (!kind) continue;
    const start = match.index;
    const isGlued =
      raw.startsWith('.') && kind === 'number' && /\p{L}/u.test(text[start - 1] ?? '');
    const key = kind === 'word' ? keyOf(raw) : isGlued ? '?' : (SAME_MARKS[raw] ?? raw);
    tokens.push({ kind, key, start, end: start + raw.length });
  }
  return tokens;
}

/** The keys of a text's words, without its figures and marks. */
export function wordKeysOf(text: string): string[] {
  return tokensOf(text).flatMap(({ kind, key }) => (kind === 'word' ? key : []));
}
