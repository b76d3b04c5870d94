/** A request or statement of any FHIR version, known by its shape, as one record type. */
import { parseDate } from '../calendar.ts';
import { courseDays, treatmentSpan } from '../dosage/course.ts';
import { codeMeans, extensionsFor } from '../profiles/reading.ts';
import type { Located, MedicationRecord, Product } from '../record.ts';
import { addressIn, identifierKey, parseAddress } from './address.ts';
import type { Collection } from './collection.ts';
import { codingsOf, type RecordText } from './concept.ts';
import { notesFor, rawDosages, readDirections } from './directions.ts';
import { asBoolean, asList, asObject, asObjects, asText, isPresent, lookUp, type JsonObject } from './json.ts';
import { codeableReference, medicationOf, type ConceptOrReference } from './medication-element.ts';
import { hasUnknownModifier } from './modifiers.ts';
import { asName, namesOf } from './names.ts';
import { readStatedPeriod } from './period.ts';
import { languageOf, type Products } from './product.ts';
import { isDstu2 } from './unpack.ts';
import { readIntent, readNotTakenReport, readStatus } from './status.ts';

/** SNOMED CT and the International Patient Summary. */
const ABSENCE_CODES: Readonly<Record<string, MedicationRecord['absence']>> = {
  787481004: 'none-known',
  1287211007: 'no-information',
  'no-known-medications': 'none-known',
  'no-medication-info': 'no-information',
};

/** In FHIR, "outpatient" means given at a clinic, not taken at home. */
const AT_CLINIC = ['inpatient', 'outpatient'];
const AT_HOME = ['community', 'discharge', 'patientspecified'];

export interface RecordContext {
  readonly collection: Collection;
  readonly products: Products;
}

export function readRecord(origin: Located, key: string, patient: string, context: RecordContext): MedicationRecord {
  const { resource } = origin;
  const { collection, products } = context;
  const targetsOf = (references: readonly unknown[]): Located[] =>
    references.flatMap((reference) => collection.resolve(reference, origin) ?? []);

  const found = products.read(medicationOf(resource), origin);
  const product = found.names.length ? found : { ...found, names: asName(notesFor('name-note', resource)[0]) };
  const directions = readDirections(resource, (reference) => firstName(products.read({ reference }, origin)));
  const stated = readStatedPeriod(resource);
  const period = treatmentSpan(directions.dosages, stated.span);
  const categories = asList(resource.category).map((category) => codingsOf(category).map(({ code }) => code ?? ''));
  const hasCategory = (codes: readonly string[]): boolean => categories.some((one) => overlap(one, codes));
  const doNotPerform = asBoolean(resource.doNotPerform);
  const prohibitionUnclear = doNotPerform === undefined && isPresent(resource.doNotPerform ?? resource._doNotPerform);
  const inError = origin.container?.resource.status === 'entered-in-error';
  const request = origin.type === 'MedicationRequest';

  return {
    key,
    kind: request ? 'request' : 'statement',
    origin,
    patient,
    language: languageOf(origin),
    status: inError ? 'entered-in-error' : readStatus(resource, Boolean(period.start ?? period.end)),
    intent: request ? readIntent(resource) : undefined,
    doNotPerform: doNotPerform === true,
    notUnderstood:
      prohibitionUnclear || isDstu2(origin) || stated.unreadable || found.notUnderstood || hasUnknownModifier(resource),
    absence: product.codings.map(({ code }) => lookUp(ABSENCE_CODES, code)).find(Boolean),
    billingOnly: hasCategory(['charge-only']) && !hasCategory(AT_HOME),
    oneOff: request && isOneOff(resource, product),
    patientReported: hasCategory(['patientspecified']) || isPatientReported(origin, collection),
    givenByClinic: categories.length > 0 && categories.every((codes) => overlap(codes, AT_CLINIC)),
    product,
    reasons: readReasons(origin, collection),
    dosages: directions.dosages,
    written: directions.written,
    fullyWritten: directions.fullyWritten,
    conditional: directions.conditional,
    period,
    courseDays: courseDays(directions.dosages),
    recorded: parseDate(asText(resource.authoredOn ?? resource.dateAsserted)),
    statusChanged: parseDate(asText(resource.statusChanged)),
    dispensableUntil: parseDate(asText(stated.validity?.end)),
    notTakenReport: readNotTakenReport(resource),
    // Without its system, a value such as "1" identifies nothing.
    identifiers: asObjects(resource.identifier).flatMap((one) => (one.system && identifierKey(one)) || []) as string[],
    basedOn: targetsOf([...asList(resource.basedOn), ...asList(resource.derivedFrom)]),
    replaces: targetsOf([
      ...asList(resource.priorPrescription),
      ...extensionsFor('replaces', resource).map(({ valueReference }) => valueReference),
    ]),
  };
}

function overlap(codes: readonly string[], others: readonly string[]): boolean {
  return codes.some((code) => others.includes(code));
}

function firstName({ names, ingredients }: Product): string | undefined {
  return names[0]?.text ?? (ingredients.flatMap((part) => part.names[0]?.text ?? []).join(' + ') || undefined);
}

/** A profile may put the code for it in the medicine, the intent, the category or a dosage's method. */
function isOneOff(resource: JsonObject, product: Product): boolean {
  const concepts = [
    resource.intent,
    ...asList(resource.category),
    ...asObjects(rawDosages(resource)).map(({ method }) => method),
  ];
  return [...product.codings, ...concepts.flatMap(codingsOf)].some(({ code }) => codeMeans('one-off', code));
}

function isPatientReported(origin: Located, collection: Collection): boolean {
  const { requester, reported, reportedBoolean, reportedReference, informationSource } = origin.resource;
  if (asBoolean(reportedBoolean ?? reported)) return true;
  if (extensionsFor('self-medication', origin.resource).some(({ valueBoolean }) => asBoolean(valueBoolean)))
    return true;
  return [asObject(requester)?.agent ?? requester, reportedReference, ...asList(informationSource)].some(
    (reference) => {
      if (!reference) return false;
      const type =
        parseAddress(addressIn(reference) ?? '').type ??
        collection.resolve(reference, origin)?.type ??
        asObject(reference)?.type;
      return type === 'Patient' || type === 'RelatedPerson';
    },
  );
}

function readReasons(origin: Located, collection: Collection): RecordText[][] {
  const { reason, reasonCode, reasonReference } = origin.resource;
  const reasons: ConceptOrReference[] = [
    ...asList(reasonCode).map((concept) => ({ concept })),
    ...asList(reasonReference).map((reference) => ({ reference })),
    ...asList(reason).map(codeableReference),
  ];
  return reasons.flatMap(({ concept, reference }) => {
    const target = reference ? collection.resolve(reference, origin) : undefined;
    const language = languageOf(origin);
    const choices = [
      namesOf(concept, language),
      namesOf(target?.resource.code),
      asName(asObject(reference)?.display, language),
    ];
    return choices.filter((names) => names.length).slice(0, 1);
  });
}
