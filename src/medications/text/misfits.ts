/** Amounts that read well and yet may mean something else, which only the product shows. */
import { isScaled, type Amount, type Strength, type UnderstoodDosage } from '../model/index.ts';
import { isWeight, type UnitStrength } from './amounts.ts';
import { isNoCount } from './bare-doses.ts';
import type { Claim } from './claim.ts';

/** The 10 of "10-0-0" is the milligrams of a 10 mg tablet, and no count of them. */
export function mayBeWeight(
  { dose, inScheme }: Claim,
  strength: UnitStrength | undefined,
): boolean {
  if (!inScheme || !dose || dose.measure || !strength || strength.per) return false;
  return isScaled(strength.amount.measure?.name) && isNoCount(dose, strength);
}

/** "5-325 mg" of a tablet that holds 5 mg of one substance and 325 mg of another. */
export function isStrengthAsRange(
  { dose }: UnderstoodDosage,
  strengths: readonly Strength[],
): boolean {
  const isListed = ({ value }: Amount): boolean =>
    strengths.some(({ amount }) => amount.value === value);
  return Boolean(dose?.upTo && isWeight(dose) && isListed(dose) && isListed(dose.upTo));
}
