/** Cuts a text into words, figures and marks, in the same way for every language. */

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
  ['scheme', String.raw`${SCHEME_PART}(?: ?[-–] ?${SCHEME_PART}){2,3}(?!\d)`],
  ['clock', String.raw`\d\d?:\d\d(?::00)?(?!\d)`],
  ['number', NUMBER],
  // "take.5" may be a half or a five, so it is a number that has no value.
  ['number', String.raw`(?<=\p{L}{2})\.\d+(?! ?[x×-])`],
  // "b.i.d.", the halves of "dailyx5", "tidprn" and "Freitagabend", and any other word.
  [
    'word',
    String.raw`\p{L}(?:\.\p{L}(?!\p{L})){1,3}\.?|(?!max)\p{L}{2,9}(?=x\d)|\p{L}{1,9}(?=prn)|prn|(?:\p{L}{3,7}tag|mittwoch)(?=abend|mittag|nacht)|[\p{L}\p{M}]+`,
  ],
  ['mark', String.raw`[^\s()[\]*_"'’«»“”„®\u200b]`],
];

const TOKEN = new RegExp(SHAPES.map(([, shape]) => `(${shape})`).join('|'), 'giu');

const SAME_MARKS: Readonly<Record<string, string>> = { '–': '-', '—': '-', '×': 'x', '!': '.' };

/** "täglich", "taeglich" and "TAGLICH" are one word. */
export function fold(word: string): string {
  const lower = word.toLowerCase();
  const plain = /^[a-z]*$/.test(lower)
    ? lower
    : lower
        .normalize('NFD')
        .replace(/[\p{M}.]/gu, '')
        .replaceAll('ß', 'ss')
        .replaceAll('œ', 'oe')
        .replace(/[µμ]/g, 'u');
  return plain.replace(/([aou])e(?=.)/g, '$1');
}

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const [kind] = SHAPES.find((_, index) => match[index + 1] !== undefined) ?? [];
    if (!kind) continue;
    const [raw] = match;
    const start = match.index;
    const isGlued =
      raw.startsWith('.') && kind === 'number' && /\p{L}/u.test(text[start - 1] ?? '');
    const key = kind === 'word' ? fold(raw) : isGlued ? '?' : (SAME_MARKS[raw] ?? raw);
    tokens.push({ kind, key, start, end: start + raw.length });
  }
  return tokens;
}
