/** Holds doses against the maximum that their own order sets, in any unit that the strength converts. */
import { inDays, mapDefined, type Amount, type Dosage } from '../model/index.ts';
import { skipsDays } from '../dosage/index.ts';
import { fewestADay } from './frequency.ts';
import { isCheckable } from './intake.ts';
import { portionOf } from './portion.ts';
import type { Preparation } from './preparation.ts';
import { exceeds, ratioOf, sumOf } from './ratio.ts';

/** How much of a maximum some doses of one size use up. 1 is all of it. A maximum with no unit may count doses. */
export function shareOfMaximum(
  dose: Amount | undefined,
  count: number,
  maximum: Amount,
  preparation: Preparation,
): number | undefined {
  if (!isCheckable(dose) || !isCheckable(maximum) || !maximum.measure) return undefined;
  if (
    dose.measure?.name &&
    dose.measure.name === maximum.measure.name &&
    !preparation.isCombination
  )
    return (count * dose.value) / maximum.value;
  const ratio = preparation.isCombination ? undefined : ratioOf(dose, maximum);
  if (ratio) return count * ratio;
  const taken = portionOf(dose, preparation);
  const allowed = taken && portionOf(maximum, preparation, count * taken.value);
  return allowed && allowed.of === taken.of ? (count * taken.value) / allowed.value : undefined;
}

/** `day` holds dosages that fall on one day. */
export function breaksMaximum(day: readonly Dosage[], preparation: Preparation): boolean {
  const breaks = (maximum: Amount, countOf: (dosage: Dosage) => number): boolean => {
    const shares = mapDefined(day, (one) =>
      shareOfMaximum(one.dose, countOf(one), maximum, preparation),
    );
    return exceeds(sumOf(shares), 1);
  };
  const inPeriod = (dosage: Dosage, days: number): number => {
    const { asNeeded, timing } = dosage;
    const mayRest = asNeeded || skipsDays(timing) || timing.length || timing.count;
    return fewestADay(dosage) * (mayRest ? 1 : Math.floor(days));
  };
  return day.some(
    (dosage) =>
      (dosage.maxPerDose && breaks(dosage.maxPerDose, (one) => Number(one === dosage))) ||
      dosage.maxPerPeriod.some(({ amount, per }) => {
        const days = inDays(per) ?? 0;
        return breaks(amount, (one) => (days < 1 ? Number(one === dosage) : inPeriod(one, days)));
      }),
  );
}
