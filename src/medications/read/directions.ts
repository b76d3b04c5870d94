import { unique } from '../grouping.ts';
import { codeMeans, extensionsFor, type CodeRole } from '../profiles/reading.ts';
import type { MedicationRecord } from '../record.ts';
import { isFiller, readDosages } from './dosage.ts';
import { asObject, asObjects, asText, type JsonObject } from './json.ts';

type Directions = Pick<MedicationRecord, 'dosages' | 'written' | 'fullyWritten' | 'conditional'>;

function wordsIn(value: unknown): string[] {
  const text = asText(value);
  return text && !isFiller(text) ? [text] : [];
}

/** The notes that a profile marks as being about one thing. */
export function notesFor(role: CodeRole, resource: JsonObject): string[] {
  return asObjects(resource.note)
    .filter((note) => extensionsFor('note-scope', note).some(({ valueCode }) => codeMeans(role, asText(valueCode))))
    .flatMap(({ text }) => wordsIn(text));
}

/** The R5 ballot keeps a request's directions under `dose`. */
export function rawDosages(resource: JsonObject): unknown {
  return resource.dosageInstruction ?? resource.dosage ?? asObject(resource.dose)?.dosageInstruction;
}

export function readDirections(
  resource: JsonObject,
  nameReference: (reference: unknown) => string | undefined,
): Directions {
  const raw = rawDosages(resource);
  const dosages = readDosages(raw, nameReference);
  const whole = [
    ...wordsIn(resource.renderedDosageInstruction ?? asObject(resource.dose)?.renderedDosageInstruction),
    ...extensionsFor('rendered-text', resource).flatMap((one) => wordsIn(one.valueMarkdown ?? one.valueString)),
    ...notesFor('directions-note', resource),
  ];
  const conditions = notesFor('condition-note', resource);
  return {
    dosages,
    written: unique([...whole, ...dosages.flatMap(({ written }) => written), ...conditions]),
    fullyWritten: whole.length > 0 || asObjects(raw).every(({ text }) => wordsIn(text).length),
    conditional: conditions.length > 0,
  };
}
