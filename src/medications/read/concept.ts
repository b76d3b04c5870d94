import { asObject, asObjects, asText, type JsonObject } from './json.ts';

export interface Coding {
  readonly system?: string | undefined;
  readonly code?: string | undefined;
  readonly display?: string | undefined;
}

/** Words from a record, with their language where it is known. */
export interface RecordText {
  readonly text: string;
  readonly language?: string | undefined;
}

/** The codings of a CodeableConcept. A bare Coding or a bare code in its place is read as one. */
export function codingsOf(concept: unknown): Coding[] {
  const object = asObject(concept);
  if (!object) {
    const code = asText(concept);
    return code ? [{ code }] : [];
  }
  const codings: readonly JsonObject[] = (object.code ?? object.display) ? [object] : asObjects(object.coding);
  return codings.map((coding) => ({
    system: asText(coding.system),
    code: asText(coding.code),
    display: asText(coding.display),
  }));
}
