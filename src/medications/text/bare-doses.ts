/** A coded dose with no unit, which may be a count of tablets or a number of milligrams. */
import { isScaled, type Amount, type Dosage } from '../model/index.ts';
import { isWeight, MOST_BARE, scaled, type UnitStrength } from './amounts.ts';
import type { Claim } from './claim.ts';

/** "2-0-0" of a 2 mg tablet is two tablets to any reader. From here on it may be the milligrams. */
const LEAST_TAKEN_FOR_STRENGTH = 2.5;

/** Whether a number with no unit is too large for a count, or is the product's strength said again. */
export function isNoCount({ value, upTo }: Amount, strength: UnitStrength | undefined): boolean {
  const isStrength = value === strength?.amount.value && value >= LEAST_TAKEN_FOR_STRENGTH;
  return (upTo?.value ?? value) > MOST_BARE || isStrength;
}

/** The dosage with the unit that the words give to its number. */
export function withWordedUnit<T extends Dosage>(
  dosage: T,
  claims: readonly Claim[],
  strength: UnitStrength | undefined,
): T {
  const { dose } = dosage;
  if (!dose || dose.measure) return dosage;
  const worded = claims
    .flatMap((claim) => [claim.dose, claim.weight?.amount])
    .find((amount) => amount?.measure && amount.value === dose.value);
  // A coded 1 beside "1 mg" may just as well be one tablet, of whatever strength.
  const mayCountPieces =
    worded && isWeight(worded) && !strength?.per && dose.value < LEAST_TAKEN_FOR_STRENGTH;
  return worded && !mayCountPieces ? { ...dosage, dose: scaled(dose, 1, worded.measure) } : dosage;
}

/** The structure as we word it: a bare number that is no count has the words' unit, or is marked as having none. */
export function withoutFalseCount(
  dosage: Dosage,
  understood: Amount | undefined,
  strength: UnitStrength | undefined,
): Dosage {
  const { dose } = dosage;
  if (!dose || dose.measure) return dosage;
  const isMeasured = understood && (isWeight(understood) || isScaled(understood.measure?.name));
  const isLiquid = isScaled(strength?.per?.measure?.name);
  if (!isMeasured && !isLiquid && !isNoCount(dose, strength)) return dosage;
  return understood?.measure ? { ...dosage, dose: understood } : { ...dosage, lacksUnit: true };
}
