import type { Provider } from '../contract/index.ts';
import { baseOf } from '../edge/base/index.ts';
import { isIssuer } from '../edge/registrations/index.ts';
import { asObject, asObjects, asText } from '../medications/fhir/index.ts';
import type { JsonObject } from '../medications/model/index.ts';

const PORTAL = 'http://hl7.org/fhir/StructureDefinition/organization-portal';
const FHIR_VERSION = 'http://hl7.org/fhir/StructureDefinition/endpoint-fhir-version';

/** What an entry shows of the brands and towns that share its issuer. The rest can be searched for. */
const MAX_SHOWN = 3;
const MAX_SHOWN_LENGTH = 100;

type Resolve = (reference: unknown) => JsonObject | undefined;

interface Issuer {
  readonly iss: string;
  readonly endpoint: JsonObject;
  /** Its brands and their facilities. */
  readonly organizations: Set<JsonObject>;
}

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
function resolver(entries: readonly JsonObject[]): Resolve {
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

/** An organization, then the one that it is part of, and so on up. A circle ends where it began. */
function lineageOf(organization: JsonObject, resolve: Resolve): JsonObject[] {
  const lineage = new Set([organization]);
  for (const member of lineage) lineage.add(resolve(member.partOf) ?? member);
  return [...lineage];
}

const townsOf = ({ address }: JsonObject): string[] =>
  asObjects(address).flatMap(({ city }) => asText(city)?.trim() || []);

const aliasesOf = ({ alias }: JsonObject): string[] =>
  [alias].flat().flatMap((name) => asText(name)?.trim() || []);

const nameOf = ({ name }: JsonObject): string | undefined => asText(name)?.trim() || undefined;

/** The first of these texts that fit on a line, and at least one. */
function firstFew(texts: readonly string[]): string[] {
  return [...new Set(texts)]
    .slice(0, MAX_SHOWN)
    .filter(
      (_, index, few) => index === 0 || few.slice(0, index + 1).join().length <= MAX_SHOWN_LENGTH,
    );
}

/** Those that are part of no other organization at their issuer, the one with the most facilities first. */
function brandsAmong(organizations: ReadonlySet<JsonObject>, resolve: Resolve): JsonObject[] {
  const sizes = new Map<JsonObject, number>();
  for (const organization of organizations) {
    const brand = lineageOf(organization, resolve).findLast(
      (one) => organizations.has(one) && nameOf(one),
    );
    if (brand) sizes.set(brand, (sizes.get(brand) ?? 0) + 1);
  }
  return [...sizes].sort(([, one], [, other]) => other - one).map(([brand]) => brand);
}

/** An issuer is registered once, so all that share it share an entry: it shows the brand, and any of them finds it. */
function toProvider(
  { iss, endpoint, organizations }: Issuer,
  resolve: Resolve,
): Provider | undefined {
  const brands = brandsAmong(organizations, resolve);
  const names = firstFew(brands.flatMap((brand) => nameOf(brand) ?? []));
  const name = names.join(' / ') || nameOf(endpoint);
  if (!name) return undefined;
  const towns = firstFew(
    brands.filter((brand) => names.includes(nameOf(brand) ?? '')).flatMap(townsOf),
  );

  const terms = new Set<string>();
  for (const organization of organizations) {
    const own = nameOf(organization);
    const isShown = own === undefined || names.includes(own);
    const places = townsOf(organization).filter((town) => !isShown || !towns.includes(town));
    for (const town of places) terms.add(isShown ? town : `${own}, ${town}`);
    if (!isShown && places.length === 0) terms.add(own);
    for (const alias of aliasesOf(organization)) terms.add(alias);
  }
  const searchTerms = terms.size > 0 ? [...terms] : undefined;
  return { name, town: towns.join(', ') || undefined, iss, searchTerms };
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
  const issuers = new Map<string, Issuer>();
  const issuerOf = new Map<JsonObject | undefined, Issuer>();
  for (const endpoint of ofType('Endpoint')) {
    const iss = asText(endpoint.address) ?? '';
    const cause = whyUnusable(endpoint, iss);
    if (cause) {
      skipped.push(`${iss || `Endpoint/${asText(endpoint.id)}`}: ${cause}`);
      continue;
    }
    const issuer = issuers.get(baseOf(iss)) ?? { iss, endpoint, organizations: new Set() };
    issuers.set(baseOf(iss), issuer);
    issuerOf.set(endpoint, issuer);
  }

  for (const organization of ofType('Organization').filter(({ active }) => active !== false)) {
    // One without an endpoint of its own is reached through the nearest that it is part of.
    const references = lineageOf(organization, resolve)
      .map(endpointReferences)
      .find((found) => found.length > 0);
    for (const reference of references ?? [])
      issuerOf.get(resolve(reference))?.organizations.add(organization);
  }

  const providers = [...issuers.values()].flatMap((issuer) => {
    const provider = toProvider(issuer, resolve);
    if (!provider) skipped.push(`${issuer.iss}: nothing names it`);
    return provider ?? [];
  });
  return {
    providers: providers.sort((one, other) => one.name.localeCompare(other.name, 'en')),
    skipped,
  };
}
