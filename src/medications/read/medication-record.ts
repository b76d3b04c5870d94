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
  type Resolver,
} from '../fhir/index.ts';
import { codeMeans, extensionsFor, type ExtensionRole } from '../guides/index.ts';
import {
  mapDefined,
  parseDate,
  type JsonObject,
  type Located,
  type MedicationRecord,
  type Memory,
  type Product,
  type RecordText,
} from '../model/index.ts';
import { medicineAbsenceOf } from './absence.ts';
import { lengthInDays, notesFor, periodOf, rawDosages, readDirections } from './directions.ts';
import { prescriptionTypes, readIssue } from './issue.ts';
import { hasUnknownModifier } from './modifiers.ts';
import { asName, namesOf } from './names.ts';
import { begunBy, hasUnreadableBounds, periodConditions, readStatedPeriod } from './period.ts';
import { languageOf, type Products } from './product.ts';
import { readAmount } from './quantity.ts';
import { readCareSetting } from './care-setting.ts';
import { readIntent, readNotTakenReport, readStatus } from './status.ts';
import { readSupply } from './supply.ts';
import { readTreatment, stopTypeOf } from './treatment.ts';

type Codes = readonly string[];

export interface RecordContext {
  readonly collection: Resolver;
  readonly products: Products;
  readonly memory: Memory;
}

export function readRecord(
  origin: Located,
  key: string,
  patient: string,
  context: RecordContext,
): MedicationRecord {
  const { resource } = origin;
  const { collection, products, memory } = context;
  const targetsOf = (...elements: unknown[]): Located[] =>
    mapDefined(itemsIn(...elements), (reference) => collection.resolve(reference, origin));

  const found = products.read(medicationOf(resource), origin);
  const product = found.names.length
    ? found
    : { ...found, names: asName(notesFor('name-note', resource)[0]) };
  const stated = readStatedPeriod(resource);
  const recorded = parseDate(
    asText(
      resource.authoredOn ??
        resource.dateAsserted ??
        extensionsFor('recorded', resource)[0]?.valueDateTime,
    ),
  );
  const directions = readDirections(resource, {
    nameReference: (reference) => firstName(products.read({ reference }, origin)),
    product,
    memory,
    language: languageOf(origin),
    cycle: readAmount(extensionsFor('cycle', resource)[0]?.valueDuration),
    period: stated.span,
    recorded,
  });
  const conditions = periodConditions(resource);
  const period = periodOf(directions, stated.span);
  const categories = asList(resource.category).map(codesOf);
  const supply = readSupply(resource);
  const treatment = readTreatment(resource);
  const stop = stopTypeOf(extensionsFor('stop-type', resource)[0]);
  const status = readStatus(resource, Boolean(period.start ?? period.end));
  // The parts of a treatment have no status: their periods say when they apply.
  const followsPeriod = status === 'unknown' && treatment && treatment.role !== 'supply';
  const doNotPerform = asBoolean(resource.doNotPerform);
  const prohibitionUnclear =
    doNotPerform === undefined && isPresent(resource.doNotPerform ?? resource._doNotPerform);
  const inError = origin.container?.resource.status === 'entered-in-error';
  const request = origin.type === 'MedicationRequest';
  const basedOn = targetsOf(resource.basedOn, resource.derivedFrom);
  const course = [
    ...codesOf(resource.courseOfTherapyType),
    ...prescriptionTypes(resource, basedOn),
  ];
  const change = statusChangeOf(resource);

  return {
    key,
    kind: request ? 'request' : origin.type === 'MedicationDispense' ? 'dispense' : 'statement',
    origin,
    memory,
    patient,
    language: languageOf(origin),
    status: inError ? 'entered-in-error' : followsPeriod ? 'active' : status,
    statusReason: readStatusReason(origin, change.reason),
    stop,
    treatment,
    notAsAgreed: saysNo('as-agreed', resource),
    intent: request ? readIntent(resource) : undefined,
    doNotPerform: doNotPerform === true,
    notUnderstood:
      prohibitionUnclear ||
      isDstu2(origin) ||
      stated.unreadable ||
      (!stated.span &&
        directions.dosages.some(({ unreadable }) => unreadable) &&
        hasUnreadableBounds(resource)) ||
      found.notUnderstood ||
      hasUnknownModifier(resource),
    absence: medicineAbsenceOf(product),
    oneOff: request && isOneOff(resource, product, categories),
    patientReported:
      categories.some((codes) => codes.includes('patientspecified')) ||
      isPatientReported(origin, collection),
    acute: course.includes('acute'),
    longTerm: course.some((code) => /^(continuous|repeat)/.test(code)),
    directionsHandedOver: asObjects(rawDosages(resource)).some((one) =>
      saysNo('directions-given', one),
    ),
    supply,
    issue: readIssue(resource, basedOn),
    product,
    reasons: readReasons(origin, collection),
    period: !request && status === 'active' ? begunBy(period, recorded) : period,
    courseDays: lengthInDays(directions),
    recorded,
    statusChanged: parseDate(asText(resource.statusChanged ?? change.date)),
    dispensableUntil: parseDate(asText(stated.validity?.end)),
    notTakenReport: readNotTakenReport(resource),
    // Without its system, a value such as "1" identifies nothing.
    identifiers: mapDefined(asObjects(resource.identifier), (one) =>
      one.system ? identifierKey(one) : undefined,
    ),
    basedOn,
    replaces: targetsOf(
      resource.priorPrescription,
      extensionsFor('replaces', resource).map(({ valueReference }) => valueReference),
    ),
    ...readCareSetting(origin, categories, supply, directions.understood, collection),
    ...directions,
    ...(conditions.length > 0 && {
      written: [...directions.written, ...conditions],
      conditional: true,
    }),
  };
}

/** Whether an extension with this role is there, and false. */
function saysNo(role: ExtensionRole, element: JsonObject): boolean {
  return extensionsFor(role, element).some(({ valueBoolean }) => asBoolean(valueBoolean) === false);
}

/** STU3 has no element for why and when a request was stopped, so a profile may add one. */
function statusChangeOf(resource: JsonObject): { reason: unknown; date: unknown } {
  const parts = asObjects(extensionsFor('status-reason', resource)[0]?.extension);
  const valueOf = (key: string): unknown => parts.find((part) => part[key])?.[key];
  return { reason: valueOf('valueCodeableConcept'), date: valueOf('valueDateTime') };
}

function readStatusReason(origin: Located, extended: unknown): RecordText | undefined {
  const { statusReason, reasonNotTaken, adherence } = origin.resource;
  const [reason] = itemsIn(statusReason, reasonNotTaken, asObject(adherence)?.reason, extended);
  return reason ? namesOf(reason, languageOf(origin))[0] : undefined;
}

function itemsIn(...elements: unknown[]): unknown[] {
  const items: unknown[] = [];
  for (const element of elements) for (const item of asList(element)) items.push(item);
  return items;
}

function codesOf(concept: unknown): Codes {
  return codingsOf(concept).map(({ code }) => code ?? '');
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

function isPatientReported(origin: Located, collection: Resolver): boolean {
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

function readReasons(origin: Located, collection: Resolver): RecordText[][] {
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
