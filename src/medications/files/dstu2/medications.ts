/**
 * DSTU2's medication resources as R4's. What is not named here keeps its name and its meaning, modifier extensions included.
 * @see https://hl7.org/fhir/DSTU2/resourcelist.html
 */
import {
  asBoolean,
  asList,
  asObject,
  asObjects,
  asText,
  codingsOf,
  isObject,
  isPresent,
} from '../../fhir/index.ts';
import type { JsonObject } from '../../model/index.ts';
import { periodExtension } from '../building.ts';
import { dosagesFrom } from './dosage.ts';

/** A note was plain text in most places. */
export function notesFrom(...notes: unknown[]): unknown[] {
  return notes.flatMap(asList).map((note) => (isObject(note) ? note : { text: note }));
}

/** DSTU2 has no category, so servers say in an extension that a medicine is for a hospital stay. */
function categoryOf({ extension }: JsonObject): unknown {
  return asObjects(extension).find(({ url }) => /medication.*category$/i.test(asText(url) ?? ''))
    ?.valueCodeableConcept;
}

export function order(resource: JsonObject): JsonObject {
  const {
    dateWritten,
    dateEnded,
    reasonEnded,
    patient,
    prescriber,
    reasonCodeableConcept,
    reasonReference,
    note,
    dosageInstruction,
    dispenseRequest,
    substitution,
    extension,
    ...rest
  } = resource;
  const {
    medicationCodeableConcept: product,
    medicationReference: link,
    ...supply
  } = asObject(dispenseRequest) ?? {};
  const supplied =
    asText(asObject(product)?.text) ??
    codingsOf(product)[0]?.display ??
    asText(asObject(link)?.display);
  const { type: allowed, ...substituted } = asObject(substitution) ?? {};
  return {
    subject: patient,
    category: asList(categoryOf(resource)),
    intent: 'order',
    ...rest,
    resourceType: 'MedicationRequest',
    extension: [...asList(extension), periodExtension(undefined, dateEnded)],
    status: rest.status ?? 'unknown',
    statusReason: reasonEnded,
    authoredOn: dateWritten ?? rest.authoredOn,
    requester: prescriber,
    reasonCode: asList(reasonCodeableConcept),
    reasonReference: asList(reasonReference),
    note: notesFrom(note, supplied && `To be dispensed: ${supplied}`),
    dosageInstruction: dosagesFrom(dosageInstruction),
    dispenseRequest: supply,
    substitution: allowed ? { allowedCodeableConcept: allowed, ...substituted } : undefined,
  };
}

function statementStatus(status: unknown, wasNotTaken: unknown): unknown {
  if (status === 'entered-in-error' || !isPresent(wasNotTaken)) return status ?? 'unknown';
  const denied = asBoolean(wasNotTaken);
  return denied === undefined ? 'unknown' : denied ? 'not-taken' : (status ?? 'unknown');
}

export function statement(resource: JsonObject): JsonObject {
  const {
    patient,
    wasNotTaken,
    reasonNotTaken,
    reasonForUseCodeableConcept,
    reasonForUseReference,
    supportingInformation,
    note,
    dosage,
    ...rest
  } = resource;
  return {
    subject: patient,
    category: categoryOf(resource),
    statusReason: asList(reasonNotTaken),
    reasonCode: asList(reasonForUseCodeableConcept),
    reasonReference: asList(reasonForUseReference),
    derivedFrom: asList(supportingInformation),
    ...rest,
    status: statementStatus(rest.status, wasNotTaken),
    note: notesFrom(note),
    dosage: dosagesFrom(dosage),
  };
}

export function dispense(resource: JsonObject): JsonObject {
  const { patient, dispenser, identifier, note, dosageInstruction, substitution, ...rest } =
    resource;
  const kinds = codingsOf(asObject(substitution)?.type);
  return {
    subject: patient,
    performer: [{ actor: dispenser }],
    ...rest,
    status: rest.status ?? 'unknown',
    identifier: asList(identifier),
    note: notesFrom(note),
    dosageInstruction: dosagesFrom(dosageInstruction),
    // "N" is HL7's code for no substitution.
    substitution: substitution && {
      wasSubstituted: kinds.every(({ code }) => code !== 'N'),
      ...asObject(substitution),
    },
  };
}

export function medication({ product, ...rest }: JsonObject): JsonObject {
  const { form, ingredient } = asObject(product) ?? {};
  const ingredients = asObjects(ingredient).map(({ item, amount, ...more }) => ({
    ...more,
    itemReference: item,
    strength: amount,
  }));
  return { form, ingredient: ingredients, ...rest, isBrand: undefined, package: undefined };
}
