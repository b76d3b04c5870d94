/** How people write the name of a provider, and how they mistype it. */
import { fold } from '../../src/medications/lexicon/index.ts';

/** Spellings that count as the one word beside them. */
const SAME_WORD = new Map([
  ['st', 'saint'],
  ['sankt', 'saint'],
  ['ste', 'sainte'],
  ['mt', 'mount'],
  ['ft', 'fort'],
  ['ctr', 'center'],
  ['centre', 'center'],
]);

/** Typed or left out at will, and written as "&" or "+". */
export const FILLERS = new Set(['and', 'at', 'for', 'of', 'the', 'und', 'et']);

/** Without case, accents or punctuation: "St. Luke’s" is "st" and "lukes". */
export function wordsIn(text: string): string[] {
  return (
    fold(text)
      .replace(/['’‘`´ʼ]/g, '')
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

export const usualSpelling = (word: string): string => SAME_WORD.get(word) ?? word;

/** Numbers and short words must be right, as a slip would make them into something else. */
function slipsAllowed(typed: string): number {
  if (typed.length < 4 || /\d/.test(typed)) return 0;
  return typed.length < 8 ? 1 : 2;
}

/** How far each kind of slip moves on in the typed word and in the known one. */
const SLIPS = { wrong: [1, 1], added: [1, 0], dropped: [0, 1] } as const;
const STEPS = Object.values(SLIPS);

function startsWithin(slips: number, typed: string, word: string, at = 0, wordAt = 0): boolean {
  while (at < typed.length && wordAt < word.length && typed[at] === word[wordAt]) {
    at++;
    wordAt++;
  }
  if (at >= typed.length) return true;
  if (slips === 0) return false;
  for (const step of STEPS)
    if (startsWithin(slips - 1, typed, word, at + step[0], wordAt + step[1])) return true;
  const isSwap = typed[at] === word[wordAt + 1] && typed[at + 1] === word[wordAt];
  return isSwap && startsWithin(slips - 1, typed, word, at + 2, wordAt + 2);
}

/** Tells whether a word starts with what was typed, but for letters that are wrong, added, dropped or swapped. */
export function slipTest(typed: string): (word: string) => boolean {
  const slips = slipsAllowed(typed);
  if (slips === 0) return () => false;
  // The first letter is seldom wrong, and then it is the only slip.
  return (word) =>
    word.length >= typed.length - slips &&
    startsWithin(word[0] === typed[0] ? slips : 1, typed, word);
}
