import { courseDays, treatmentSpan } from '../dosage/index.ts';
import { asNumber, asObject, asObjects, asText } from '../fhir/index.ts';
import { codeMeans, extensionsFor, type CodeRole } from '../guides/index.ts';
import {
  mapDefined,
  parseDate,
  unique,
  type Amount,
  type Dosage,
  type JsonObject,
  type Memory,
  type Product,
  type RecordDate,
  type RecordDirections,
  type Span,
} from '../model/index.ts';
import { amountPerUnitOf, wayOf } from '../substances/index.ts';
import { namesOfProduct, understand } from '../text/index.ts';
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
  readonly memory: Memory;
  readonly language: string | undefined;
  /** The time after which the record's steps start again. */
  readonly cycle: Amount | undefined;
  /** The treatment period, where it is stated outside the dosages. */
  readonly period: Span | undefined;
  readonly recorded: RecordDate | undefined;
}

/** The notes that no profile marks as part of the directions. */
function plainNotes(resource: JsonObject, marked: readonly string[]): string[] {
  if (!resource.note) return [];
  const notes = mapDefined(asObjects(resource.note), ({ text }) => asWords(text));
  return notes.filter((note) => !marked.includes(note));
}

export function readDirections(
  resource: JsonObject,
  { nameReference, product, memory, language, cycle, period, recorded }: DirectionsContext,
): RecordDirections {
  const raw = rawDosages(resource);
  const coded = readDosages(raw, nameReference, memory);
  const native =
    resource.renderedDosageInstruction ?? asObject(resource.dose)?.renderedDosageInstruction;
  const backPorted = extensionsFor('rendered-text', resource).map(
    (one) => one.valueMarkdown ?? one.valueString,
  );
  const rendered = mapDefined(
    [native, ...backPorted, ...notesFor('directions-note', resource)],
    asWords,
  );
  const supply = asObject(resource.dispenseRequest);
  const conditions = notesFor('condition-note', resource);
  const { dosages, understood, differs, notes, otherNotes, supplyDays, lapses, otherNames } =
    understand(coded, {
      rendered,
      notes: plainNotes(resource, [...rendered, ...conditions]),
      names: namesOfProduct(product),
      strength: amountPerUnitOf(product),
      findWay: () => wayOf(product, coded[0]?.route?.key),
      language,
      surroundings: { period, recorded, cycle, strengths: product.strengths },
      memory,
      refills: (asNumber(supply?.numberOfRepeatsAllowed) ?? 0) > 0,
    });
  return {
    dosages,
    understood,
    differs,
    notes,
    otherNotes,
    supplyDays,
    lapses,
    otherNames,
    cycle,
    courseNotBefore: parseDate(asText(asObject(supply?.validityPeriod)?.start)),
    written: unique(rendered.concat(...dosages.map(({ written }) => written), conditions)),
    fullyWritten: rendered.length > 0 || asObjects(raw).every(({ text }) => asWords(text)),
    conditional: conditions.length > 0,
  };
}

/** A count ends nothing where the same dosage states its end, and the steps of a cycle end nothing at all. */
function endingDosages({ understood, cycle }: RecordDirections): readonly Dosage[] {
  return understood.map((dosage) => {
    const { timing } = dosage;
    if (cycle) return { ...dosage, timing: { ...timing, count: undefined, length: undefined } };
    return timing.count && timing.bounds?.end
      ? { ...dosage, timing: { ...timing, count: undefined } }
      : dosage;
  });
}

/** The stated period, with what it leaves open filled in from the directions, their words included. */
export function periodOf(directions: RecordDirections, stated: Span | undefined): Span {
  const dosages = endingDosages(directions);
  const span = treatmentSpan(dosages, stated);
  const lastDate = directions.dosages.length === 1 ? dosages.at(-1)?.timing.bounds?.end : undefined;
  // A length in words does not cut short an end that the structure states.
  const isStated =
    lastDate &&
    lastDate === directions.dosages[0]?.timing.bounds?.end &&
    !directions.dosages[0].timing.length;
  return isStated ? { ...span, end: stated?.end ?? lastDate } : span;
}

/** How long the course lasts, where the directions say so. */
export function lengthInDays(directions: RecordDirections): number | undefined {
  return directions.cycle
    ? undefined
    : (courseDays(endingDosages(directions)) ?? directions.supplyDays);
}
