import type { JsonObject } from '../model/index.ts';
import { asObject } from './guards.ts';

export interface ConceptOrReference {
  readonly concept?: unknown;
  readonly reference?: unknown;
}

/** R5's CodeableReference. A bare concept or a bare Reference in its place is read too. */
export function codeableReference(value: unknown): ConceptOrReference {
  const object = asObject(value);
  if (!object) return { concept: value };
  if (object.concept ?? asObject(object.reference)) return object;
  return (object.coding ?? object.text) ? { concept: object } : { reference: object };
}

/** `medication[x]` up to R4B, and `medication` since. */
export function medicationOf(record: JsonObject): ConceptOrReference {
  const { concept, reference } = record.medication
    ? codeableReference(record.medication)
    : ({} as ConceptOrReference);
  return {
    concept: record.medicationCodeableConcept ?? concept,
    reference: record.medicationReference ?? reference,
  };
}
