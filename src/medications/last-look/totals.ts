/** A day's total of one substance, over all the medicines that have a dose of it on that day. */
import {
  addDays,
  findingOf,
  type Amount,
  type Day,
  type Finding,
  type Medicine,
} from '../model/index.ts';
import { dayPlanOf } from '../schedule/index.ts';
import { shareOf } from './ceilings.ts';
import { aboutSubstance, type Context } from './context.ts';
import type { Holder } from './holders.ts';
import type { Intake } from './intake.ts';
import { exceeds } from './ratio.ts';

/** Four weeks hold every weekday and most steps of a taper. */
const DAYS_AHEAD = 28;

function shareOn({ medicine, limited, intakes }: Holder, day: Day): number {
  const { doses, untimed } = dayPlanOf(medicine, day);
  const share = (amount: Amount | undefined): number => {
    // The day's doses may come from another record with the same directions.
    const intake = intakes.find(({ dosage }) => dosage.dose === amount) ?? (intakes[0] as Intake);
    return shareOf(amount, intake, limited) ?? 0;
  };
  return [
    ...doses.map(({ amount }) => share(amount)),
    ...untimed.map(({ amount, times }) => share(amount) * times.value),
  ].reduce((sum, one) => sum + one, 0);
}

function findingsOn(
  holders: readonly Holder[],
  day: Day,
  context: Context,
): Map<Medicine, Finding> {
  const shares = holders.map((holder) => shareOn(holder, day));
  const due = holders.filter((_, index) => shares[index]);
  const total = shares.reduce((sum, share) => sum + share);
  return new Map(
    (exceeds(total, 1) ? due : []).map(({ medicine, limited }) => {
      const other = due.find((one) => one.medicine !== medicine)?.medicine;
      const { facts, about } = aboutSubstance(limited.substance, context);
      const evidence = { records: medicine.deciding, facts };
      const finding = other
        ? findingOf('over-together', {
            ...evidence,
            against: other.deciding,
            about: { ...about, other: other.lead },
          })
        : findingOf('over-ceiling', { ...evidence, about });
      return [medicine, finding];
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
