/** German writes a substance and its salt or form as one word: "Metoprololsuccinat". */
import { GRAMMAR, MINERALS, spellingsIn, type WordRole } from './grammar.ts';

const LEADING_SALTS = spellingsIn('leadingSalts');
const ENDING_ROLES: readonly (WordRole | undefined)[] = ['salt', 'filler', 'warning'];
const SHORTEST_STEM = 4;
const SHORTEST_ENDING = 4;
const LONGEST_WORD = 60;

function isEnding(text: string): boolean {
  return ENDING_ROLES.includes(GRAMMAR.get(text)) || MINERALS.has(text);
}

/** What is left of a word as more and more such parts are taken off it, longest first. */
export function stemsOf(word: string): string[] {
  if (word.length > LONGEST_WORD) return [];
  const ends = [word.length];
  for (let cut = word.length - SHORTEST_ENDING; cut >= SHORTEST_STEM; cut -= 1) {
    if (ends.some((end) => end - cut >= SHORTEST_ENDING && isEnding(word.slice(cut, end)))) {
      ends.push(cut);
    }
  }
  const stems = ends.map((end) => word.slice(0, end));
  const salt = LEADING_SALTS.find((one) => word.startsWith(one));
  return [...stems.slice(1), ...(salt ? stems.map((stem) => stem.slice(salt.length)) : [])];
}
