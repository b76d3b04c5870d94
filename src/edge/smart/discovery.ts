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
  /** It says that it puts `iss` in every answer to a sign-in (RFC 9207). */
  readonly sendsIss?: boolean | undefined;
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
  const { clientId } = registration;
  // Epic may give an app endpoints of its own. The id is public, and not every Epic site is registered as one.
  const epicHeader = /^[ -~]+$/.test(clientId) && { 'epic-client-id': clientId };
  const { status, json } = await send(url, {
    headers: { accept, ...epicHeader },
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
      sendsIss: configuration.authorization_response_iss_parameter_supported === true,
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

/**
 * Whether a callback's `iss` is that of the server that was asked. Another's is a mix-up.
 * @see https://www.rfc-editor.org/rfc/rfc9207#section-2.4
 */
export function isAnswerOf(
  { issuer, sendsIss, authorizeUrl, tokenUrl }: AuthServer,
  { iss }: Registration,
  answeredBy: string | undefined,
): boolean {
  if (!answeredBy) return !sendsIss;
  // SMART's own `iss` is the FHIR base, which some servers repeat here.
  if (issuer) return [issuer, iss].map(baseOf).includes(baseOf(answeredBy));
  const origin = parseUrl(answeredBy)?.origin;
  return !sendsIss || [iss, authorizeUrl, tokenUrl].some((url) => new URL(url).origin === origin);
}
