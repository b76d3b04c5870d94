import { stopTypeOf } from './treatment.ts';
import { readDays } from './supply.ts';
import { asList, isObject, isPresent, MAX_DEPTH } from '../fhir/index.ts';
import { roleOf, type ExtensionRole } from '../guides/index.ts';
import type { JsonObject } from '../model/index.ts';

/** The elements in which each kind of modifier is read. The resource itself has no name. */
const PLACES: Readonly<Partial<Record<ExtensionRole, readonly string[]>>> = {
  'minimum-gap': ['dosage', 'dosageInstruction'],
  cycle: [''],
  'stop-type': [''],
};

/** A modifier is understood only in the place where its meaning is read. */
function isUnderstood(extension: unknown, parent: string): boolean {
  if (!isObject(extension)) return false;
  const role = roleOf(extension);
  if (role === 'stop-type' && !stopTypeOf(extension)) return false;
  if (role === 'cycle' && !readDays(extension.valueDuration)) return false;
  return (role && PLACES[role]?.includes(parent)) ?? false;
}

/**
 * Whether anything in a resource may change its meaning in a way that we do not know.
 * @see https://hl7.org/fhir/R4/extensibility.html#modifierExtension
 */
export function hasUnknownModifier(element: object, parent = '', depth = 0): boolean {
  if (depth > MAX_DEPTH) return true;
  if (Array.isArray(element)) {
    for (const item of element)
      if (typeof item === 'object' && item && hasUnknownModifier(item, parent, depth + 1))
        return true;
    return false;
  }
  for (const key in element) {
    const value = (element as JsonObject)[key];
    if (key === 'implicitRules' && isPresent(value)) return true;
    if (key === 'modifierExtension' && !asList(value).every((one) => isUnderstood(one, parent)))
      return true;
    if (typeof value === 'object' && value && hasUnknownModifier(value, key, depth + 1))
      return true;
  }
  return false;
}
