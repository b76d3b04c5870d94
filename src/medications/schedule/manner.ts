import { EVENT_SLOTS, withoutRepeats, type Slot, type UnderstoodDosage } from '../model/index.ts';
import type { Manner } from './doses.ts';

/** With a `slot`, the dose's own time is worded separately, so it is left out here. */
export function mannerOf(dosage: UnderstoodDosage, slot?: Slot): Manner {
  const { route, site, advice, remarks = [], timing, alsoAt, side } = dosage;
  const { moments, offset } = alsoAt ?? timing;
  const isSaid = slot && !alsoAt;
  // "In the left eye" already says the route.
  const where = side ? undefined : site;
  return {
    route: route?.key === 'mouth' || side ? undefined : route?.key,
    withFood: advice.some(({ key, text }) => key === 'withFood' && !text),
    around: {
      moments: isSaid
        ? []
        : moments.filter((moment) => !slot || (EVENT_SLOTS[moment.event] ?? slot) === slot),
      offset,
    },
    remarks: withoutRepeats([...(where ? [{ text: where }] : []), ...remarks]),
  };
}
