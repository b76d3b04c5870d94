/** Which findings the views show as sentences. The table of kinds decides. */
import { raisesQuestion, rowOf, type Medicine } from '../../src/medications/model/index.ts';
import type { DayPlan } from '../../src/medications/schedule/index.ts';
import {
  findingLinesOf,
  type FindingLine,
  type MedicationCatalogue,
} from '../../src/medications/wording/index.ts';

/** An entry's findings that do more than inform. */
export function warningsOf({ findings }: Medicine, catalogue: MedicationCatalogue): FindingLine[] {
  const warnings = findings.filter(({ weight }) => weight !== 'informs');
  return findingLinesOf(warnings, catalogue);
}

/** Why a day has no dose, where neither a warning nor the directions say so already. */
export function dayReasonsOf(
  medicine: Medicine,
  plan: DayPlan,
  catalogue: MedicationCatalogue,
): FindingLine[] {
  const ofDay = plan.findings.filter((finding) => !medicine.findings.includes(finding));
  return findingLinesOf(ofDay, catalogue).flatMap((line) => {
    if (!rowOf(line.finding.kind).saidBy) return line;
    // The directions say what is wrong, but not that it cannot wait.
    return line.finding.urgent ? { ...line, text: catalogue.findings.urgent } : [];
  });
}

/** A current or planned medicine about which someone should be asked. */
export function isQuestioned({ list, findings }: Medicine): boolean {
  return (list === 'active' || list === 'planned') && findings.some(raisesQuestion);
}

/** Its doses stand under its other name. In a plan for the day, a second row would read as a second dose. */
export function isListedAgain({ findings }: Medicine): boolean {
  return findings.some(({ kind }) => kind === 'listed-again');
}
