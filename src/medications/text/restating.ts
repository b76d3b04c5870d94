/** Whether two instructions may be one dose, said twice. Adding them up would double it. */
import { dosesAWeek } from '../dosage/index.ts';
import { isLate, valueIn, type UnderstoodDosage } from '../model/index.ts';
import { placedTimes } from './agreement.ts';

/** "Every evening" and "nightly", or "in the morning" and "with breakfast". */
function shareATime(one: UnderstoodDosage, other: UnderstoodDosage): boolean {
  const [days, otherDays] = [one.timing.weekdays, other.timing.weekdays];
  if (days.length && otherDays.length && !days.some((day) => otherDays.includes(day))) return false;
  return placedTimes(one.timing).some((time) =>
    placedTimes(other.timing).some(({ slot, clockTime }) => {
      if (clockTime && time.clockTime) return clockTime === time.clockTime;
      return slot === time.slot || (isLate(slot) && isLate(time.slot));
    }),
  );
}

/** "Every 4 hours" and "every 4 hours as needed". An as-needed dose stands apart only by a rhythm of its own. */
function mayBeItsNeed(regular: UnderstoodDosage, asNeeded: UnderstoodDosage): boolean {
  const [fewest, most] = dosesAWeek(asNeeded.timing) ?? [];
  const placed = 7 * placedTimes(regular.timing).length;
  const [fewestRegular = placed, mostRegular = placed] = dosesAWeek(regular.timing) ?? [];
  if (fewest === undefined || most === undefined) return true;
  return fewest <= mostRegular && fewestRegular <= most;
}

export function mayRestate(one: UnderstoodDosage, other: UnderstoodDosage): boolean {
  if (one.asNeeded && other.asNeeded) return false;
  if (one.asNeeded || other.asNeeded)
    return one.asNeeded ? mayBeItsNeed(other, one) : mayBeItsNeed(one, other);
  return shareATime(one, other);
}

/** "1 with dinner, 2 at bedtime". Tablets and milligrams may be the same amount. */
export function amountsDiffer({ dose }: UnderstoodDosage, other: UnderstoodDosage): boolean {
  const value = dose && other.dose && valueIn(dose, other.dose.measure);
  return value !== undefined && value !== other.dose?.value;
}
