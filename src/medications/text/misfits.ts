/** Words that read well and yet may mean something else, which only the product or the rest of the order shows. */
import { dosesAWeek } from '../dosage/index.ts';
import {
  isScaled,
  valueIn,
  type Amount,
  type Strength,
  type UnderstoodDosage,
  type UnitName,
  type Way,
} from '../model/index.ts';
import { placedTimes } from './agreement.ts';
import { isWeight, type UnitStrength } from './amounts.ts';
import { isNoCount } from './bare-doses.ts';
import type { Claim } from './claim.ts';
import { hasOd, partsOfKind } from './facts.ts';
import type { Reading } from './reading.ts';

/** The 10 of "10-0-0" is the milligrams of a 10 mg tablet, and no count of them. */
export function mayBeWeight(
  { dose, inScheme }: Claim,
  strength: UnitStrength | undefined,
): boolean {
  if (!inScheme || !dose || dose.measure || !strength || strength.per) return false;
  return isScaled(strength.amount.measure?.name) && isNoCount(dose, strength);
}

const NEVER_FOR_THE_EYE: readonly (Way | UnitName | undefined)[] = [
  'mouth',
  'inhaled',
  'patch',
  'tablet',
  'capsule',
  'puff',
];

/** "od" is once a day only where it cannot be the right eye. Beside a 1-0-1 it may be the German "oder". */
export function mayMeanEye(
  { parts, claims = [] }: Reading,
  findWay: () => Way | undefined,
): boolean {
  return (
    hasOd(parts) &&
    claims.some(
      ({ dose, inScheme }) =>
        inScheme || !NEVER_FOR_THE_EYE.includes(findWay() ?? dose?.measure?.name),
    )
  );
}

/** Whether a patch's hours leave no room for the next one, or differ from those that are coded. */
export function isWornTooLong({ parts }: Reading, dosages: readonly UnderstoodDosage[]): boolean {
  return partsOfKind(parts, 'remark').some(({ wear }) => {
    if (!wear) return false;
    const perDay = dosages.reduce(
      (sum, { timing }) => sum + (dosesAWeek(timing)?.[1] ?? 7 * placedTimes(timing).length) / 7,
      0,
    );
    const isCodedOtherwise = dosages.some(
      ({ timing: { duration } }) => duration && valueIn(duration, { name: 'h' }) !== wear.on,
    );
    return isCodedOtherwise || perDay * (wear.on + wear.off) > 24;
  });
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
