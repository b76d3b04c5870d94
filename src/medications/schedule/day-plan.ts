import { structureKey } from '../dosage/index.ts';
import { withoutRoutes } from '../lists/index.ts';
import { withholdsDose, type Day, type Medicine } from '../model/index.ts';
import type { DayPlan, Unslotted } from './doses.ts';
import { planDay } from './plan.ts';

const without = (why: Unslotted): DayPlan => ({ doses: [], unslotted: [why] });

/** What is due on a day. Empty for a medicine that is not current. */
export function dayPlanOf(
  { list, flags, regimens, deciding, period: whole, patientDied }: Medicine,
  day: Day,
): DayPlan {
  if (list !== 'active') return { doses: [], unslotted: [] };
  if (patientDied || flags.some(withholdsDose) || deciding.some(({ conditional }) => conditional))
    return without('ask');

  const structured = regimens.flat().filter(({ dosages }) => structureKey(withoutRoutes(dosages)));
  if (!structured.length) return without('no-set-time');
  const running = structured.filter(
    ({ period: { start, end } }) => (start?.first ?? day) <= day && day <= (end?.last ?? day),
  );
  // A report often leaves out the start that its order gives.
  const plans = running.map(({ dosages, period }) =>
    planDay(dosages, period.start ? period : whole, day),
  );

  // Equal directions can still differ in a remark, or in the start from which a taper or a rhythm is counted.
  if (new Set(plans.map(({ doses }) => JSON.stringify(doses))).size > 1) return without('ask');
  return plans[0] ?? without('not-today');
}
