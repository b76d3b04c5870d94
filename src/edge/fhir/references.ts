import { SEARCHED_TYPES, SEARCHES } from '../../contract/index.ts';
import { fieldsOf, itemsOf, localReference, textOf, type Json } from '../base/index.ts';

/** What medication records point to, and the page has a use for. */
export const REFERENCED_TYPES = new Set([
  'Medication',
  'Substance',
  'Practitioner',
  'PractitionerRole',
  'Organization',
  'RelatedPerson',
  'Device',
  'Encounter',
  'EpisodeOfCare',
  'Condition',
  'Observation',
  'CarePlan',
  'Goal',
  'DetectedIssue',
]);

/** The references of anything else are not followed, or an encounter would lead on to the whole record. */
const FOLLOWED_TYPES = new Set([
  ...SEARCHED_TYPES.filter((type) => SEARCHES[type].namesMedication),
  'Medication',
  'PractitionerRole',
]);

/** Whether a resource says that it is, or is about, a patient who is none of these. */
export function isAboutAnother(resource: Json, patientIds: readonly string[]): boolean {
  if (resource.resourceType === 'Patient') return !patientIds.includes(textOf(resource.id) ?? '');
  return itemsOf(resource.subject ?? resource.patient).some((subject) => {
    const reference = textOf(fieldsOf(subject).reference ?? subject) ?? '';
    const id = (/(?:^|\/)Patient\/([^/]+)/.exec(reference) ?? /^([^/:#]+)$/.exec(reference))?.[1];
    return id !== undefined && !patientIds.includes(id);
  });
}

export function referencesIn(resources: readonly Json[]): Json[] {
  const found: Json[] = [];
  const pending = resources.filter(({ resourceType }) => FOLLOWED_TYPES.has(String(resourceType)));
  for (const element of pending) {
    if (typeof element.reference === 'string') found.push(element);
    for (const name in element) {
      const child = element[name];
      if (typeof child === 'object' && child) pending.push(child as Json);
    }
  }
  return found;
}

/** The ids, by type, that these resources refer to and that are not among them. */
export function missingReferences(
  resources: readonly Json[],
  base: string,
): Map<string, Set<string>> {
  const present = new Set(
    resources.map(({ resourceType, id }) => `${textOf(resourceType)}/${textOf(id)}`),
  );
  const missing = new Map<string, Set<string>>();
  for (const { reference, display } of referencesIn(resources)) {
    const target = localReference(textOf(reference), base);
    if (!target || !REFERENCED_TYPES.has(target.type) || present.has(`${target.type}/${target.id}`))
      continue;
    // Of all but a Medication the page shows only the name, so one that is already named is left unread.
    if (target.type !== 'Medication' && textOf(display)) continue;
    missing.set(target.type, (missing.get(target.type) ?? new Set<string>()).add(target.id));
  }
  return missing;
}
