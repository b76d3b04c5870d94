/** The parts of a treatment that is kept as a chain of records, in which a new record stops or changes an old one. */
import { asList, identifierKey } from '../fhir/index.ts';
import { conceptMeans, extensionsFor } from '../guides/index.ts';
import type { JsonObject, MedicationRecord, TreatmentPart } from '../model/index.ts';

const STOP_TYPES = ['stopped', 'on-hold', 'cancelled'] as const;

export function stopTypeOf(extension: JsonObject | undefined): MedicationRecord['stop'] {
  return extension && STOP_TYPES.find((type) => conceptMeans(type, extension.valueCodeableConcept));
}

export function readTreatment(resource: JsonObject): TreatmentPart | undefined {
  const id = identifierKey(extensionsFor('treatment', resource)[0]?.valueIdentifier);
  if (!id) return undefined;
  const categories = asList(resource.category);
  if (categories.some((one) => conceptMeans('supply-request', one))) return { id, role: 'supply' };
  const isSchedule = categories.some((one) => conceptMeans('dosing-schedule', one));
  return { id, role: isSchedule ? 'schedule' : 'agreement' };
}
