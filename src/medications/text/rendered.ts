/** Texts that a profile marks as the structure over again, often in a language that is not read. */
import { isScheduled } from '../dosage/index.ts';
import { lexiconFor, LEXICONS } from '../lexicon/index.ts';
import type { UnderstoodDosage } from '../model/index.ts';
import { partsOfKind, type Part } from './facts.ts';
import { match } from './matching.ts';
import { noteWordsIn } from './parts.ts';
import type { Reading } from './reading.ts';
import { hasStrayNumber } from './stray-numbers.ts';
import { CONDITIONS, leavesOutDays, weigh, type Circumstances, type Outcome } from './weighing.ts';

type Dosages = readonly UnderstoodDosage[];

const CONDITION_WORDS = ['condition', 'when', 'restriction'];
const LONGEST_FALSE_FRIEND = 4;

/** The structure with the limits that a text sets. Undefined where what is understood of it differs, or adds a dose or a time. */
function confirmedBy(
  given: Dosages,
  { claims = [], parts }: Reading,
  { strength, alone }: Circumstances,
): Dosages | undefined {
  if (!claims.length) return given;
  // Beside an unknown count, "per week" says only that days are left out.
  const isCountOpen = partsOfKind(parts, 'rhythm').some(({ shared }) => shared);
  const sure = claims.map((claim) => {
    const period = isCountOpen ? undefined : claim.timing.period;
    return { ...claim, dailyTotal: false, timing: { ...claim.timing, period } };
  });
  const { verdict, adds, dosages } = match(given, sure, strength, alone);
  return verdict === 'differs' || adds || leavesOutDays(claims, given) ? undefined : dosages;
}

/** A short word, such as "per", may be the other language's own. Words such as "if" count however short. */
function hasForeignCondition(text: string, { parts }: Reading): boolean {
  const isTelling = ({ risk, words }: Part<'unknown'>): boolean =>
    CONDITIONS.includes(risk) && words.length > LONGEST_FALSE_FRIEND;
  const words = LEXICONS.flatMap((lexicon) => noteWordsIn(text, lexicon));
  return (
    partsOfKind(parts, 'unknown').some(isTelling) ||
    words.some((word) => CONDITION_WORDS.includes(word))
  );
}

/**
 * A text that was rendered from the structure has no words of its own, so unknown ones do not withhold the dose. What is
 * understood of it must agree, and in any language so must its numbers.
 */
export function weighRendered(
  given: Dosages,
  text: string,
  reading: Reading,
  circumstances: Circumstances,
): Outcome {
  const outcome = weigh(given, reading, circumstances);
  const { doubt } = outcome;
  if (!doubt || !given.some(isScheduled) || doubt === 'directions-differ' || doubt === 'stop-words')
    return outcome;
  const { language, surroundings } = circumstances;
  const isForeign = reading.risks.has('foreign') || Boolean(language && !lexiconFor(language));
  if (hasStrayNumber(text, given, surroundings))
    return { doubt: isForeign ? 'other-language' : doubt };
  const setsCondition = isForeign ? hasForeignCondition(text, reading) : doubt === 'condition';
  const dosages = setsCondition ? undefined : confirmedBy(given, reading, circumstances);
  return dosages ? { dosages } : outcome;
}
