/** What a medicine asks of the day, as `medlist list --json` gives it. */
import type { Catalogue } from '../languages/index.ts';
import type { Day, Medicine } from '../medications/model/index.ts';
import {
  dayPlanOf,
  type DayPlan,
  type DayState,
  type NoDose,
} from '../medications/schedule/index.ts';
import { wordDay, type WordedDose, type WordedUntimed } from '../medications/wording/index.ts';

interface DaySummary {
  readonly state: DayState;
  readonly why: NoDose | null;
  readonly times: number | null;
  readonly timesMax?: number | undefined;
  readonly amount: number | null;
  readonly amountMax?: number | undefined;
  readonly unit: string | null;
  readonly source: DayPlan['source'];
}

export interface DayJson {
  readonly doses: Pick<WordedDose, 'slot' | 'amount' | 'amountMax' | 'unit'>[];
  readonly day: DaySummary | null;
}

/** Two untimed doses, such as one for each eye, have no one count and amount. */
function summarise(
  { state, why, source }: DayPlan,
  untimed: readonly WordedUntimed[],
): DaySummary | null {
  if (!state) return null;
  const only = state === 'untimed' && untimed.length === 1 ? untimed[0] : undefined;
  const { times = null, timesMax, amount = null, amountMax, unit = null } = only ?? {};
  return { state, why: why ?? null, times, timesMax, amount, amountMax, unit, source };
}

export function dayJson(medicine: Medicine, today: Day, catalogue: Catalogue): DayJson {
  const plan = dayPlanOf(medicine, today);
  const { doses, untimed } = wordDay(plan, catalogue);
  return {
    doses: doses.map(({ slot, amount, amountMax, unit }) => ({ slot, amount, amountMax, unit })),
    day: summarise(plan, untimed),
  };
}
