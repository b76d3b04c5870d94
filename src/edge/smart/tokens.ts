import { fieldsOf, log, textOf, textsOf, type Json, type Reply } from '../base/index.ts';
import { postAsClient, type OAuthClient } from './client.ts';
import { LaunchError } from './launch-error.ts';
import { oauthError, type OAuthError } from './oauth-error.ts';

const RENEW_EARLY_MS = 30_000;
const REVOKE_TIMEOUT_SECONDS = 3;

export interface Tokens {
  /** Opaque: many are not JWTs. */
  readonly access: string;
  readonly refresh?: string | undefined;
  /** As granted. */
  readonly scope: string;
  /** Unknown when the server gave no `expires_in`. */
  readonly expiresAt?: number | undefined;
  readonly renewAt?: number | undefined;
}

/** What a response leaves out stays as it was, as when a refresh token does not rotate. */
function readTokens(response: Json, before: Pick<Tokens, 'scope' | 'refresh'>): Tokens | undefined {
  const access = textOf(response.access_token);
  const type = textOf(response.token_type) ?? 'bearer';
  if (!access || !/^[ -~]+$/.test(access) || type.toLowerCase() !== 'bearer') return undefined;
  const lifetime = Number(textOf(response.expires_in)) * 1000;
  const expiresAt = lifetime > 0 ? Date.now() + lifetime : undefined;
  return {
    access,
    refresh: textOf(response.refresh_token) ?? before.refresh,
    scope: response.scope === undefined ? before.scope : textsOf(response.scope).join(' '),
    expiresAt,
    renewAt: expiresAt && expiresAt - Math.min(RENEW_EARLY_MS, lifetime / 2),
  };
}

/** `context` is the whole response, with the launch's context and the id_token. */
export async function exchangeCode(
  oauthClient: OAuthClient,
  code: string,
  {
    redirectUri,
    codeVerifier,
    scope,
  }: { redirectUri: string; codeVerifier: string; scope: string },
): Promise<{ tokens: Tokens; context: Json }> {
  const { status, json } = await postAsClient(oauthClient, oauthClient.server.tokenUrl, {
    grant_type: 'authorization_code',
    code,
    redirect_uri: redirectUri,
    code_verifier: codeVerifier,
  });
  const context = fieldsOf(json);
  const tokens = status === 200 && readTokens(context, { scope });
  if (tokens) return { tokens, context };
  const problem =
    typeof status === 'string' || status >= 500 ? 'provider-unreachable' : 'sign-in-failed';
  const cause = [status, oauthError(context.error)].filter(Boolean).join(' ');
  throw new LaunchError(problem, `token endpoint: ${cause}`, textOf(context.error_uri));
}

const errorIn = ({ json }: Reply): OAuthError | undefined => oauthError(fieldsOf(json).error);

/** Whether asking the same again is of no use. A bare 403 or 429 may be a firewall's, and pass. */
function isRefusal(reply: Reply): boolean {
  const { status } = reply;
  const error = errorIn(reply);
  if (typeof status !== 'number' || status < 400 || status >= 500) return false;
  if (error === 'temporarily_unavailable' || error === 'server_error') return false;
  return status === 400 || status === 401 || (error !== undefined && error !== 'unknown error');
}

/** The tokens to keep from now on: new ones, the old ones after a passing fault, or no refresh token once refused. */
export async function refreshTokens(
  oauthClient: OAuthClient,
  tokens: Tokens,
  redirectUri: string,
): Promise<Tokens> {
  const { refresh, scope } = tokens;
  if (!refresh) return tokens;
  const ask = async (more = {}): Promise<Reply> => {
    const form = { grant_type: 'refresh_token', refresh_token: refresh, ...more };
    const reply = await postAsClient(oauthClient, oauthClient.server.tokenUrl, form);
    const { iss } = oauthClient.registration;
    log({ event: 'refresh', status: reply.status, iss, problem: errorIn(reply) });
    return reply;
  };

  // athenahealth has demanded both of these, and other servers refuse a refresh that has a scope.
  let reply = await ask({ ...(scope && { scope }), redirect_uri: redirectUri });
  if (isRefusal(reply) && errorIn(reply) !== 'invalid_grant') reply = await ask();
  const renewed = reply.status === 200 && readTokens(fieldsOf(reply.json), tokens);
  return renewed || (isRefusal(reply) ? { ...tokens, refresh: undefined } : tokens);
}

/** As far as the server allows: the tokens are already deleted here. @see https://www.rfc-editor.org/rfc/rfc7009 */
export async function revokeTokens(
  oauthClient: OAuthClient,
  { access, refresh }: Tokens,
): Promise<void> {
  const { revokeUrl } = oauthClient.server;
  if (!revokeUrl) return;
  const registration = { ...oauthClient.registration, timeoutSeconds: REVOKE_TIMEOUT_SECONDS };
  const revoke = async (token: string, hint: string): Promise<void> => {
    const reply = await postAsClient({ ...oauthClient, registration }, revokeUrl, {
      token,
      token_type_hint: hint,
    });
    log({ event: 'revoke', status: reply.status, iss: registration.iss, problem: errorIn(reply) });
  };
  await Promise.allSettled([
    refresh && revoke(refresh, 'refresh_token'),
    revoke(access, 'access_token'),
  ]);
}
