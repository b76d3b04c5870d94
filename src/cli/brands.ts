import type { Provider } from '../contract/index.ts';
import { baseOf } from '../edge/base/index.ts';
import { isIssuer } from '../edge/registrations/index.ts';
import { asObject, asObjects, asText } from '../medications/fhir/index.ts';
import type { JsonObject } from '../medications/model/index.ts';

const PORTAL = 'http://hl7.org/fhir/StructureDefinition/organization-portal';
const FHIR_VERSION = 'http://hl7.org/fhir/StructureDefinition/endpoint-fhir-version';

export interface Brands {
  readonly providers: Provider[];
  /** Why each endpoint that gave no provider was left out. */
  readonly skipped: string[];
}

function extensions(element: JsonObject, url: string): JsonObject[] {
  return asObjects(element.extension).filter((extension) => extension.url === url);
}

function endpointReferences(organization: JsonObject): unknown[] {
  const portals = extensions(organization, PORTAL).flatMap((portal) =>
    extensions(portal, 'portalEndpoint'),
  );
  return [
    ...asObjects(organization.endpoint),
    ...portals.map(({ valueReference }) => valueReference),
  ];
}

function whyUnusable(endpoint: JsonObject, address: string): string | undefined {
  const versions = extensions(endpoint, FHIR_VERSION).map(
    ({ valueCode }) => asText(valueCode) ?? '',
  );
  const kind = asText(asObject(endpoint.connectionType)?.code);
  if (!isIssuer(address)) return 'its address is not an https URL';
  if ((endpoint.status ?? 'active') !== 'active') return 'it is not active';
  if (kind && kind !== 'hl7-fhir-rest') return 'it is not a FHIR endpoint';
  return versions.length > 0 && versions.every((version) => /^[01]\./.test(version))
    ? 'it is older than STU3'
    : undefined;
}

/** Finds a resource by its `fullUrl`, or by `Type/id`. */
function resolver(entries: readonly JsonObject[]): (reference: unknown) => JsonObject | undefined {
  const resources = new Map<string | undefined, JsonObject>();
  for (const entry of entries) {
    const resource = asObject(entry.resource) ?? {};
    const key = `${asText(resource.resourceType)}/${asText(resource.id)}`;
    resources.set(key, resource).set(asText(entry.fullUrl) ?? key, resource);
  }
  return (reference) => {
    const text = asText(asObject(reference)?.reference);
    return resources.get(text) ?? resources.get(text?.split('/').slice(-2).join('/'));
  };
}

/** An issuer is registered once, so the brands that share it share an entry, and any of them can be searched for. */
function toProvider(
  iss: string,
  brands: readonly JsonObject[],
  endpoint: JsonObject,
): Provider | undefined {
  const names = new Set(brands.flatMap(({ name }) => asText(name) ?? []));
  const towns = new Set(
    brands.flatMap(({ address }) => asObjects(address).flatMap(({ city }) => asText(city) ?? [])),
  );
  const name = [...names].join(' / ') || asText(endpoint.name);
  return name ? { name, town: [...towns].join(', ') || undefined, iss } : undefined;
}

/** @see https://hl7.org/fhir/smart-app-launch/brands.html */
export function readBrands(bundle: JsonObject): Brands {
  const entries = asObjects(bundle.entry);
  const resolve = resolver(entries);
  const ofType = (type: string): JsonObject[] =>
    entries
      .flatMap(({ resource }) => asObjects(resource))
      .filter(({ resourceType }) => resourceType === type);

  const skipped: string[] = [];
  const issuers = new Map<string, { iss: string; endpoint: JsonObject; brands: JsonObject[] }>();
  const brandsOf = new Map<JsonObject | undefined, JsonObject[]>();
  for (const endpoint of ofType('Endpoint')) {
    const iss = asText(endpoint.address) ?? '';
    const cause = whyUnusable(endpoint, iss);
    if (cause) {
      skipped.push(`${iss || `Endpoint/${asText(endpoint.id)}`}: ${cause}`);
      continue;
    }
    const issuer = issuers.get(baseOf(iss)) ?? { iss, endpoint, brands: [] };
    issuers.set(baseOf(iss), issuer);
    brandsOf.set(endpoint, issuer.brands);
  }

  for (const brand of ofType('Organization').filter(({ active }) => active !== false)) {
    // A brand without an endpoint of its own is reached through the one that it is part of.
    const own = endpointReferences(brand);
    const references = own.length > 0 ? own : endpointReferences(resolve(brand.partOf) ?? {});
    for (const reference of references) brandsOf.get(resolve(reference))?.push(brand);
  }

  const providers = [...issuers.values()].flatMap(({ iss, endpoint, brands }) => {
    const provider = toProvider(iss, brands, endpoint);
    if (!provider) skipped.push(`${iss}: nothing names it`);
    return provider ?? [];
  });
  return {
    providers: providers.sort((one, other) => one.name.localeCompare(other.name, 'en')),
    skipped,
  };
}
