/** What one text does to the dosages that it speaks of: it confirms them, adds to them or puts them in doubt. */
import { isScheduled, skipsDays } from '../dosage/index.ts';
import { lexiconFor } from '../lexicon/index.ts';
import type { Doubt, RecordDate, UnderstoodDosage, Way } from '../model/index.ts';
import { fitsProduct, worstOf, type UnitStrength } from './amounts.ts';
import { withWordedUnit } from './bare-doses.ts';
import type { Claim } from './claim.ts';
import { outweighsCount, supplyDaysIn, withDates } from './course.ts';
import { isWornTooLong, mayBeWeight, mayMeanEye } from './misfits.ts';
import type { Risk } from './facts.ts';
import { match } from './matching.ts';
import type { Reading } from './reading.ts';
import type { Surroundings } from './stray-numbers.ts';

type Dosages = readonly UnderstoodDosage[];

export interface Circumstances {
  readonly strength: UnitStrength | undefined;
  readonly findWay: () => Way | undefined;
  readonly language: string | undefined;
  /** The record has no other dosages. */
  readonly alone: boolean;
  readonly surroundings: Surroundings;
}

export type Outcome =
  | { readonly doubt: Doubt }
  | {
      readonly doubt?: undefined;
      readonly dosages: Dosages;
      readonly supplyDays?: number | undefined;
      readonly lapses?: RecordDate | undefined;
    };

export const CONDITIONS: readonly (Risk | undefined)[] = ['condition', 'until', 'occasion'];

function doubtIn(
  { risks, whole, claims }: Reading,
  language: string | undefined,
): Doubt | undefined {
  if (risks.has('stop')) return 'stop-words';
  if (!whole && language && !lexiconFor(language)) return 'other-language';
  if ([...risks].some((risk) => CONDITIONS.includes(risk))) return 'condition';
  if (risks.has('foreign')) return risks.has('schedule') ? 'unclear-words' : 'other-language';
  return risks.has('schedule') || !claims ? 'unclear-words' : undefined;
}

function without<T extends UnderstoodDosage>(dosage: T, field: 'count' | 'length'): T {
  return { ...dosage, timing: { ...dosage.timing, [field]: undefined } };
}

/** Beside an unknown word, an amount or a time may be about something else. A rhythm that skips whole days nearly always is about this medicine. */
export function leavesOutDays(claims: readonly Claim[], given: Dosages): boolean {
  const skips = (all: Dosages): boolean => all.some(({ timing }) => skipsDays(timing));
  return skips(claims) && !skips(given);
}

/** In "1 to 2 tablets as directed", someone else picks the amount, often by a test. */
function isDecidedElsewhere(dosages: Dosages, { parts }: Reading): boolean {
  const hasRange = dosages.some(
    ({ asNeeded, dose, timing }) => !asNeeded && (dose?.upTo ?? timing.frequency?.upTo),
  );
  return hasRange && parts.some(({ kind }) => kind === 'asDirected');
}

export function weigh(
  given: Dosages,
  reading: Reading,
  { strength, findWay, language, alone }: Circumstances,
): Outcome {
  const doubt = doubtIn(reading, language);
  const said = reading.claims;
  if (doubt || !said || mayMeanEye(reading, findWay)) return { doubt: doubt ?? 'unclear-words' };

  const supplyDays =
    alone && !given.some(({ timing }) => timing.length) ? supplyDaysIn(said) : undefined;
  const claims = supplyDays ? said.map((claim) => without(claim, 'length')) : said;
  const dosages = given
    .map((dosage) => (outweighsCount(dosage.timing, said) ? without(dosage, 'count') : dosage))
    .map((dosage) => (reading.qualified ? dosage : withWordedUnit(dosage, claims, strength)));
  const matched = match(dosages, claims, strength, alone);
  const dated = withDates(matched.dosages, reading);
  const verdict = worstOf(matched.verdict, dated.verdict);
  if (verdict === 'differs' && (!reading.qualified || leavesOutDays(claims, given)))
    return { doubt: 'directions-differ' };

  // To stand in for a structure, a text must be understood whole. To add to one, the sentence must be.
  const standsIn = reading.directs && !given.some(isScheduled);
  const isPartial = standsIn ? !reading.whole : matched.adds && reading.qualified;
  const isSure =
    verdict === 'agrees' &&
    !isPartial &&
    !isWornTooLong(reading, dated.dosages) &&
    claims.every((claim) => fitsProduct(claim, strength) && !mayBeWeight(claim, strength));
  if (isSure && isDecidedElsewhere(dated.dosages, reading)) return { doubt: 'condition' };
  return isSure
    ? { dosages: dated.dosages, supplyDays, lapses: dated.lapses }
    : { doubt: 'unclear-words' };
}
