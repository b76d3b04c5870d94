/** The ways in which one instruction, with every word known, can still be read in two ways. */
import { dosesAWeek, periodDays, rhythmOf } from '../dosage/index.ts';
import { inDays, isExact } from '../model/index.ts';
import type { Claim } from './claim.ts';
import { isDose, isGivenInAll, partsOfKind, saysWhen, type Part } from './facts.ts';

const MEALS_A_DAY = 3;

export const isPlainDaily = ({ period, frequency }: Part<'rhythm'>): boolean =>
  !frequency && inDays(period) === 1 && isExact(period);

/** "Daily and at bedtime", or "Monday morning, Thursday evening", is two instructions with one amount. */
export function isTangled(parts: readonly Part[]): boolean {
  const runs: string[] = [];
  return parts.some((part, index) => {
    if (!saysWhen(part)) return false;
    // The "every" of "every morning" belongs to its time.
    if (part.kind === 'rhythm' && parts[index + 1]?.start === part.start) return false;
    const isListed = part.kind === 'time' || part.kind === 'weekdays';
    const before = parts.findLast(
      ({ start, kind }) => start < part.start && kind !== 'verb' && kind !== 'comma',
    );
    const goesOn = runs.at(-1) === part.kind;
    const resumes = part.kind === 'weekdays' && !goesOn && runs.includes(part.kind);
    runs.push(part.kind);
    return resumes || (before?.kind === 'and' && runs.length > 1 && !(isListed && goesOn));
  });
}

/** "2 puffs twice daily via a spacer" is whole as it stands, and is how a preventer is taken. */
function endsRegularDose(parts: readonly Part[]): boolean {
  const last = parts.at(-1);
  return (
    last?.kind === 'remark' &&
    !last.ofSite &&
    partsOfKind(parts, 'rhythm').some(
      ({ period, frequency = { value: 1 } }) =>
        inDays(period) === 1 && isExact(frequency) && frequency.value <= 2,
    )
  );
}

/** A purpose that may be a condition is plain only after the whole of a text's one dose. */
export function mayConditionDose(parts: readonly Part[]): boolean {
  const at = parts.findIndex((part) => 'mayBeCondition' in part);
  if (at < 0) return false;
  const goesOn = parts.slice(at).some((part) => isDose(part) || saysWhen(part));
  return goesOn || parts.filter(isDose).length > 1;
}

/** In "with food if needed", it may be the food that is needed. An opening "apply to the face if needed" is plain. */
export function needIsOfAdvice(parts: readonly Part[]): boolean {
  return parts.some((need, index) => {
    if (need.kind !== 'need') return false;
    if ('mayBeOfAdvice' in need && endsRegularDose(parts.slice(0, index))) return true;
    const opening = parts.findLastIndex(
      (part, at) => at < index && ['comma', 'fullStop'].includes(part.kind),
    );
    const clause = parts.slice(opening + 1, index);
    const hasAdvice = partsOfKind(clause, 'remark', 'harmless').some(
      (part) => opening >= 0 || !('ofSite' in part),
    );
    return hasAdvice && !clause.some((part) => isDose(part) || part.kind === 'rhythm');
  });
}

/** "2 tablets a day, morning and evening" may be two each time, or two in all. */
function maySplit(parts: readonly Part[], { dose, timing }: Claim): boolean {
  const [amount] = partsOfKind(parts, 'amount');
  const daily = partsOfKind(parts, 'rhythm').filter(
    (rhythm) =>
      isPlainDaily(rhythm) &&
      !parts.some(({ kind, start }) => kind === 'time' && start === rhythm.start),
  );
  const { times, fit } = rhythmOf(timing);
  const isSeveral =
    times.length > 1 || (times.length > 0 && fit !== 'exact') || (dosesAWeek(timing)?.[0] ?? 0) > 7;
  if (!amount || !dose || !isSeveral || partsOfKind(parts, 'each').length) return false;
  const isBesideAmount = ({ start }: Part): boolean =>
    !parts.some(
      (part) =>
        saysWhen(part) &&
        part.start > Math.min(start, amount.start) &&
        part.start < Math.max(start, amount.start),
    );
  return daily.some(
    (rhythm) =>
      isBesideAmount(rhythm) &&
      parts.some((part) => saysWhen(part) && part.start > Math.max(rhythm.start, amount.start)),
  );
}

/** "Every 4 hours at night" is not six doses, and "3 times a day before meals and at bedtime" may be three or four. */
function timesUpsetCount({ timing, asNeeded }: Claim): boolean {
  const { times, fit } = rhythmOf(timing);
  const placed = times.filter(({ slot }) => slot).length;
  const days = periodDays(timing);
  if (fit !== 'loose') return fit === 'clash';
  const isCounted = days < 1 || (days === 1 && timing.frequency);
  const addsUp = placed < times.length && timing.frequency?.value === MEALS_A_DAY + placed;
  return Boolean(placed && isCounted && !asNeeded && !addsUp);
}

/** "2 tablets weekly, on Wednesday and Saturday" may be two on each day, or one. */
function maySplitWeek({ dose, timing }: Claim): boolean {
  return Boolean(
    dose &&
    dose.value > 1 &&
    periodDays(timing) > 1 &&
    !timing.frequency &&
    timing.weekdays.length > 1,
  );
}

/** "6 tablets total, morning, noon and night" is two each time. Beside a count, a total weight is that count's. */
function mayBeDaysTotal(parts: readonly Part[], { dose, timing }: Claim): boolean {
  const isSeveral =
    rhythmOf(timing).times.length > 1 ||
    (dosesAWeek(timing)?.[1] ?? 0) > 7 ||
    timing.moments.some(({ event }) => event === 'meals');
  return isSeveral && isGivenInAll(dose, parts);
}

export function leavesCountOpen(parts: readonly Part[], claim: Claim): boolean {
  return (
    timesUpsetCount(claim) ||
    maySplit(parts, claim) ||
    maySplitWeek(claim) ||
    mayBeDaysTotal(parts, claim)
  );
}
