const PLAIN = /^[ -~]*$/;
const SAME_LETTERS: Readonly<Record<string, string>> = { ß: 'ss', œ: 'oe', μ: 'u', β: 'beta' };

/** Without case or accents, which few people type. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[ßœμβ]/g, (letter) => SAME_LETTERS[letter] ?? letter);
}

/** The form in which a word is looked up: "täglich", "taeglich" and "TAGLICH" are one, and so are "b.i.d." and "BID". */
export function keyOf(word: string): string {
  const folded = fold(word);
  return /\.|[aou]e/.test(folded) ? folded.replace(/\.|(?<=[aou])e(?=.)/g, '') : folded;
}
