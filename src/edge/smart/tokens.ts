import { fieldsOf, log, textOf, textsOf, type Json } from '../base/index.ts';
import { postAsClient, type OAuthClient } from './client.ts';
import { LaunchError } from './launch-error.ts';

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
  throw new LaunchError(problem, `token endpoint: ${status}`, textOf(context.error_uri));
}

/** The tokens to keep from now on: new ones, the old ones after a passing fault, or no refresh token once refused. */
export async function refreshTokens(
  oauthClient: OAuthClient,
  tokens: Tokens,
  redirectUri: string,
): Promise<Tokens> {
  if (!tokens.refresh) return tokens;
  const { status, json } = await postAsClient(oauthClient, oauthClient.server.tokenUrl, {
    grant_type: 'refresh_token',
    refresh_token: tokens.refresh,
    // OAuth lets a server ignore these two, and athenahealth has demanded both.
    ...(tokens.scope && { scope: tokens.scope }),
    redirect_uri: redirectUri,
  });
  log({ event: 'refresh', status, iss: oauthClient.registration.iss });
  const renewed = status === 200 && readTokens(fieldsOf(json), tokens);
  const refused =
    (status === 400 || status === 401) && fieldsOf(json).error !== 'temporarily_unavailable';
  return renewed || (refused ? { ...tokens, refresh: undefined } : tokens);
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
    const { status } = await postAsClient({ ...oauthClient, registration }, revokeUrl, {
      token,
      token_type_hint: hint,
    });
    log({ event: 'revoke', status, iss: registration.iss });
  };
  await Promise.allSettled([
    refresh && revoke(refresh, 'refresh_token'),
    revoke(access, 'access_token'),
  ]);
}
