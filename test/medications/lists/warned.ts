/** Short ways to write a chart of named medicines, and to read what was found on it. */
import { dayPlanOf } from '../../../src/medications/schedule/index.ts';
import { named, order, TODAY } from '../charts.ts';
import { medicineOf } from '../last-look/orders.ts';

export const ATC = 'http://www.whocc.no/atc';
export const [OLD, MIDDLE, NEW] = ['2025-01-01', '2025-02-01', '2025-03-01'];

export const says = (text: string) => ({ dosageInstruction: [{ text }] });

/** Record `a` is the newer, unless its fields say otherwise. */
export const taken = (id: string, name: string, fields = {}) =>
  order(id, {
    ...named(name),
    authoredOn: id === 'a' ? NEW : OLD,
    ...says('Take one every morning'),
    ...fields,
  });

export const kindsOn = (id: string, ...chart: unknown[]) =>
  medicineOf(id, ...chart)
    .findings.map(({ kind }) => kind)
    .join();

export function isDue(id: string, ...chart: unknown[]) {
  const { doses, untimed } = dayPlanOf(medicineOf(id, ...chart), TODAY);
  return doses.length + untimed.length > 0;
}
