import type { Coding, JsonObject } from '../model/index.ts';
import { asObject, asObjects, asText } from './guards.ts';

export function codingOf({ system, code, display }: JsonObject): Coding {
  return { system: asText(system), code: asText(code), display: asText(display) };
}

/** The codings of a CodeableConcept. A bare Coding or a bare code in its place is read as one. */
export function codingsOf(concept: unknown): Coding[] {
  const object = asObject(concept);
  if (!object) {
    const code = asText(concept);
    return code ? [{ code }] : [];
  }
  return (object.code ?? object.display)
    ? [codingOf(object)]
    : asObjects(object.coding).map(codingOf);
}

const SEMANTIC_TAG =
  /(?: - (?:dosing instruction \w+|unit of product usage))?(?: \((?:qualifier value|substance|finding|disorder|procedure|situation|body structure|(?:basic )?dose form|unit of presentation|(?:real )?clinical drug|(?:medicinal )?product(?: form)?)\))?$/i;

/** SNOMED CT ends its full names with the kind of concept, which means nothing to a patient. */
export function withoutTag(display: string): string {
  return / [-(]/.test(display) ? display.replace(SEMANTIC_TAG, '') : display;
}
