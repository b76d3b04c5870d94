/** A day's total of one substance, over all the regular medicines that hold it. */
import {
  addDays,
  findingOf,
  withholdsDose,
  type Day,
  type Finding,
  type Medicine,
} from '../model/index.ts';
import { shareOfDay } from './ceilings.ts';
import { aboutSubstance, type Context } from './context.ts';
import type { Holder } from './holders.ts';
import { dosagesOn } from './on-day.ts';
import { exceeds, sumOf } from './ratio.ts';

/** Four weeks hold every weekday and most steps of a taper. */
const DAYS_AHEAD = 28;

/** A medicine that is paused or already withheld adds nothing. */
function shareOn(holder: Holder, day: Day): number {
  const { medicine, record, limited } = holder;
  if (medicine.findings.some(withholdsDose)) return 0;
  return shareOfDay(dosagesOn(record, medicine.period, day), holder, limited);
}

function findingsOn(
  holders: readonly Holder[],
  day: Day,
  context: Context,
): Map<Medicine, Finding> {
  const shares = holders.map((holder) => shareOn(holder, day));
  const due = holders.filter((_, index) => shares[index]);
  if (due.length < 2 || !exceeds(sumOf(shares), 1)) return new Map();
  return new Map(
    due.map(({ medicine, limited }, index) => {
      const other = (due[index ? 0 : 1] as Holder).medicine;
      const { facts, about } = aboutSubstance(limited.substance, context);
      const evidence = { records: medicine.deciding, against: other.deciding, facts };
      return [
        medicine,
        findingOf('over-together', { ...evidence, about: { ...about, other: other.lead } }),
      ];
    }),
  );
}

/** Gives each holder's finding for a day. A day is added up once, however many of them ask. */
export function totalCheck(
  holders: readonly Holder[],
  context: Context,
): (medicine: Medicine, day: Day) => Finding | undefined {
  const byDay = new Map<Day, Map<Medicine, Finding>>();
  return (medicine, day) => {
    const findings = byDay.get(day) ?? findingsOn(holders, day, context);
    byDay.set(day, findings);
    return findings.get(medicine);
  };
}

/** The findings of the first day ahead on which a total is too high. A printed sheet has to hold for that day too. */
export function findingsAhead({ findingsOn }: Medicine, today: Day): readonly Finding[] {
  for (let days = 1; findingsOn && days <= DAYS_AHEAD; days++) {
    const findings = findingsOn(addDays(today, days));
    if (findings.length) return findings;
  }
  return [];
}
