/** Whether a note speaks of stopping, holding or changing the medicine, or of another rhythm. */
import { groupBy, type Memory, type UnderstoodDosage } from '../model/index.ts';
import { skipsDays } from '../dosage/index.ts';
import type { Claim } from './claim.ts';
import { match } from './matching.ts';
import type { UnitStrength } from './amounts.ts';
import { partsOfKind, type Part } from './facts.ts';
import { claimsIn } from './instruction.ts';
import { MAX_TEXT_LENGTH, readText, type Reading } from './reading.ts';

/** So that a phrase at the edge of one piece of a long note is whole in the next. */
const OVERLAP = 100;
const MAX_PIECES = 10;

/** The parts of a sentence that are surely about the doses: a rhythm, or an amount that someone takes. */
function aboutDoses(sentence: readonly Part[]): Part[] {
  const isTaken = sentence.some(({ kind }) => kind === 'verb');
  const amounts = partsOfKind(sentence, 'amount').filter(({ amount }) => amount.measure);
  const rhythms = partsOfKind(sentence, 'rhythm');
  // On their own, a weekday and "as needed" are as likely to be about a visit or a call.
  const days =
    isTaken || rhythms.length || sentence.every(({ kind }) => kind !== 'unknown')
      ? partsOfKind(sentence, 'weekdays', 'need')
      : [];
  return [...(isTaken && amounts.length === 1 ? amounts : []), ...rhythms, ...days];
}

/** A note adds nothing to the directions, so it must not name days that they lack. */
function fits(
  dosages: readonly UnderstoodDosage[],
  claims: readonly Claim[],
  strength: UnitStrength | undefined,
): boolean {
  const matched = match(dosages, claims, strength, false);
  const daysOf = (all: readonly UnderstoodDosage[]): string =>
    all.map(({ timing, asNeeded }) => [skipsDays(timing), timing.weekdays, asNeeded]).join();
  return matched.verdict !== 'differs' && daysOf(matched.dosages) === daysOf(dosages);
}

function pieceCounts(
  { parts, risks, checkUps, lexicon }: Reading,
  dosages: readonly UnderstoodDosage[],
  strength: UnitStrength | undefined,
): boolean {
  if (risks.has('stop')) return true;
  return [...groupBy(parts, ({ sentence }) => sentence)].some(([number, sentence]) => {
    const said = checkUps.has(number) ? [] : aboutDoses(sentence);
    if (!said.length || !dosages.length) return false;
    const claims = claimsIn(said, lexicon);
    // It may speak of all the dosages together, or of one of them.
    const subjects = [dosages, ...dosages.map((dosage) => [dosage])];
    return !claims || !subjects.some((subject) => fits(subject, claims, strength));
  });
}

export function noteCounts(
  note: string,
  dosages: readonly UnderstoodDosage[],
  strength: UnitStrength | undefined,
  memory: Memory,
): boolean {
  const stride = MAX_TEXT_LENGTH - OVERLAP;
  if (note.length > stride * MAX_PIECES) return true;
  for (let from = 0; from < note.length; from += stride)
    if (
      pieceCounts(
        memory.recall(readText, note.slice(from, from + MAX_TEXT_LENGTH)),
        dosages,
        strength,
      )
    )
      return true;
  return false;
}
