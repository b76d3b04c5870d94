import {
  baseOf,
  fieldsOf,
  isConfidential,
  isLoopback,
  itemsOf,
  parseUrl,
  send,
  textOf,
  textsOf,
  type Json,
} from '../base/index.ts';
import type { Registration } from '../registrations/index.ts';
import { LaunchError } from './launch-error.ts';

/** Half the usual, as a launch may wait for two in a row. */
const DOCUMENT_TIMEOUT_SECONDS = 10;
const OAUTH_URIS = 'http://fhir-registry.smarthealthit.org/StructureDefinition/oauth-uris';

/** What a connection needs to know of its authorization server. */
export interface AuthServer {
  readonly authorizeUrl: string;
  readonly tokenUrl: string;
  readonly revokeUrl?: string | undefined;
  readonly issuer?: string | undefined;
  readonly jwksUrl?: string | undefined;
  readonly authMethods: readonly string[];
  readonly signingAlgs: readonly string[];
}

export interface Discovery {
  readonly server: AuthServer;
  readonly capabilities: readonly string[];
  readonly scopes: readonly string[];
}

/** A public document. It has no fields when it could not be had. */
export async function fetchDocument(
  url: string,
  registration: Registration,
  accept: string,
): Promise<Json> {
  const { status, json } = await send(url, {
    headers: { accept },
    timeoutSeconds: registration.timeoutSeconds ?? DOCUMENT_TIMEOUT_SECONDS,
    mayFollow: ({ origin }) => origin === new URL(url).origin,
  });
  return fieldsOf(status === 200 ? json : undefined);
}

/** An endpoint that the EHR names, unless it is unencrypted or points a remote EHR at this machine. */
export function endpointOf(value: unknown, { iss }: Registration): string | undefined {
  const url = parseUrl(textOf(value), `${baseOf(iss)}/`);
  return url && isConfidential(url) && (!isLoopback(url) || isLoopback(new URL(iss)))
    ? url.href
    : undefined;
}

/** The endpoints in a CapabilityStatement, under the names that a SMART configuration gives them. */
function configurationIn(capabilities: Json): Json {
  const uris = itemsOf(capabilities.rest)
    .flatMap((rest) => itemsOf(fieldsOf(fieldsOf(rest).security).extension).map(fieldsOf))
    .filter(({ url }) => url === OAUTH_URIS)
    .flatMap(({ extension }) => itemsOf(extension).map(fieldsOf));
  const uri = (name: string): unknown => uris.find(({ url }) => url === name)?.valueUri;
  return {
    authorization_endpoint: uri('authorize'),
    token_endpoint: uri('token'),
    revocation_endpoint: uri('revoke'),
  };
}

function readConfiguration(configuration: Json, registration: Registration): Discovery | undefined {
  const authorizeUrl = endpointOf(configuration.authorization_endpoint, registration);
  const tokenUrl = endpointOf(configuration.token_endpoint, registration);
  if (!authorizeUrl || !tokenUrl) return undefined;
  return {
    server: {
      authorizeUrl,
      tokenUrl,
      revokeUrl: endpointOf(configuration.revocation_endpoint, registration),
      issuer: textOf(configuration.issuer),
      jwksUrl: endpointOf(configuration.jwks_uri, registration),
      authMethods: textsOf(configuration.token_endpoint_auth_methods_supported),
      signingAlgs: textsOf(configuration.token_endpoint_auth_signing_alg_values_supported),
    },
    capabilities: textsOf(configuration.capabilities),
    scopes: textsOf(configuration.scopes_supported),
  };
}

/**
 * Asks afresh at every launch, so that neither a failure nor a moved endpoint is remembered.
 * @see https://hl7.org/fhir/smart-app-launch/conformance.html
 */
export async function discover(registration: Registration): Promise<Discovery> {
  const base = baseOf(registration.iss);
  const wellKnown = await fetchDocument(
    `${base}/.well-known/smart-configuration`,
    registration,
    'application/json',
  );
  const discovery =
    readConfiguration(wellKnown, registration) ??
    readConfiguration(
      configurationIn(
        await fetchDocument(`${base}/metadata`, registration, 'application/fhir+json'),
      ),
      registration,
    );
  if (!discovery) throw new LaunchError('provider-unreachable', 'no usable SMART endpoints');
  return discovery;
}
