/** Products for a week, three days or a month, with directions for more often. */
import { dosesAWeek, rhythmOf } from '../dosage/index.ts';
import { inDays, mapDefined, type Amount, type Timing } from '../model/index.ts';
import { isCheckable, type Intake } from './intake.ts';
import type { RhythmRow } from './limit-data.ts';
import { amountsIn } from './limits.ts';
import { amountsHeldIn } from './portion.ts';
import type { Limited } from './preparation.ts';
import { exceeds, ratioOf } from './ratio.ts';

/** A first dose may be spread over two days. */
const LOADING = 2;

/** The days from one dosing day to the next, on average and at their longest. Undefined for what does not recur. */
function gapOf(timing: Timing): number | undefined {
  const { period, weekdays, count, length, dates } = timing;
  const isLoading = Math.min(count?.value ?? Infinity, inDays(length) ?? Infinity) <= LOADING;
  if (isLoading || dates.length) return undefined;
  const weeks = Math.max(1, (inDays(period) ?? 1) / 7);
  if (weekdays.length) return (7 * weeks) / weekdays.length;
  if (!period) return rhythmOf(timing).times.length ? 1 : undefined;
  const [fewest] = dosesAWeek(timing) ?? [];
  return fewest ? 7 / fewest : inDays(period);
}

/** The amounts that tell a weekly form from a daily one: the strength of a tablet, and the dose. */
function amountsOf({ dosage: { dose }, preparation }: Intake, limited: Limited): Amount[] {
  const isOfOnePiece = preparation.form === 'solid' || !isCheckable(dose);
  return [
    ...(isOfOnePiece ? limited.strengths.flatMap(({ amount, per }) => (per ? [] : amount)) : []),
    ...(isCheckable(dose) ? amountsHeldIn(dose, preparation, limited) : []),
  ];
}

function applies({ way, from, orUpTo }: RhythmRow, intake: Intake, limited: Limited): boolean {
  const ratiosTo = (limit: string | undefined): number[] =>
    amountsIn(limit).flatMap((one) =>
      mapDefined(amountsOf(intake, limited), (amount) => ratioOf(amount, one)),
    );
  const isThatWay = intake.way
    ? way === intake.way
    : ratiosTo(orUpTo).some((ratio) => !exceeds(ratio, 1));
  return (!way || isThatWay) && (!from || ratiosTo(from).some((ratio) => !exceeds(1, ratio)));
}

export function isTooOften(intake: Intake, limited: Limited): boolean {
  const { asNeeded, doubt, rate, timing } = intake.dosage;
  const { rhythms } = limited.row;
  // A rate of "1 in 72 hours", or a time for which a patch stays on, is the true rhythm beside a time of day.
  const lasts = rate ?? (inDays(timing.duration) ?? 0) > 1;
  if (!rhythms || asNeeded || doubt || lasts || intake.isClinical) return false;
  const gap = gapOf(timing) ?? Infinity;
  return rhythms.some((row) => exceeds(row.days, gap) && applies(row, intake, limited));
}
