/** DSTU2's allergies, and the people and conditions that records refer to, as R4's. */
import { asList, asObjects, asText } from '../../fhir/index.ts';
import { lookUp, type JsonObject } from '../../model/index.ts';
import { clinicalStatus, codeIn, verificationStatus } from '../building.ts';
import { notesFrom } from './medications.ts';

/** DSTU2's one status, as R4's clinical and verification statuses. */
const ALLERGY_STATUSES: Readonly<Record<string, readonly [string | undefined, string?]>> = {
  active: ['active'],
  unconfirmed: ['active', 'unconfirmed'],
  confirmed: ['active', 'confirmed'],
  inactive: ['inactive'],
  resolved: ['resolved'],
  refuted: ['inactive', 'refuted'],
  'entered-in-error': [undefined, 'entered-in-error'],
};

const CRITICALITIES: Readonly<Record<string, string>> = {
  CRITL: 'low',
  CRITH: 'high',
  CRITU: 'unable-to-assess',
};

export function allergy(resource: JsonObject): JsonObject {
  const {
    substance,
    status,
    criticality,
    category,
    onset,
    reporter,
    lastOccurence,
    note,
    reaction,
    ...rest
  } = resource;
  const [clinical, verification] = lookUp(ALLERGY_STATUSES, asText(status)) ?? ['active'];
  return {
    code: substance,
    clinicalStatus: clinicalStatus(clinical),
    verificationStatus: verificationStatus(verification),
    ...rest,
    category: asList(category).filter((one) => one !== 'other'),
    criticality: lookUp(CRITICALITIES, asText(criticality)) ?? criticality,
    onsetDateTime: onset,
    asserter: reporter,
    lastOccurrence: lastOccurence,
    note: notesFrom(note),
    reaction: asObjects(reaction).map((one) => ({
      ...one,
      certainty: undefined,
      note: notesFrom(one.note),
    })),
  };
}

/** A surname was a list of parts, and a practitioner had one name only. */
export function person({ name, careProvider, ...rest }: JsonObject): JsonObject {
  const names = asObjects(name).map((one) => ({ ...one, family: asList(one.family).join(' ') }));
  return {
    generalPractitioner: asList(careProvider),
    ...rest,
    name: names,
    practitionerRole: undefined,
  };
}

/** Conditions are what records give as their reasons. */
export function condition(resource: JsonObject): JsonObject {
  if (!resource.patient) return resource;
  const { patient, dateRecorded, category, notes, ...rest } = resource;
  return {
    ...rest,
    subject: patient,
    recordedDate: dateRecorded,
    category: asList(category),
    clinicalStatus: codeIn('condition-clinical', asText(rest.clinicalStatus)),
    verificationStatus: codeIn(
      'condition-ver-status',
      asText(rest.verificationStatus)?.replace('unknown', 'unconfirmed'),
    ),
    note: notesFrom(notes),
  };
}
