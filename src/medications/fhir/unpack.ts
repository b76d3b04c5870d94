import type { JsonObject, Located, Source } from '../model/index.ts';
import { parseAddress, serverOf } from './address.ts';
import { asList, asObject, asObjects, asText, isPresent } from './guards.ts';

/** Well above any real record; it keeps every walk over one within the call stack. */
export const MAX_DEPTH = 100;

export interface Unpacked {
  readonly resources: Located[];
  readonly bundles: Located[];
  /** Where something stood that should have been a resource. */
  readonly unreadable: string[];
}

export function isRecordType(type: string): boolean {
  return (
    type === 'MedicationRequest' || type === 'MedicationStatement' || type === 'MedicationUsage'
  );
}

/** Records and dispenses: what has a patient and a product. */
export function isAboutMedicine(type: string): boolean {
  return isRecordType(type) || type === 'MedicationDispense';
}

/** A record or Bundle under a damaged type would otherwise pass for some other resource, and be lost without a word. */
function isMisspelt(type: string): boolean {
  return (
    !isAboutMedicine(type) &&
    type !== 'Bundle' &&
    /^(medication(request|statement|dispense)|bundle)$|[^A-Z]/i.test(type)
  );
}

/** DSTU2 has other names for an order, for its subject and for "not taken", so reading it as later FHIR would mislead. */
export function isDstu2({ type, resource }: Located): boolean {
  if (type === 'MedicationStatement')
    return 'wasNotTaken' in resource || ('patient' in resource && !resource.subject);
  return type === 'MedicationOrder' || type === 'MedicationPrescription';
}

/**
 * Takes the resources out of arrays, Bundles and Parameters, however they are nested. With `known`, a resource that was
 * unpacked before is the same object again.
 */
export function unpack(sources: readonly Source[], known?: Map<JsonObject, Located>): Unpacked {
  const found: Unpacked = { resources: [], bundles: [], unreadable: [] };
  for (const source of sources) {
    const server = source.base && serverOf(source.base);

    const take = (
      value: unknown,
      scope: object,
      depth: number,
      place: string,
      fullUrl?: string,
    ): void => {
      if (Array.isArray(value) && depth < MAX_DEPTH) {
        return asList(value).forEach((item, index) =>
          take(item, scope, depth + 1, `${place} #${index + 1}`, fullUrl),
        );
      }
      const resource = asObject(value);
      const type = asText(resource?.resourceType);
      if (!resource || !type || isMisspelt(type) || depth >= MAX_DEPTH)
        return void found.unreadable.push(fullUrl ?? place);

      const base = server ?? (fullUrl?.startsWith('http') ? parseAddress(fullUrl).base : undefined);
      const located = known?.get(resource) ?? {
        resource,
        type,
        source: source.name,
        fullUrl,
        base,
        scope,
      };
      known?.set(resource, located);
      if (type !== 'Bundle' && type !== 'Parameters') return void found.resources.push(located);

      found.bundles.push(located);
      asList(resource.entry ?? resource.parameter).forEach((item, index) => {
        const entry = asObject(item);
        // A resource in place of its entry is still a resource.
        const inner =
          entry && !entry.resourceType
            ? (entry.resource ?? asObject(entry.response)?.outcome)
            : item;
        if (isPresent(inner))
          take(inner, resource, depth + 1, `${place} #${index + 1}`, asText(entry?.fullUrl));
      });
    };

    const { resources, name } = source;
    take(resources.length === 1 ? resources[0] : resources, source, 0, name);
  }
  return found;
}

const knownContents = new WeakMap<Located, readonly Located[]>();

/** The resources inside another, each in its container's place. They are the same objects each time. */
export function containedIn(container: Located): readonly Located[] {
  if (!container.resource.contained) return [];
  const contents =
    knownContents.get(container) ??
    asObjects(container.resource.contained).map((resource) => ({
      ...container,
      resource,
      type: asText(resource.resourceType) ?? '',
      fullUrl: undefined,
      container,
    }));
  knownContents.set(container, contents);
  return contents;
}
