import { LISTED_TYPES, SEARCHES, type SearchedType } from '../../contract/index.ts';
import { itemsOf, textOf, type Json } from '../base/index.ts';
import { isAboutAnother, REFERENCED_TYPES, referencesIn } from './references.ts';
import { resourceIn } from './searchset.ts';

const ALSO_KEPT = new Set(['Patient', 'OperationOutcome', ...LISTED_TYPES]);

/** Lets the page say that the server sent someone else's record, without holding any of it. */
function masked(type: SearchedType): Json {
  return {
    resourceType: type,
    id: 'masked',
    status: 'unknown',
    subject: { reference: 'Patient/another-patient' },
  };
}

/** An included Medication names no patient, yet tells what someone takes. It stays if a kept record mentions it. */
function withoutOthersIncludes(entries: readonly unknown[]): unknown[] {
  const isIncluded = (entry: unknown): boolean =>
    REFERENCED_TYPES.has(textOf(resourceIn(entry).resourceType) ?? '');
  const references = referencesIn(entries.filter((entry) => !isIncluded(entry)).map(resourceIn));
  const mentioned = new Set(
    references.map(({ reference }) =>
      textOf(reference)
        ?.replace(/\/_history\/.*/, '')
        .split(/[/:]/)
        .pop(),
    ),
  );
  return entries.filter(
    (entry) => !isIncluded(entry) || mentioned.has(textOf(resourceIn(entry).id)),
  );
}

export interface Screened {
  /** Without its links, which the edge alone follows. */
  readonly bundle: Json;
  readonly resources: readonly Json[];
  /** Whether it held records of the searched type about someone else. */
  readonly heldOthers: boolean;
}

/** A server may ignore `patient`, or send more than was asked for. The browser gets only this patient's. */
export function screen(bundle: Json, type: SearchedType, patientIds: readonly string[]): Screened {
  let heldOthers = false;
  let entry = itemsOf(bundle.entry).filter((item) => {
    const resource = resourceIn(item);
    // What has no type may be a damaged record, which the page should report.
    const found = textOf(resource.resourceType) ?? type;
    if (found !== type && !ALSO_KEPT.has(found) && !REFERENCED_TYPES.has(found)) return false;
    const foreign = isAboutAnother(resource, patientIds);
    heldOthers ||= foreign && found === type;
    return !foreign;
  });
  if (heldOthers) entry = withoutOthersIncludes(entry);
  const resources = entry.map(resourceIn);
  if (heldOthers && SEARCHES[type].namesMedication) entry.push({ resource: masked(type) });
  return { bundle: { ...bundle, link: undefined, total: undefined, entry }, resources, heldOthers };
}
