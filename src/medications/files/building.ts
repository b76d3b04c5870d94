/** What the converters share in writing FHIR R4. */
import { isObject } from '../fhir/index.ts';
import type { JsonObject } from '../model/index.ts';

function pruned(value: unknown): unknown {
  if (Array.isArray(value)) {
    // Null stays, as it holds the place of a primitive that has only extensions.
    const items = value.map(pruned).filter((item) => item !== undefined);
    return items.length ? items : undefined;
  }
  if (!isObject(value)) return value === '' ? undefined : value;
  const object = compact(value);
  return Object.keys(object).length ? object : undefined;
}

/** Without what is undefined or empty, which FHIR does not allow. */
export function compact(object: object): JsonObject {
  const entries = Object.entries(object).map(([key, value]) => [key, pruned(value)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** An id that depends on the content alone: two multiplicative hashes, so that a clash, which would lose a record, is out of reach. */
export function idFrom(content: unknown): string {
  const text = JSON.stringify(content);
  let [one, other] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    one = Math.imul(one ^ text.charCodeAt(index), 0x01000193);
    other = Math.imul(other ^ text.charCodeAt(index), 0x85ebca6b);
    other ^= other >>> 15;
  }
  return [one, other].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

export function withId(resource: JsonObject): JsonObject & { readonly id: string } {
  return { resourceType: resource.resourceType, id: idFrom(resource), ...resource };
}

export function collectionOf(entries: readonly JsonObject[]): JsonObject {
  return { resourceType: 'Bundle', type: 'collection', entry: entries };
}

export function bundleOf(resources: Iterable<unknown>): JsonObject {
  return collectionOf([...resources].map((resource) => ({ resource })));
}

/** R4's request has no period of use, so it borrows R5's. */
export function periodExtension(start: unknown, end: unknown): JsonObject | undefined {
  const url =
    'http://hl7.org/fhir/5.0/StructureDefinition/extension-MedicationRequest.effectiveDosePeriod';
  return (start ?? end) ? { url, valuePeriod: { start, end } } : undefined;
}

export function codeIn(system: string, code: string | undefined): JsonObject | undefined {
  return code
    ? { coding: [{ system: `http://terminology.hl7.org/CodeSystem/${system}`, code }] }
    : undefined;
}

export const clinicalStatus = (code: string | undefined): JsonObject | undefined =>
  codeIn('allergyintolerance-clinical', code);
export const verificationStatus = (code: string | undefined): JsonObject | undefined =>
  codeIn('allergyintolerance-verification', code);

/** A copy of some JSON, with each object in it passed through `change`, the innermost first. */
export function rewritten(value: unknown, change: (object: JsonObject) => JsonObject): unknown {
  if (Array.isArray(value)) return value.map((item) => rewritten(item, change));
  if (!isObject(value)) return value;
  return change(
    Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, rewritten(inner, change)]),
    ),
  );
}
