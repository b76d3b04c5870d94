/** Reads the runs of words that no phrase spells out: a purpose, a reason, a name or the rest of a clause. */
import type { Found, PhraseTable } from '../lexicon/index.ts';
import type { Scanned } from './grammar.ts';
import { numberAt } from './quantities.ts';

/** The most tokens that a purpose, or the rest of a clause, can have. */
const MAX_RUN = 14;
/** The most unlisted words that may make a name. */
const MAX_UNLISTED = 2;
/** The fewest letters before an ending such as "itis". */
const SHORTEST_STEM = 3;

const ENDS_CLAUSE = ['.', ';', ','];

type Run = Found<true> | undefined;

export const endsClause = ({ tokens }: Scanned, at: number): boolean =>
  ENDS_CLAUSE.includes(tokens[at]?.key ?? '.');

function run(text: Scanned, from: number, fits: (at: number) => boolean, most = MAX_RUN): Run {
  let end = from;
  while (end < Math.min(from + most, text.tokens.length) && fits(end)) end++;
  return end > from ? { value: true, end } : undefined;
}

/** A word for which the lexicon has no use at all, so that it is no amount, time or warning. */
function isUnlisted(text: Scanned, at: number): boolean {
  const { words, units } = text.grammar;
  const { key = '' } = text.tokens[at] ?? {};
  return /^[a-z]{3,}$/.test(key) && !words.has(key) && !units.words.has(key) && !text.warningAt(at);
}

export function unlistedAt(text: Scanned, at: number, most = MAX_UNLISTED): Run {
  return run(text, at, (index) => isUnlisted(text, index), most);
}

function endOfListed(text: Scanned, at: number, table: PhraseTable<true>): number | undefined {
  const { illnessEndings, words } = text.grammar;
  const key = text.tokens[at]?.key ?? '';
  const isIllness =
    !words.has(key) &&
    illnessEndings.some((ending) => key.slice(SHORTEST_STEM).endsWith(ending)) &&
    text.warningAt(at)?.value !== 'occasion';
  const end = table.longest(text, at)?.end ?? (isIllness ? at + 1 : undefined);
  // "Acute" is listed, but "acute gout" is an occasion.
  return end && end >= (text.warningAt(at)?.end ?? 0) ? end : undefined;
}

/** Words of a table, perhaps several in a list. */
export function listedAt(text: Scanned, from: number, table: PhraseTable<true>): Run {
  const { purposeLinks } = text.grammar.lists;
  let end = endOfListed(text, from, table);
  while (end !== undefined && end < from + MAX_RUN) {
    const next = endOfListed(text, purposeLinks.longest(text, end)?.end ?? end, table);
    if (next === undefined) break;
    end = next;
  }
  return end === undefined ? undefined : { value: true, end };
}

/** A word that opens no phrase, and has no warning but those that are allowed. */
function isPlainWord(text: Scanned, at: number, allowed: readonly string[]): boolean {
  const { senses, periods } = text.grammar;
  const warning = text.warningAt(at);
  return (
    text.tokens[at]?.kind === 'word' &&
    (!warning || allowed.includes(warning.value)) &&
    !periods.longest(text, at) &&
    !senses.longest(text, at)
  );
}

/** Why an as-needed dose is taken. Unknown words before a number may say what that number is, as a mistyped "maximum" does. */
export function reasonAt(text: Scanned, at: number): Run {
  const words = run(text, at, (index) => isPlainWord(text, index, ['occasion']));
  return words && !numberAt(text, words.end) ? words : undefined;
}

/** When an as-needed dose is taken: "dizziness does not subside". */
export function provisoAt(text: Scanned, at: number): Run {
  return run(text, at, (index) => isPlainWord(text, index, ['occasion', 'condition']));
}

function saysNothingOfDoses(text: Scanned, at: number): boolean {
  const { lists, units, everyPeriod } = text.grammar;
  return (
    !endsClause(text, at) &&
    text.warningAt(at)?.value !== 'stop' &&
    ![lists.verbs, lists.checkUps, units, everyPeriod].some((table) => table.longest(text, at))
  );
}

export function restOfClauseAt(text: Scanned, at: number): Run {
  return run(text, at, (index) => saysNothingOfDoses(text, index));
}

export function nameAt(text: Scanned, at: number): Run {
  return run(text, at, (index) => saysNothingOfDoses(text, index) && !text.warningAt(index));
}
