/** What the sheet asks the care team, a line for each. */
import type { Day, Medicine } from '../../src/medications/model/index.ts';
import { dayPlanOf } from '../../src/medications/schedule/index.ts';
import { supplyOf } from '../../src/medications/supply/index.ts';
import { wordDay, type MedicationCatalogue } from '../../src/medications/wording/index.ts';
import { warningsOf } from '../components/index.ts';

/** These reasons for no dose are said by a warning, or in place of the directions. */
const SAID_ELSEWHERE = ['flagged', 'directions-differ', 'no-directions', 'deceased'];

export function questionsAbout(
  medicine: Medicine,
  today: Day,
  catalogue: MedicationCatalogue,
): string[] {
  const { list, why, concerns } = medicine;
  if (list === 'historical' || list === 'avoid') return [];
  const warnings = warningsOf(medicine, catalogue).filter(({ flag }) => flag !== 'paused');
  if (list === 'review') {
    // Why it is in doubt says more than "your records disagree".
    const named = concerns.length ? warnings : [];
    return named.length ? named.map(({ text }) => text) : [catalogue.lists.why[why]];
  }
  const plan = dayPlanOf(medicine, today);
  const noDose =
    plan.why && !SAID_ELSEWHERE.includes(plan.why) ? wordDay(plan, catalogue).sentence : undefined;
  const runsOut = supplyOf(medicine, today)?.runsOutSoon
    ? catalogue.lists.supply.runsOutSoon
    : undefined;
  return [...warnings.map(({ text }) => text), noDose, runsOut].filter(
    (text) => text !== undefined,
  );
}
