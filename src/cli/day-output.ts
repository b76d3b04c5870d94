/** What a medicine asks of the day, for `medlist list`. */
import type { Catalogue } from '../languages/index.ts';
import type { Day, Medicine } from '../medications/model/index.ts';
import { dayPlanOf } from '../medications/schedule/index.ts';
import { wordDose, type WordedDose } from '../medications/wording/index.ts';

export interface DayJson {
  readonly doses: Omit<WordedDose, 'text' | 'time'>[];
}

export function dayJson(medicine: Medicine, today: Day, catalogue: Catalogue): DayJson {
  const doses = dayPlanOf(medicine, today).doses.map((dose) => {
    const { slot, amount, amountMax, unit } = wordDose(dose, catalogue);
    return { slot, amount, amountMax, unit };
  });
  return { doses };
}

/** What follows "Today:". Empty where there is nothing to say. */
export function dayText(medicine: Medicine, today: Day, catalogue: Catalogue): string {
  const { doses } = dayPlanOf(medicine, today);
  return doses
    .map((dose) => `${catalogue.page.slots[dose.slot]} ${wordDose(dose, catalogue).text}`)
    .join('; ');
}
