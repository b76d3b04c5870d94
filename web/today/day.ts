/** The current medicines of a day, in the order in which the day goes. */
import { SLOTS, type Day, type Medicine, type Slot } from '../../src/medications/model/index.ts';
import { dayPlanOf, type Dose, type Unslotted } from '../../src/medications/schedule/index.ts';

export interface DayGroup {
  readonly name: Slot | Unslotted;
  readonly items: readonly { medicine: Medicine; doses: readonly Dose[] }[];
}

const UNSLOTTED: readonly Unslotted[] = ['no-set-time', 'as-needed', 'ask', 'not-today'];

export function groupsOf(current: readonly Medicine[], day: Day): DayGroup[] {
  const plans = current.map((medicine) => ({ medicine, ...dayPlanOf(medicine, day) }));
  const slotted = SLOTS.map((name) => ({
    name,
    items: plans
      .map(({ medicine, doses }) => ({
        medicine,
        doses: doses.filter(({ slot }) => slot === name),
      }))
      .filter(({ doses }) => doses.length),
  }));
  const others = UNSLOTTED.map((name) => ({
    name,
    items: plans
      .filter(({ unslotted }) => unslotted.includes(name))
      .map(({ medicine }) => ({ medicine, doses: [] })),
  }));
  return [...slotted, ...others].filter(({ items }) => items.length);
}
