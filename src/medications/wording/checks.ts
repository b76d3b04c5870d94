/** What is said once about a patient's whole list: what was not checked, and who wrote the rules. */
import { unique, type Flag, type Medicine, type SubstanceName } from '../model/index.ts';
import type { Allergy } from '../read/index.ts';
import type { MedicationCatalogue } from './catalogue.ts';
import { nameOf } from './describe.ts';

const FROM_RULES: readonly Flag[] = ['allergy-related', 'same-class', 'interaction'];

interface Checked {
  readonly medicines: readonly Medicine[];
  readonly allergies: readonly Allergy[];
  readonly interactions: boolean;
}

/** For an allergy with no name: "penicillins (code 91936005)", or "Substance not named (code A-17)". */
export function wordAllergen(
  allergen: SubstanceName | undefined,
  code: string | undefined,
  { language, findings, lists }: MedicationCatalogue,
): string {
  const name = allergen?.(language) ?? findings.unnamedAllergen;
  return code ? `${name} (${lists.code} ${code})` : name;
}

export function allergyNameOf(allergy: Allergy, catalogue: MedicationCatalogue): string {
  return allergy.name ?? wordAllergen(allergy.allergen, allergy.code, catalogue);
}

/** An allergy's notes may be all that says what it is to. Otherwise its name says enough. */
export function allergyRemarksOf({ name, notes, remarks }: Allergy): readonly string[] {
  return !name || notes.includes('not-checked') ? remarks : [];
}

export function checkNotesOf(
  { medicines, allergies, interactions }: Checked,
  catalogue: MedicationCatalogue,
): string[] {
  const words = catalogue.findings.checks;
  const flagged = medicines.filter(({ flags }) => flags.includes('not-checked'));
  const namesOf = (isProhibition: boolean): string[] =>
    flagged
      .filter(({ lead }) => lead.doNotPerform === isProhibition)
      .map(({ lead }) => nameOf(lead, catalogue).text);
  const unknown = namesOf(false);
  const unread = [
    ...allergies
      .filter(({ notes }) => notes.includes('not-checked'))
      .map((allergy) => allergyNameOf(allergy, catalogue)),
    ...namesOf(true),
  ];
  const notChecked = [
    unknown.length > 0 && words.medicines(unique(unknown).join('; ')),
    unread.length > 0 && words.warnings(unique(unread).join('; ')),
    !interactions && words.noInteractions,
  ].filter((sentence) => sentence !== false);
  const usesRules = medicines.some(({ flags }) => flags.some((flag) => FROM_RULES.includes(flag)));
  return [
    ...(notChecked.length ? [[...notChecked, words.advice].join(' ')] : []),
    ...(usesRules ? [words.modelWritten] : []),
  ];
}
