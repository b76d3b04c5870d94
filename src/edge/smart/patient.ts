import {
  createLocalJWKSet,
  decodeJwt,
  errors,
  jwtVerify,
  type JSONWebKeySet,
  type JWTPayload,
} from 'jose';
import { baseOf, localReference, textOf, type Json } from '../base/index.ts';
import type { OAuthClient } from './client.ts';
import { endpointOf, fetchDocument } from './discovery.ts';
import { LaunchError } from './launch-error.ts';

const ALGORITHMS = [
  'RS256',
  'RS384',
  'RS512',
  'PS256',
  'PS384',
  'PS512',
  'ES256',
  'ES384',
  'ES512',
];

/** Where discovery named no issuer, the token's own claim counts if it is on a host that the EHR did name. */
function expectedIssuer(idToken: string, { registration, server }: OAuthClient): string {
  if (server.issuer) return server.issuer;
  const claimed = String(decodeJwt(idToken).iss);
  const { origin } = new URL(claimed);
  const known = [registration.iss, server.authorizeUrl, server.tokenUrl].some(
    (url) => new URL(url).origin === origin,
  );
  if (!known) throw new Error('Unknown issuer.');
  return claimed;
}

async function fetchKeys(
  issuer: string,
  { registration, server }: OAuthClient,
): Promise<JSONWebKeySet> {
  const get = async (url: unknown): Promise<Json> => {
    const endpoint = endpointOf(url, registration);
    return endpoint ? fetchDocument(endpoint, registration, 'application/json') : {};
  };
  const jwksUrl =
    server.jwksUrl ?? (await get(`${baseOf(issuer)}/.well-known/openid-configuration`)).jwks_uri;
  return (await get(jwksUrl)) as unknown as JSONWebKeySet;
}

/** @see https://openid.net/specs/openid-connect-core-1_0.html#IDTokenValidation */
async function verify(
  idToken: string,
  oauthClient: OAuthClient,
  nonce: string | undefined,
): Promise<JWTPayload> {
  const { clientId } = oauthClient.registration;
  const issuer = expectedIssuer(idToken, oauthClient);
  const { payload } = await jwtVerify(
    idToken,
    createLocalJWKSet(await fetchKeys(issuer, oauthClient)),
    {
      issuer,
      audience: clientId,
      algorithms: ALGORITHMS,
      requiredClaims: ['exp'],
      clockTolerance: 60,
    },
  );
  // SMART does not define `nonce`, so some servers leave it out. PKCE already ties the token to this launch.
  if ((payload.azp ?? clientId) !== clientId || (payload.nonce ?? nonce) !== nonce)
    throw new Error('Not ours.');
  return payload;
}

/** Whose record the launch is about: the `patient` in context, or else the user, if they are a patient here. */
export async function launchPatient(
  context: Json,
  oauthClient: OAuthClient,
  nonce: string | undefined,
): Promise<string> {
  const named = textOf(context.patient);
  const idToken = textOf(context.id_token);
  let reference = named && (named.includes('/') ? named : `Patient/${named}`);
  if (!reference && idToken) {
    const claims = await verify(idToken, oauthClient, nonce).catch((error: unknown) => {
      // jose's codes are constants, where its messages may quote a claim.
      const cause = error instanceof errors.JOSEError ? error.code : 'issuer or keys';
      throw new LaunchError('sign-in-failed', `id_token is not valid: ${cause}`);
    });
    reference = textOf(claims.fhirUser);
  }
  const target = localReference(reference, baseOf(oauthClient.registration.iss));
  if (target?.type !== 'Patient') throw new LaunchError('no-patient', 'no patient in context');
  return target.id;
}
