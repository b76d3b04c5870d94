/** Records that say "no medicines", "no allergies" or "no information" in place of naming one. */
import { absenceIn, lexiconFor, type Absence } from '../lexicon/index.ts';
import {
  lookUp,
  type Coding,
  type MedicationRecord,
  type Product,
  type RecordText,
} from '../model/index.ts';

/** SNOMED CT's codes, and those of the International Patient Summary. */
const ABSENCE_CODES: Readonly<Record<string, Absence>> = {
  787481004: { of: 'medicines', known: true },
  'no-known-medications': { of: 'medicines', known: true },
  182849000: { of: 'medicines', known: true },
  182904002: { of: 'medicines', known: false },
  1287211007: { of: 'medicines', known: false },
  'no-medication-info': { of: 'medicines', known: false },
  716186003: { of: 'allergies', known: true },
  160244002: { of: 'allergies', known: true },
  'no-known-allergies': { of: 'allergies', known: true },
  409137002: { of: 'drugAllergies', known: true },
  'no-known-medication-allergies': { of: 'drugAllergies', known: true },
  429625007: { of: 'otherAllergies', known: true },
  428607008: { of: 'otherAllergies', known: true },
  716184000: { of: 'otherAllergies', known: true },
  1003774007: { of: 'otherAllergies', known: true },
  'no-known-food-allergies': { of: 'otherAllergies', known: true },
  'no-known-environmental-allergies': { of: 'otherAllergies', known: true },
  1631000175102: { of: 'allergies', known: false },
  'no-allergy-info': { of: 'allergies', known: false },
};

/** A code for "none" does not hide the author's own words, such as "Penicillin" or "None except latex". */
export function absenceOf(
  name: RecordText | undefined,
  codings: readonly Coding[],
): Absence | undefined {
  const written = name && absenceIn(name.text);
  const coding = codings.find(({ code }) => lookUp(ABSENCE_CODES, code));
  // A local code may be an abbreviation, such as NKDA.
  if (!coding)
    return name ? written : codings.map(({ code = '' }) => absenceIn(code)).find(Boolean);
  const isUnreadLanguage = name?.language !== undefined && !lexiconFor(name.language);
  const saysMore =
    name && !written && !isUnreadLanguage && !codings.some(({ display }) => display === name.text);
  return saysMore ? undefined : lookUp(ABSENCE_CODES, coding.code);
}

export function medicineAbsenceOf({ names, codings }: Product): MedicationRecord['absence'] {
  const absence = absenceOf(names[0], codings);
  if (absence?.of !== 'medicines') return undefined;
  return absence.known ? 'none-known' : 'no-information';
}
