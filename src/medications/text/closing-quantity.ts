/** The bare number that some systems add to the directions: "1 tablet at bedtime 90". */
import { isSeparator, partsOfKind, saysWhen, type Kind, type Part } from './facts.ts';

/** Whether it counts tablets or days, one of these is a supply. Another number may be a short course or a strength. */
const USUAL_SUPPLIES = [28, 30, 56, 60, 84, 90, 120, 180, 270, 360];

/** After one of these, a number may be a further dose or the minutes of a time. */
const LEAD_ON: readonly Kind[] = ['and', 'then', 'verb', 'amount', 'colon', 'unknown'];

/** It is the supply only after a whole dose in tablets or capsules, as nobody takes so many of those. */
export function markClosingQuantity(parts: readonly Part[]): readonly Part[] {
  const last = parts.at(-1);
  if (last?.kind !== 'amount' || !USUAL_SUPPLIES.includes(Number(last.words))) return parts;
  const before = parts.slice(0, -1);
  const previous = before.findLast(({ kind }) => kind !== 'comma');
  const isWhole =
    before.some(saysWhen) &&
    partsOfKind(before, 'amount').some(
      ({ amount: { measure } }) => measure?.name === 'tablet' || measure?.name === 'capsule',
    );
  // In "1 tablet in the morning, at night 60", the second time has an amount of its own.
  const isParted = before
    .slice(before.findIndex(saysWhen), before.findLastIndex(saysWhen))
    .some(isSeparator);
  const leadsOn = !previous || LEAD_ON.includes(previous.kind) || 'clockTime' in previous;
  const { start, end, words, sentence } = last;
  return isWhole && !isParted && !leadsOn
    ? [...before, { kind: 'harmless', start, end, words, sentence }]
    : parts;
}
