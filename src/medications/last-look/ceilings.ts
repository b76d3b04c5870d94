/** How much of a substance's ceiling for a day some doses use up. */
import { mapDefined, type Amount, type UnderstoodDosage } from '../model/index.ts';
import { daysOf, fewestADay } from './frequency.ts';
import { intakeOf, isCheckable, type Intake, type Prescribed } from './intake.ts';
import { ceilingsOf } from './limits.ts';
import { amountsHeldIn } from './portion.ts';
import type { Limited } from './preparation.ts';
import { ratioOf, sumOf } from './ratio.ts';

/** 1 is the whole ceiling. Of several readings it is the lowest, and undefined where there is none. */
export function shareOf(
  dose: Amount | undefined,
  { preparation, way, isClinical }: Intake,
  limited: Limited,
): number | undefined {
  if (isClinical || !isCheckable(dose)) return undefined;
  const ceilings = ceilingsOf(limited.row, way);
  const shares = amountsHeldIn(dose, preparation, limited).flatMap((held) =>
    mapDefined(ceilings, (ceiling) => ratioOf(held, ceiling)),
  );
  return shares.length ? Math.min(...shares) : undefined;
}

/** The share of the heaviest day that these dosages surely make. */
export function shareOfDay(
  dosages: readonly UnderstoodDosage[],
  prescribed: Prescribed,
  limited: Limited,
): number {
  const shareOfOne = (dosage: UnderstoodDosage): number =>
    fewestADay(dosage) * (shareOf(dosage.dose, intakeOf(dosage, prescribed), limited) ?? 0);
  return Math.max(0, ...daysOf(dosages).map((day) => sumOf(day.map(shareOfOne))));
}
