import { fieldsOf, send, type Reply } from '../base/index.ts';
import { secretOf, type Settings } from '../providers/index.ts';
import type { Registration } from '../registrations/index.ts';
import type { AuthServer } from './discovery.ts';
import { authenticated, type Client } from './fhirclient.ts';
import { signingKey } from './keys.ts';
import { LaunchError } from './launch-error.ts';

/** This deployment's standing with one authorization server. */
export interface OAuthClient {
  readonly env: Settings;
  readonly registration: Registration;
  readonly server: AuthServer;
}

/** Throws when the registration's secret or key is not set. */
export function clientOf({ env, registration, server }: OAuthClient): Client {
  const { clientId, auth, secretName = 'CLIENT_SECRET', signingAlg } = registration;
  if (auth === 'private-key')
    return { clientId, key: signingKey(env, signingAlg ? [signingAlg] : server.signingAlgs) };
  if (auth !== 'secret') return { clientId };
  const secret = secretOf(env, secretName);
  if (!secret) throw new LaunchError('misconfigured', `${secretName} is not set`);
  return { clientId, secret };
}

/** Posts a form to the token or revocation endpoint as the registered client. */
export async function postAsClient(
  oauthClient: OAuthClient,
  url: string,
  fields: Record<string, string>,
): Promise<Reply> {
  const { tokenUrl, authMethods } = oauthClient.server;
  const post = async (client: Client, more = {}): Promise<Reply> => {
    const { headers, form } = await authenticated(client, tokenUrl, { ...fields, ...more });
    const { timeoutSeconds } = oauthClient.registration;
    return send(url, { headers: { ...headers, accept: 'application/json' }, form, timeoutSeconds });
  };

  const client = clientOf(oauthClient);
  const { clientId, secret } = client;
  if (!secret) return post(client);
  if (authMethods.includes('client_secret_post') && !authMethods.includes('client_secret_basic')) {
    return post({ clientId }, { client_secret: secret });
  }
  // SMART's example and Inferno take the Basic credentials as they are; RFC 6749 has them form-encoded.
  const reply = await post(client);
  const encoded = { clientId: encodeURIComponent(clientId), secret: encodeURIComponent(secret) };
  const differs = encoded.clientId !== clientId || encoded.secret !== secret;
  return differs && isClientRefused(reply) ? post(encoded) : reply;
}

function isClientRefused({ status, json }: Reply): boolean {
  return status === 401 || (status === 400 && fieldsOf(json).error !== 'invalid_grant');
}
