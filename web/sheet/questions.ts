/** What the sheet asks the care team, a line for each. */
import { findingsAhead } from '../../src/medications/last-look/index.ts';
import { rowOf, unique, type Day, type Medicine } from '../../src/medications/model/index.ts';
import { dayPlanOf } from '../../src/medications/schedule/index.ts';
import { supplyOf } from '../../src/medications/supply/index.ts';
import { findingLinesOf, type MedicationCatalogue } from '../../src/medications/wording/index.ts';
import { dayReasonsOf, warningsOf } from '../components/index.ts';

export function questionsAbout(
  medicine: Medicine,
  today: Day,
  catalogue: MedicationCatalogue,
): string[] {
  const { list, why, findings } = medicine;
  if (list === 'historical' || list === 'avoid') return [];
  // Unless a finding names something, the reason for the list says more than "your records disagree".
  if (list === 'review' && !findings.some(({ about }) => about)) return [catalogue.lists.why[why]];

  const lines = [
    ...warningsOf(medicine, catalogue).filter(({ finding }) => !rowOf(finding.kind).saidBy),
    ...dayReasonsOf(medicine, dayPlanOf(medicine, today), catalogue),
    ...findingLinesOf(findingsAhead(medicine, today), catalogue),
  ];
  const texts = lines.filter(({ finding }) => finding.step !== 'none').map(({ text }) => text);
  const questions = unique(texts);
  const runsOut = list !== 'review' && supplyOf(medicine, today)?.runsOutSoon;
  return runsOut ? [...questions, catalogue.lists.supply.runsOutSoon] : questions;
}
