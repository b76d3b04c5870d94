/** A request or statement of any FHIR version, known by its shape, as one record type. */
import {
  addressIn,
  asBoolean,
  asList,
  asObject,
  asObjects,
  asText,
  codeableReference,
  codingsOf,
  identifierKey,
  isDstu2,
  isPresent,
  medicationOf,
  parseAddress,
  type Collection,
} from '../fhir/index.ts';
import { codeMeans, extensionsFor } from '../guides/index.ts';
import {
  lookUp,
  mapDefined,
  parseDate,
  type JsonObject,
  type Located,
  type MedicationRecord,
  type Product,
  type RecordText,
} from '../model/index.ts';
import { lengthInDays, notesFor, periodOf, rawDosages, readDirections } from './directions.ts';
import { hasUnknownModifier } from './modifiers.ts';
import { asName, namesOf } from './names.ts';
import { readStatedPeriod } from './period.ts';
import { languageOf, type Products } from './product.ts';
import { readAmount } from './quantity.ts';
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

type Codes = readonly string[];

export interface RecordContext {
  readonly collection: Collection;
  readonly products: Products;
}

export function readRecord(
  origin: Located,
  key: string,
  patient: string,
  context: RecordContext,
): MedicationRecord {
  const { resource } = origin;
  const { collection, products } = context;
  const targetsOf = (...elements: unknown[]): Located[] =>
    mapDefined(itemsIn(...elements), (reference) => collection.resolve(reference, origin));

  const found = products.read(medicationOf(resource), origin);
  const product = found.names.length
    ? found
    : { ...found, names: asName(notesFor('name-note', resource)[0]) };
  const directions = readDirections(resource, {
    nameReference: (reference) => firstName(products.read({ reference }, origin)),
    product,
    language: languageOf(origin),
    cycle: readAmount(extensionsFor('cycle', resource)[0]?.valueDuration),
  });
  const stated = readStatedPeriod(resource, directions.dosages);
  const period = periodOf(directions, stated.span);
  const categories = asList(resource.category).map(codesOf);
  const hasCategory = (codes: Codes): boolean => categories.some((one) => overlap(one, codes));
  const doNotPerform = asBoolean(resource.doNotPerform);
  const prohibitionUnclear =
    doNotPerform === undefined && isPresent(resource.doNotPerform ?? resource._doNotPerform);
  const inError = origin.container?.resource.status === 'entered-in-error';
  const request = origin.type === 'MedicationRequest';

  return {
    key,
    kind: request ? 'request' : 'statement',
    origin,
    patient,
    language: languageOf(origin),
    status: inError
      ? 'entered-in-error'
      : readStatus(resource, Boolean(period.start ?? period.end)),
    intent: request ? readIntent(resource) : undefined,
    doNotPerform: doNotPerform === true,
    notUnderstood:
      prohibitionUnclear ||
      isDstu2(origin) ||
      stated.unreadable ||
      found.notUnderstood ||
      hasUnknownModifier(resource),
    absence: mapDefined(product.codings, ({ code }) => lookUp(ABSENCE_CODES, code))[0],
    billingOnly: hasCategory(['charge-only']) && !hasCategory(AT_HOME),
    oneOff: request && isOneOff(resource, product, categories),
    patientReported: hasCategory(['patientspecified']) || isPatientReported(origin, collection),
    givenByClinic: categories.length > 0 && categories.every((codes) => overlap(codes, AT_CLINIC)),
    product,
    reasons: readReasons(origin, collection),
    ...directions,
    period,
    courseDays: lengthInDays(directions),
    recorded: parseDate(asText(resource.authoredOn ?? resource.dateAsserted)),
    statusChanged: parseDate(asText(resource.statusChanged)),
    dispensableUntil: parseDate(asText(stated.validity?.end)),
    notTakenReport: readNotTakenReport(resource),
    // Without its system, a value such as "1" identifies nothing.
    identifiers: mapDefined(asObjects(resource.identifier), (one) =>
      one.system ? identifierKey(one) : undefined,
    ),
    basedOn: targetsOf(resource.basedOn, resource.derivedFrom),
    replaces: targetsOf(
      resource.priorPrescription,
      extensionsFor('replaces', resource).map(({ valueReference }) => valueReference),
    ),
  };
}

function itemsIn(...elements: unknown[]): unknown[] {
  const items: unknown[] = [];
  for (const element of elements) for (const item of asList(element)) items.push(item);
  return items;
}

function codesOf(concept: unknown): Codes {
  return codingsOf(concept).map(({ code }) => code ?? '');
}

function overlap(codes: Codes, others: Codes): boolean {
  return codes.some((code) => others.includes(code));
}

function firstName({ names, ingredients }: Product): string | undefined {
  return (
    names[0]?.text ??
    (ingredients.flatMap((part) => part.names[0]?.text ?? []).join(' + ') || undefined)
  );
}

/** A profile may put the code for it in the medicine, the intent, the category or a dosage's method. */
function isOneOff(resource: JsonObject, product: Product, categories: readonly Codes[]): boolean {
  const means = (code: string | undefined): boolean => codeMeans('one-off', code);
  return (
    means(asText(resource.intent)) ||
    product.codings.some(({ code }) => means(code)) ||
    categories.some((codes) => codes.some(means)) ||
    asObjects(rawDosages(resource)).some(({ method }) => method && codesOf(method).some(means))
  );
}

function isPatientReported(origin: Located, collection: Collection): boolean {
  const { requester, reported, reportedBoolean, reportedReference, informationSource } =
    origin.resource;
  const isFamily = (reference: unknown): boolean => {
    if (!reference) return false;
    const named = parseAddress(addressIn(reference) ?? '').type;
    const type = named ?? collection.resolve(reference, origin)?.type ?? asObject(reference)?.type;
    return type === 'Patient' || type === 'RelatedPerson';
  };
  return (
    asBoolean(reportedBoolean ?? reported) ||
    extensionsFor('self-medication', origin.resource).some(({ valueBoolean }) =>
      asBoolean(valueBoolean),
    ) ||
    isFamily(asObject(requester)?.agent ?? requester) ||
    isFamily(reportedReference) ||
    asList(informationSource).some(isFamily)
  );
}

function readReasons(origin: Located, collection: Collection): RecordText[][] {
  const { reason, reasonCode, reasonReference } = origin.resource;
  const language = languageOf(origin);
  return mapDefined(itemsIn(reasonCode, reasonReference, reason), (item) => {
    const { concept, reference } = codeableReference(item);
    let names = namesOf(concept, language);
    if (!names.length) names = namesOf(collection.resolve(reference, origin)?.resource.code);
    if (!names.length) names = asName(asObject(reference)?.display, language);
    return names.length ? names : undefined;
  });
}
