/** Apple Health's export: a file for each resource, from any number of providers, all about the phone's owner. */
import { addressIn, asObject, asText, parseAddress, unpack } from '../../fhir/index.ts';
import { groupBy, mapDefined, unique, type JsonObject } from '../../model/index.ts';
import { bundleOf, compact, idFrom, rewritten } from '../building.ts';
import { person } from '../dstu2/others.ts';

/** Apple names each file by its resource's type. These are most of an export, and tell of no medicine. */
const OTHER_RECORDS =
  /\/(Observation|DiagnosticReport|DocumentReference|Immunization|Procedure|Coverage)-[^/]+\.json$|\.gpx$/;

export function isBesideThePoint(name: string): boolean {
  return OTHER_RECORDS.test(name);
}

const addressOf = ({ resourceType, id }: JsonObject): string =>
  `${asText(resourceType)}/${asText(id)}`;
const ownerOf = (resource: JsonObject): unknown => resource.subject ?? resource.patient;

/** Only the export's index names providers, and it is gigabytes long. Each has its own address for the patient, though. */
const providerOf = (resource: JsonObject): string | undefined => addressIn(ownerOf(resource));

function targetOf({ reference }: JsonObject): string | undefined {
  const { type, id } = parseAddress(asText(reference) ?? '');
  return type && `${type}/${id}`;
}

/** Gives new ids to different resources that share one. A reference follows only where one provider settles which is meant. */
function withOwnIds(resources: readonly JsonObject[]): JsonObject[] {
  const namesakes = groupBy(
    resources.filter(({ id }) => id),
    addressOf,
  );
  const newIds = new Map<JsonObject, string>();
  const meant = new Map<string, JsonObject | undefined>();
  for (const [address, same] of namesakes) {
    for (const resource of same.length > 1 ? same : []) {
      newIds.set(resource, idFrom(resource));
      const key = `${providerOf(resource)} ${address}`;
      meant.set(key, meant.has(key) ? undefined : resource);
    }
  }
  if (!newIds.size) return [...resources];
  return resources.map((resource) => {
    const followed = rewritten(resource, (object) => {
      const target = meant.get(`${providerOf(resource)} ${targetOf(object)}`);
      return target
        ? { ...object, reference: `${asText(target.resourceType)}/${newIds.get(target)}` }
        : object;
    });
    return compact({ ...(followed as JsonObject), id: newIds.get(resource) ?? resource.id });
  });
}

/** Where birth dates differ, a carer has added someone else's provider, and the Patients stay as they are. */
function withOnePatient(
  records: readonly JsonObject[],
  patients: readonly JsonObject[],
): JsonObject[] {
  const birthDates = unique(mapDefined(patients, ({ birthDate }) => asText(birthDate)));
  if (birthDates.length > 1) return [...patients, ...records];

  const [display] = mapDefined(records, (record) => asText(asObject(ownerOf(record))?.display));
  const known = patients.find(({ name, birthDate }) => name && birthDate) ?? patients[0];
  const id = idFrom([unique(records.map(providerOf)).sort(), birthDates]);
  const patient = compact({
    resourceType: 'Patient',
    name: [{ text: display }],
    birthDate: birthDates[0],
    ...known,
    id,
    link: undefined,
  });

  const reference = `Patient/${id}`;
  const owned = records.map((record) => {
    const inner = rewritten(record, (object) =>
      targetOf(object)?.startsWith('Patient/') ? { ...object, reference } : object,
    );
    const key =
      record.resourceType === 'AllergyIntolerance' || record.patient ? 'patient' : 'subject';
    const hasOwner =
      ownerOf(record) ?? /^(Medication[A-Z]|Allergy)/.test(asText(record.resourceType) ?? '');
    return hasOwner ? { ...(inner as JsonObject), [key]: { reference } } : (inner as JsonObject);
  });
  return [patient, ...owned];
}

export function asOnePerson(values: readonly unknown[]): JsonObject {
  const { resources } = unpack([{ name: '', resources: values }]);
  const distinct = [
    ...new Map(resources.map(({ resource }) => [JSON.stringify(resource), resource])).values(),
  ];
  const isPatient = ({ resourceType }: JsonObject): boolean => resourceType === 'Patient';
  // A Patient alone in its file shows no version, so each is converted. That leaves R4 as it is.
  const records = withOwnIds(distinct.filter((resource) => !isPatient(resource)));
  return bundleOf(
    withOnePatient(
      records,
      distinct.filter(isPatient).map((one) => compact(person(one))),
    ),
  );
}
