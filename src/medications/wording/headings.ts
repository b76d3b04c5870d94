/** A list's heading, and the label that directions must carry when they are not for now. */
import type { MedicationCatalogue } from '../wording/catalogue.ts';
import type { MedicationRecord, Standing } from '../model/index.ts';

export function headingOf(standing: Standing, { lists }: MedicationCatalogue): string {
  return lists.headings[standing];
}

/** Undefined only for directions that are to be followed now. */
export function frameOf(
  record: MedicationRecord | undefined,
  standing: Standing,
  { lists }: MedicationCatalogue,
): string | undefined {
  if (record?.doNotPerform) return lists.frames.avoid;
  return standing === 'active' ? undefined : lists.frames[standing];
}
