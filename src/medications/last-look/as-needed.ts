/** The ceiling that medicines could pass together, where one of them is taken as needed. */
import { inDays, mapDefined, topOf, type Amount } from '../model/index.ts';
import { shareOf } from './ceilings.ts';
import { mostADay } from './frequency.ts';
import type { Holder } from './holders.ts';
import { intakesOf, type Intake } from './intake.ts';
import { amountsIn, ceilingsOf } from './limits.ts';
import { shareOfMaximum } from './maximum.ts';
import type { Limited } from './preparation.ts';
import { exceeds, sumOf } from './ratio.ts';

/** The most of the ceiling that a dosage allows. One with no known amount may use all of it. */
function mostShareOf(intake: Intake, limited: Limited): number {
  const { dosage, preparation } = intake;
  const dose = dosage.dose && topOf(dosage.dose);
  const share = shareOf(dose, intake, limited);
  if (!share) return 1;
  const allowed = mapDefined(dosage.maxPerPeriod, ({ amount, per }) => {
    if ((inDays(per) ?? 0) < 1) return undefined;
    if (amount.measure?.name === 'dose') return amount.value;
    const used = shareOfMaximum(dose, 1, amount, preparation);
    return used && 1 / used;
  });
  return share * Math.min(mostADay(dosage), ...allowed);
}

/** A cream or eye drops count against no ceiling. */
export function countsToCeiling(holder: Holder): boolean {
  return intakesOf(holder).some(({ way }) => ceilingsOf(holder.limited.row, way).length);
}

/** Only a ceiling that is the labels' own maximum is named. The others are too high to be told to a patient. */
export function ceilingAtRisk(holders: readonly Holder[]): Amount | undefined {
  const row = holders[0]?.limited.row;
  const isAsNeeded = ({ record }: Holder): boolean => record.understood.some((one) => one.asNeeded);
  if (!row?.stated || holders.length < 2 || !holders.some(isAsNeeded)) return undefined;
  const shares = holders.flatMap((holder) =>
    intakesOf(holder).map((intake) => mostShareOf(intake, holder.limited)),
  );
  return exceeds(sumOf(shares), 1) ? amountsIn(row.day)[0] : undefined;
}
