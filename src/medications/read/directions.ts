import { courseDays, treatmentSpan } from '../dosage/index.ts';
import { asObject, asObjects, asText } from '../fhir/index.ts';
import { codeMeans, extensionsFor, type CodeRole } from '../guides/index.ts';
import {
  mapDefined,
  unique,
  type Amount,
  type JsonObject,
  type Product,
  type RecordDirections,
  type Span,
} from '../model/index.ts';
import { readDosages } from './dosage/dosages.ts';
import { asWords } from './dosage/terms.ts';

/** The notes that a profile marks as being about one thing. */
export function notesFor(role: CodeRole, resource: JsonObject): string[] {
  if (!resource.note) return [];
  const isAbout = ({ valueCode }: JsonObject): boolean => codeMeans(role, asText(valueCode));
  return mapDefined(asObjects(resource.note), (note) =>
    extensionsFor('note-scope', note).some(isAbout) ? asWords(note.text) : undefined,
  );
}

/** The R5 ballot keeps a request's directions under `dose`. */
export function rawDosages(resource: JsonObject): unknown {
  return (
    resource.dosageInstruction ?? resource.dosage ?? asObject(resource.dose)?.dosageInstruction
  );
}

export interface DirectionsContext {
  nameReference(reference: unknown): string | undefined;
  readonly product: Product;
  readonly language: string | undefined;
  /** The time after which the record's steps start again. */
  readonly cycle: Amount | undefined;
}

export function readDirections(
  resource: JsonObject,
  { nameReference }: DirectionsContext,
): RecordDirections {
  const raw = rawDosages(resource);
  const dosages = readDosages(raw, nameReference);
  const rendered =
    resource.renderedDosageInstruction ?? asObject(resource.dose)?.renderedDosageInstruction;
  const backPorted = extensionsFor('rendered-text', resource).map(
    (one) => one.valueMarkdown ?? one.valueString,
  );
  const whole = mapDefined(
    [rendered, ...backPorted, ...notesFor('directions-note', resource)],
    asWords,
  );
  const conditions = notesFor('condition-note', resource);
  return {
    dosages,
    written: unique(whole.concat(...dosages.map(({ written }) => written), conditions)),
    fullyWritten: whole.length > 0 || asObjects(raw).every(({ text }) => asWords(text)),
    differs: false,
    conditional: conditions.length > 0,
  };
}

/** The stated period, with what it leaves open filled in from the directions. */
export function periodOf({ dosages }: RecordDirections, stated: Span | undefined): Span {
  return treatmentSpan(dosages, stated);
}

/** How long the course lasts, where the directions say so. */
export function lengthInDays({ dosages }: RecordDirections): number | undefined {
  return courseDays(dosages);
}
