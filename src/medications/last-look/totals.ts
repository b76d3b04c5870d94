/** A day's total of one substance, over all the medicines that have a dose of it on that day. */
import { findingOf, type Amount, type Day, type Finding, type Medicine } from '../model/index.ts';
import { dayPlanOf } from '../schedule/index.ts';
import { shareOf } from './ceilings.ts';
import { aboutSubstance, type Context } from './context.ts';
import type { Holder } from './holders.ts';
import { exceeds } from './ratio.ts';

function shareOn({ medicine, limited, intakes: [intake] }: Holder, day: Day): number {
  const { doses, untimed } = dayPlanOf(medicine, day);
  const share = (amount: Amount | undefined): number =>
    (intake && shareOf(amount, intake, limited)) ?? 0;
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
