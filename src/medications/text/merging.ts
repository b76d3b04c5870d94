/** What words add to one dosage. They never override it. */
import { dosesAWeek, periodDays, rhythmOf } from '../dosage/index.ts';
import {
  EVENT_SLOTS,
  isDayPart,
  withoutRepeats,
  type Amount,
  type Timing,
  type UnderstoodDosage,
} from '../model/index.ts';
import { compare, placedTimes } from './agreement.ts';
import {
  compareAmounts,
  scaled,
  verdictOf,
  worstOf,
  type UnitStrength,
  type Verdict,
} from './amounts.ts';
import type { Claim } from './claim.ts';

function mergeTiming(coded: Timing, worded: Timing): Timing {
  const hasTimes = placedTimes(coded).length > 0;
  const floating = coded.moments.filter(({ event }) => !EVENT_SLOTS[event]);
  const addsTimes = !hasTimes && (placedTimes(worded).length > 0 || !floating.length);
  const added = worded.moments.filter(
    ({ event }) => !floating.some((moment) => moment.event === event),
  );
  // Times that the structure names already recur each day.
  const addsRhythm = !coded.period && !(hasTimes && !worded.frequency && periodDays(worded) === 1);
  return {
    ...coded,
    period: addsRhythm ? worded.period : coded.period,
    frequency: coded.frequency ?? (addsRhythm ? worded.frequency : undefined),
    weekdays: coded.weekdays.length ? coded.weekdays : worded.weekdays,
    moments: addsTimes ? [...added, ...floating] : coded.moments,
    clockTimes: addsTimes ? worded.clockTimes : coded.clockTimes,
    offset: coded.offset ?? (addsTimes ? worded.offset : undefined),
    length: coded.length ?? worded.length,
    count: coded.count ?? worded.count,
  };
}

/** "Before breakfast" beside a coded 08:00 is still worth saying. */
function lostTimes(merged: Timing, claim: Claim): boolean {
  return claim.timing.moments.some(
    (moment) => !isDayPart(moment) && !merged.moments.some(({ event }) => event === moment.event),
  );
}

function changes(dosage: UnderstoodDosage, merged: UnderstoodDosage): boolean {
  const [before, after] = [dosage.timing, merged.timing];
  return (
    dosage.dose !== merged.dose ||
    dosage.asNeeded !== merged.asNeeded ||
    (['period', 'frequency', 'length', 'count'] as const).some(
      (key) => before[key] !== after[key],
    ) ||
    (['weekdays', 'clockTimes'] as const).some((key) => before[key].length !== after[key].length) ||
    (before.moments !== after.moments && placedTimes(before).length !== placedTimes(after).length)
  );
}

/** The times of one side must be all the doses that the other counts: "at noon" is not "every 4 hours". */
function compareFit(dosage: UnderstoodDosage, { timing, asNeeded }: UnderstoodDosage): Verdict {
  const { times, fit } = rhythmOf(timing);
  const addsTimes =
    !placedTimes(dosage.timing).length && times.length > 0 && times.every(({ slot }) => slot);
  if (fit === 'loose' && addsTimes && !asNeeded && periodDays(timing) <= 1) return 'unsure';
  if (fit === 'loose' && rhythmOf(dosage.timing).fit === 'exact' && !asNeeded) return 'unsure';
  return verdictOf(fit !== 'clash');
}

/** Insulin is drawn up in units, so "0.2 mL (20 units)" is 20 units. Without a strength, the units may be those of a millilitre. */
function doseToShow(
  { dose, weight }: Claim,
  strength: UnitStrength | undefined,
): Amount | undefined {
  const isInUnits = ['unit', 'iu'].includes(weight?.amount.measure?.name ?? '');
  return isInUnits && strength?.per && dose?.measure?.name === 'ml' ? weight?.amount : dose;
}

/** "20 mg a day" of a 20 mg tablet is one dose, as "1 tablet a day" is. */
function isOnePiece(dose: Amount, strength: UnitStrength | undefined): boolean {
  return (
    strength !== undefined && !strength.per && compareAmounts(dose, strength.amount) === 'agrees'
  );
}

export interface Merged {
  readonly verdict: Verdict;
  readonly dosage: UnderstoodDosage;
  /** The words gave an amount or a time that the dosage lacked. */
  readonly adds: boolean;
}

export function merge(
  dosage: UnderstoodDosage,
  claim: Claim,
  strength: UnitStrength | undefined,
): Merged {
  const timing = mergeTiming(dosage.timing, claim.timing);
  const { dailyTotal } = claim;
  const dose = doseToShow(claim, strength);
  const isOnceADay = dosesAWeek(dosage.timing)?.[1] === 7 || placedTimes(timing).length === 1;
  const perPeriod = claim.timing.period?.measure?.name;
  const isShared = dose && dailyTotal && perPeriod && !isOnceADay && !isOnePiece(dose, strength);
  const merged: UnderstoodDosage = {
    ...dosage,
    timing,
    dose: dosage.dose ?? (isShared ? scaled(dose, 1, { ...dose.measure, per: [perPeriod] }) : dose),
    route: dosage.route ?? claim.route,
    side: dosage.side ?? claim.side,
    asNeeded: dosage.asNeeded || claim.asNeeded,
    maxPerDose: dosage.maxPerDose ?? claim.maxPerDose,
    maxPerPeriod: dosage.maxPerPeriod.length ? dosage.maxPerPeriod : claim.maxPerPeriod,
    minimumGap: dosage.minimumGap ?? claim.minimumGap,
    remarks: claim.remarks?.length
      ? withoutRepeats([...(dosage.remarks ?? []), ...claim.remarks])
      : dosage.remarks,
    alsoAt: lostTimes(timing, claim) ? claim.timing : dosage.alsoAt,
  };
  const adds = changes(dosage, merged);
  const verdict = worstOf(
    compare(dosage, claim, strength),
    adds && !dosage.contradictory ? compareFit(dosage, merged) : 'agrees',
  );
  return { verdict, dosage: adds ? { ...merged, fromText: true } : merged, adds };
}
