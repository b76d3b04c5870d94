/** The risks that show only in a part's neighbours. */
import { tokensOf } from '../lexicon/index.ts';
import { groupBy } from '../model/index.ts';
import { bearsOnDose, type Part } from './facts.ts';
import type { Grammar } from './grammar.ts';

/** Units are much the same in every language, so they show nothing. */
function isForeign(sentence: readonly Part[], { words, units }: Grammar): boolean {
  if (!sentence.some(({ kind }) => kind === 'unknown')) return false;
  const telling = sentence
    .flatMap((part) => tokensOf(part.words))
    .filter(({ kind, key }) => kind === 'word' && !units.words.has(key));
  const strange = telling.filter(({ key }) => !words.has(key));
  return strange.length > 0 && strange.length * 2 >= telling.length;
}

/**
 * A strange word among the facts of a dose may qualify them: "1 tablet with chemo", "Stress dosing: 2 tablets". One after
 * "for" is taken for a purpose.
 */
function qualifiersIn(sentence: readonly Part[], { lists }: Grammar): Part[] {
  if (!sentence.some((part) => bearsOnDose(part) || part.kind === 'side')) return [];
  let isPurpose = false;
  return sentence.filter(({ kind, words }) => {
    const [token] = kind === 'unknown' ? tokensOf(words) : [];
    isPurpose = token !== undefined && (isPurpose || lists.purposeOpeners.words.has(token.key));
    const isEveryday = token?.kind !== 'word' || lists.common.words.has(token.key);
    return !isPurpose && !isEveryday;
  });
}

export function markSentences(parts: readonly Part[], grammar: Grammar): Part[] {
  return [...groupBy(parts, ({ sentence }) => sentence).values()].flatMap((sentence) => {
    const foreign = isForeign(sentence, grammar);
    const qualifiers = new Set(qualifiersIn(sentence, grammar));
    return sentence.map((part): Part => {
      if (part.kind !== 'unknown' || part.risk) return part;
      return { ...part, risk: foreign ? 'foreign' : qualifiers.has(part) ? 'schedule' : undefined };
    });
  });
}

/** "Mon-Fri" and "8am - 10am" may be two or a span. Three weekdays with dashes are a list. */
export function markSpans(text: string, parts: readonly Part[]): Part[] {
  const listed = parts.filter(
    (part) => part.kind === 'weekdays' || (part.kind === 'time' && part.clockTime),
  );
  const followsDash = (index: number): boolean => {
    const [before, part] = [listed[index - 1], listed[index]];
    return Boolean(
      before &&
      part?.kind === before.kind &&
      /^\s*[-–—]\s*$/.test(text.slice(before.end, part.start)),
    );
  };
  const spans = new Set(
    listed.filter(
      (_, index) => followsDash(index) && !followsDash(index - 1) && !followsDash(index + 1),
    ),
  );
  return parts.map((part) =>
    spans.has(part) ? { ...part, kind: 'unknown', risk: 'schedule' } : part,
  );
}
