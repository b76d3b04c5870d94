/** What an allergy is to, by its words and its codes, and whether that could be read. */
import { mapDefined, type SubstanceName } from '../../model/index.ts';
import type { Allergy } from '../../read/index.ts';
import { atcGroupOf, type SubstanceTable, type WarningSubject } from '../../substances/index.ts';
import { isEmptySubject } from './warning-index.ts';

/** Each reading that names something. */
export function allergensOf(
  { subjects, codings }: Allergy,
  table: SubstanceTable,
): WarningSubject[] {
  return [
    ...subjects.map((text) => table.inWarning(text)),
    ...codings.map((coding) => table.codes.coveredBy(coding)),
  ].filter((subject) => !isEmptySubject(subject));
}

/** The classes that its ATC codes lie under, whether or not the table knows the substance. */
export function classesByCode({ codings }: Allergy, table: SubstanceTable): string[] {
  return mapDefined(codings, atcGroupOf).flatMap((code) => table.codes.classesAbove(code));
}

/** It may be to a medicine, and nothing says to which. */
export function isUnread(allergy: Allergy, table: SubstanceTable): boolean {
  const { resolved, mayBeToMedicine, subjects, codings } = allergy;
  if (resolved || !mayBeToMedicine || allergensOf(allergy, table).length) return false;
  return (
    !subjects.some((text) => table.namesOtherAllergen(text)) &&
    !codings.some((coding) => table.codes.isOtherAllergen(coding))
  );
}

/** What its code stands for, where it has no name. */
export function allergenNameOf(allergy: Allergy, table: SubstanceTable): SubstanceName | undefined {
  const [known] = allergy.name ? [] : allergensOf(allergy, table);
  if (!known) return undefined;
  const { classes, substances } = known;
  return (language) =>
    (classes.length
      ? classes.map((name) => table.className(name, language))
      : substances.map((key) => table.substanceName(key, language))
    ).join(', ');
}

/** With the note `not-checked` where all or part of it could not be read. */
export function checkedAllergy(allergy: Allergy, table: SubstanceTable): Allergy {
  const { name = '', resolved, notes } = allergy;
  const isChecked = resolved || !(isUnread(allergy, table) || table.listsUnknownAllergen(name));
  return {
    ...allergy,
    allergen: allergenNameOf(allergy, table),
    notes: isChecked ? notes : [...notes, 'not-checked'],
  };
}
