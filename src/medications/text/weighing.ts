/** What one text does to the dosages that it speaks of: it confirms them, adds to them or puts them in doubt. */
import { isScheduled, skipsDays } from '../dosage/index.ts';
import { lexiconFor } from '../lexicon/index.ts';
import type { Doubt, RecordDate, UnderstoodDosage } from '../model/index.ts';
import { fitsProduct, worstOf, type UnitStrength } from './amounts.ts';
import type { Claim } from './claim.ts';
import { outweighsCount, supplyDaysIn, withDates } from './course.ts';
import { match } from './matching.ts';
import type { Reading } from './reading.ts';

type Dosages = readonly UnderstoodDosage[];

export interface Circumstances {
  readonly strength: UnitStrength | undefined;
  readonly language: string | undefined;
  /** The record has no other dosages. */
  readonly alone: boolean;
}

export type Outcome =
  | { readonly doubt: Doubt }
  | {
      readonly doubt?: undefined;
      readonly dosages: Dosages;
      readonly supplyDays?: number | undefined;
      readonly lapses?: RecordDate | undefined;
    };

function doubtIn(
  { risks, whole, claims }: Reading,
  language: string | undefined,
): Doubt | undefined {
  if (risks.has('stop')) return 'stop-words';
  if (!whole && language && !lexiconFor(language)) return 'other-language';
  if (risks.has('condition') || risks.has('until')) return 'condition';
  if (risks.has('foreign')) return risks.has('schedule') ? 'unclear-words' : 'other-language';
  return risks.has('schedule') || !claims ? 'unclear-words' : undefined;
}

function without<T extends UnderstoodDosage>(dosage: T, field: 'count' | 'length'): T {
  return { ...dosage, timing: { ...dosage.timing, [field]: undefined } };
}

/** Beside an unknown word, an amount or a time may be about something else. Whole days without a dose hardly are. */
function leavesOutDays(claims: readonly Claim[], given: Dosages): boolean {
  const skips = (all: Dosages): boolean => all.some(({ timing }) => skipsDays(timing));
  return skips(claims) && !skips(given);
}

export function weigh(
  given: Dosages,
  reading: Reading,
  { strength, language, alone }: Circumstances,
): Outcome {
  const doubt = doubtIn(reading, language);
  const said = reading.claims;
  if (doubt || !said) return { doubt: doubt ?? 'unclear-words' };

  const supplyDays =
    alone && !given.some(({ timing }) => timing.length) ? supplyDaysIn(said) : undefined;
  const claims = supplyDays ? said.map((claim) => without(claim, 'length')) : said;
  const dosages = given.map((dosage) =>
    outweighsCount(dosage.timing, said) ? without(dosage, 'count') : dosage,
  );
  const matched = match(dosages, claims, strength, alone);
  const dated = withDates(matched.dosages, reading);
  const verdict = worstOf(matched.verdict, dated.verdict);
  if (verdict === 'differs' && (!reading.qualified || leavesOutDays(claims, given)))
    return { doubt: 'directions-differ' };

  // To stand in for a structure, a text must be understood whole. To add to one, the sentence must be.
  const standsIn = reading.directs && !given.some(isScheduled);
  const isPartial = standsIn ? !reading.whole : matched.adds && reading.qualified;
  const isSure =
    verdict === 'agrees' && !isPartial && claims.every((claim) => fitsProduct(claim, strength));
  return isSure
    ? { dosages: dated.dosages, supplyDays, lapses: dated.lapses }
    : { doubt: 'unclear-words' };
}

/** A text that was rendered from the structure speaks against it only by what is understood of it. */
export function weighRendered(
  given: Dosages,
  reading: Reading,
  circumstances: Circumstances,
): Outcome {
  const outcome = weigh(given, reading, circumstances);
  const { doubt } = outcome;
  if (!doubt || !given.some(isScheduled) || doubt === 'directions-differ') return outcome;
  const { language } = circumstances;
  const isForeign = reading.risks.has('foreign') || Boolean(language && !lexiconFor(language));
  const counts =
    doubt === 'stop-words' ||
    (!isForeign && (doubt === 'condition' || leavesOutDays(reading.claims ?? [], given)));
  return counts ? outcome : { dosages: given };
}
