/** The current medicines of a day, in the order in which the day goes. */
import { SLOTS, type Day, type Medicine, type Slot } from '../../src/medications/model/index.ts';
import { dayPlanOf, type DayPlan } from '../../src/medications/schedule/index.ts';
import { isListedAgain } from '../components/index.ts';

/** Medicines whose dose is withheld. They stand above the plan, so that it is never taken for all that is due. */
export const WITHHELD = ['ask', 'no-set-time'] as const;

const GROUPS = [...WITHHELD, ...SLOTS, 'untimed', 'as-needed', 'not-today'] as const;

export type GroupName = (typeof GROUPS)[number];

export interface DayItem {
  readonly medicine: Medicine;
  /** With only the doses of its group. */
  readonly plan: DayPlan;
  /** It is the medicine's first place in the day, where what holds for all its doses is said. */
  readonly isFirst: boolean;
}

export interface DayGroup {
  readonly name: GroupName;
  readonly items: readonly DayItem[];
}

const isSlot = (name: GroupName): name is Slot => SLOTS.some((slot) => slot === name);

function partFor(name: GroupName, plan: DayPlan): DayPlan | undefined {
  if (name === 'untimed') return plan.untimed.length ? { ...plan, doses: [] } : undefined;
  if (isSlot(name)) {
    const doses = plan.doses.filter(({ slot }) => slot === name);
    return doses.length ? { ...plan, doses, untimed: [] } : undefined;
  }
  // A dose with a known count is already in the `untimed` group.
  const belongs = plan.unslotted.includes(name) && !(name === 'no-set-time' && plan.untimed.length);
  return belongs ? { ...plan, doses: [], untimed: [] } : undefined;
}

export function groupsOf(current: readonly Medicine[], day: Day): DayGroup[] {
  const plans = current
    .filter((medicine) => !isListedAgain(medicine))
    .map((medicine) => ({ medicine, plan: dayPlanOf(medicine, day) }));
  return GROUPS.map((name) => ({
    name,
    items: plans.flatMap(({ medicine, plan }) => {
      const part = partFor(name, plan);
      const isFirst = GROUPS.find((one) => partFor(one, plan)) === name;
      return part ? { medicine, plan: part, isFirst } : [];
    }),
  })).filter(({ items }) => items.length);
}
