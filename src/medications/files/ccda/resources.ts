/** What a document holds, as FHIR R4. */
import type { JsonObject } from '../../model/index.ts';
import { compact, periodExtension, withId } from '../building.ts';
import type { Allergy } from './allergies.ts';
import type { Header } from './header.ts';
import type { Activity } from './medications.ts';
import { SNOMED } from './values.ts';
import type { Absence } from './words.ts';

const ABSENCES = {
  none: { system: SNOMED, code: '787481004', display: 'No known medications' },
  'no-information': {
    system: 'http://hl7.org/fhir/uv/ips/CodeSystem/absent-unknown-uv-ips',
    code: 'no-medication-info',
    display: 'No information about medications',
  },
};

const UNNAMED = {
  coding: [{ system: 'http://terminology.hl7.org/CodeSystem/data-absent-reason', code: 'unknown' }],
};

/** A request has no place for "listed as of", and `authoredOn` would make that the day of prescribing. */
function originOf({ title, provider, written, visited, asOf }: Header): string {
  const parts = [
    `Listed in ${title ? `“${title}”` : 'a document'}`,
    provider && ` from ${provider}`,
    written && `, dated ${written}`,
    asOf !== written && `, about a visit on ${visited}`,
  ];
  return `${parts.filter(Boolean).join('')}.`;
}

function categoryOf({ role }: Activity, kind: string): JsonObject | undefined {
  const system = `http://terminology.hl7.org/CodeSystem/${kind}-category`;
  return role === 'visit' ? { coding: [{ system, code: 'inpatient' }] } : undefined;
}

/**
 * A report of present use is a statement, made as of the document's day. One that is over is a request, as in HL7's
 * own mapping: as a statement of that day, it would deny every order that came before.
 */
function isStatement({ status, ordered, role, supply }: Activity): boolean {
  if (status === 'not-taken') return true;
  const isPrescribed =
    ordered || role === 'plan' || supply.fills.length > 0 || Object.keys(supply.order).length > 0;
  return !isPrescribed && (status === 'active' || status === 'on-hold' || status === 'unknown');
}

export function medicationResources(
  activity: Activity,
  header: Header,
  subject: JsonObject,
): JsonObject[] {
  const { role, status, medicine, start, end, dosages, supply } = activity;
  const medicationCodeableConcept = (medicine.text ?? medicine.coding?.length) ? medicine : UNNAMED;
  const shared = {
    language: header.language,
    identifier: activity.identifiers,
    status,
    medicationCodeableConcept,
    subject,
    reasonCode: activity.reasons,
    note: [...activity.notes, originOf(header)].map((text) => ({ text })),
  };
  const statusReason = { text: activity.statusReason };

  if (isStatement(activity)) {
    const statement = {
      resourceType: 'MedicationStatement',
      ...shared,
      statusReason: [statusReason],
      category: categoryOf(activity, 'medication-statement'),
      effectivePeriod: { start, end },
      // A dose that was not given speaks of its own day only.
      dateAsserted: status === 'not-taken' && end ? undefined : header.asOf,
      dosage: dosages,
    };
    return [withId(compact(statement))];
  }

  const isOrder = activity.ordered || Object.keys(supply.order).length > 0;
  const request = withId(
    compact({
      resourceType: 'MedicationRequest',
      extension: [periodExtension(start, end)],
      ...shared,
      status: role === 'plan' && status === 'unknown' ? 'draft' : status,
      statusReason,
      intent: role === 'plan' ? 'proposal' : isOrder ? 'order' : 'plan',
      category: [categoryOf(activity, 'medicationrequest')],
      dosageInstruction: dosages,
      ...supply.order,
      ...(role === 'visit' && { dispenseRequest: undefined }),
    }),
  );
  const authorizingPrescription = [{ reference: `MedicationRequest/${request.id}` }];
  const fills = (role === 'visit' ? [] : supply.fills).map((fill) =>
    withId(
      compact({
        resourceType: 'MedicationDispense',
        ...fill,
        medicationCodeableConcept,
        subject,
        authorizingPrescription,
      }),
    ),
  );
  return [request, ...fills];
}

/** Says that the records were on the provider's list on the day on which it held. */
export function compositionOf(
  records: readonly JsonObject[],
  { asOf, title, provider }: Header,
  subject: JsonObject,
): JsonObject {
  const entry = records.map(({ resourceType, id }) => ({ reference: `${resourceType}/${id}` }));
  return withId(
    compact({
      resourceType: 'Composition',
      status: 'final',
      type: { text: title },
      subject,
      date: asOf,
      author: [{ display: provider }],
      title,
      section: [{ entry }],
    }),
  );
}

export function absenceResource(absence: Absence, header: Header, subject: JsonObject): JsonObject {
  return withId(
    compact({
      resourceType: 'MedicationStatement',
      status: 'unknown',
      medicationCodeableConcept: { coding: [ABSENCES[absence]] },
      subject,
      dateAsserted: header.asOf,
    }),
  );
}

export function allergyResource(
  { code, elements }: Allergy,
  header: Header,
  patient: JsonObject,
): JsonObject {
  return withId(
    compact({
      resourceType: 'AllergyIntolerance',
      language: header.language,
      code,
      patient,
      ...elements,
    }),
  );
}
