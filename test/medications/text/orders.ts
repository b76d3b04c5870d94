/** One made-up order, and what Medlist makes of its day. */
import en from '../../../src/languages/en/index.ts';
import { listMedicines } from '../../../src/medications/index.ts';
import { dayPlanOf } from '../../../src/medications/schedule/index.ts';
import { wordDay } from '../../../src/medications/wording/index.ts';
import { chartOf, named, order } from '../charts.ts';
import { TODAY } from '../dosage/examples.ts';

export function medicineOf(dosages, { name = 'Example', day = TODAY, ...fields }: any = {}) {
  const dosageInstruction = typeof dosages === 'string' ? [{ text: dosages }] : [dosages].flat();
  const chart = chartOf(
    order('1', { ...named(name), authoredOn: TODAY, dosageInstruction, ...fields }),
  );
  return listMedicines(chart, { today: day }).medicines[0]!;
}

export const recordOf = (dosages, options?) => medicineOf(dosages, options).lead;
export const planOf = (dosages, options?) =>
  dayPlanOf(medicineOf(dosages, options), options?.day ?? TODAY);

/** "morning 1 tablet, night 2 tablets", "2 × 1 tablet", a state, or why there is no dose. */
export function summary(plan): string {
  const { doses, untimed } = wordDay(plan, en);
  const amountOf = ({ amount, text }) => (amount === null ? '?' : text);
  const due = [
    ...doses.map((dose) => `${dose.slot} ${amountOf(dose)}`),
    ...untimed.map(
      (dose) => `${dose.times}${dose.timesMax ? ` to ${dose.timesMax}` : ''} × ${amountOf(dose)}`,
    ),
  ];
  return due.join(', ') || (plan.why ?? plan.state ?? 'not current');
}

export const dayOf = (dosages, options?) => summary(planOf(dosages, options));

export function isDue(dosages, options?): boolean {
  const { doses, untimed } = planOf(dosages, options);
  return doses.length + untimed.length > 0;
}
