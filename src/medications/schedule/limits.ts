/** Checks a day's doses against the limits that the same directions set. */
import { areApart, areDistinct, isScheduled, rhythmOf, skipsDays } from '../dosage/index.ts';
import {
  inDays,
  isNothing,
  isScaled,
  unique,
  valueIn,
  type Amount,
  type Dosage,
  type Rate,
} from '../model/index.ts';
import type { DraftDose } from './doses.ts';

const DAY_MINUTES = 1440;
const ROUNDING = 1e-6;

/** The most that the doses come to in the limit's unit. Tablets cannot be counted against milligrams. */
function exceeds(doses: readonly DraftDose[], limit: Amount, days = 1): boolean {
  const total = doses.reduce((sum, { dosage: { dose, timing } }) => {
    const most = dose?.upTo ?? dose;
    // A limit with no unit counts either tablets or doses, so a dose uses up at least the smaller of the two.
    const uncompared = limit.measure
      ? Number(limit.measure.name === 'dose')
      : Math.min(most?.value ?? 0, 1);
    // "Take 2" has no unit, and so has that of its limit.
    const bare =
      most && !most.measure && !isScaled(limit.measure?.name) && limit.measure?.name !== 'dose';
    const value = bare ? most.value : ((most && valueIn(most, limit.measure)) ?? uncompared);
    return sum + value * (skipsDays(timing) ? 1 : days);
  }, 0);
  return total > limit.value * (limit.comparator === '<' ? 1 - ROUNDING : 1 + ROUNDING);
}

/** The doses that the clock puts within a time of one dose, itself included, also past midnight. */
function soonAfter(first: DraftDose, doses: readonly DraftDose[], days: number): DraftDose[] {
  const minuteOf = ({ time: { clockTime } }: DraftDose): number =>
    clockTime ? +clockTime.slice(0, 2) * 60 + +clockTime.slice(3, 5) : NaN;
  const isSoon = (dose: DraftDose): boolean =>
    (minuteOf(dose) - minuteOf(first) + DAY_MINUTES) % DAY_MINUTES < days * DAY_MINUTES - ROUNDING;
  return doses.filter((dose) => dose === first || isSoon(dose));
}

function exceedsRate(doses: readonly DraftDose[], { amount, per }: Rate): boolean {
  const days = inDays(per) ?? 0;
  if (days >= 1) return exceeds(doses, amount, Math.floor(days));
  return doses.some((dose) => exceeds(soonAfter(dose, doses, days), amount));
}

function breaksGap(doses: readonly DraftDose[], gap: Amount): boolean {
  const days = inDays(gap) ?? 0;
  const perDay = doses.every(({ dosage }) => skipsDays(dosage.timing))
    ? doses.length - 1
    : doses.length;
  return (
    perDay * days > 1 + ROUNDING || doses.some((dose) => soonAfter(dose, doses, days).length > 1)
  );
}

export function breaksLimits(doses: readonly DraftDose[], dosages: readonly Dosage[]): boolean {
  return dosages.some((dosage) => {
    const { maxPerDose, maxPerPeriod, maxPerLifetime, minimumGap } = dosage;
    return (
      (maxPerDose && doses.some((dose) => dose.dosage === dosage && exceeds([dose], maxPerDose))) ||
      (maxPerLifetime && exceeds(doses, maxPerLifetime)) ||
      (minimumGap && !dosage.asNeeded && breaksGap(doses, minimumGap)) ||
      (!dosage.asNeeded && maxPerPeriod.some((rate) => exceedsRate(doses, rate)))
    );
  });
}

/** Two dosages for the same time may be two parts of a dose, two versions of it or one entered twice. */
export function collide(doses: readonly DraftDose[]): boolean {
  const dosages = unique(doses.map(({ dosage }) => dosage));
  const slotsOf = (dosage: Dosage): unknown[] =>
    doses.filter((dose) => dose.dosage === dosage).map(({ slot }) => slot);
  return dosages.some((one, index) =>
    dosages
      .slice(index + 1)
      .some(
        (other) =>
          !areDistinct(one, other) && slotsOf(one).some((slot) => slotsOf(other).includes(slot)),
      ),
  );
}

/** Two rhythms for the same days, of which one has no times to set it apart, may add up or may be two versions. */
export function overlap(regular: readonly Dosage[]): boolean {
  const dosing = regular.filter((dosage) => isScheduled(dosage) && !isNothing(dosage));
  const isTimed = ({ timing }: Dosage): boolean => rhythmOf(timing).fit === 'exact';
  const onOtherDates = (one: Dosage, other: Dosage): boolean =>
    areApart(
      one.timing.dates.map(({ text }) => text),
      other.timing.dates.map(({ text }) => text),
    );
  return dosing.some((one, index) =>
    dosing
      .slice(index + 1)
      .some(
        (other) =>
          !(isTimed(one) && isTimed(other)) &&
          !areDistinct(one, other) &&
          !onOtherDates(one, other),
      ),
  );
}
