import { baseOf, randomSecret } from '../base/index.ts';
import {
  connectionIdFor,
  isFramed,
  readCookie,
  removeCookie,
  storeOf,
  writeCookie,
  type AppContext,
} from '../connection/index.ts';
import { registryOf } from '../providers/index.ts';
import { exchangeCode, LaunchError, launchPatient, SCOPE_ATTEMPTS } from '../smart/index.ts';
import { launchPath, startLaunch } from './launch.ts';

/** The errors of RFC 6749, section 4.1.2.1, which alone are safe to log. */
const OAUTH_ERROR =
  /^(access_denied|invalid_(request|scope)|unauthorized_client|server_error|temporarily_unavailable)$/;

export async function callback(c: AppContext): Promise<Response> {
  const { state, code, error, error_uri: help, iss: answeredBy } = c.req.query();
  if (!state) throw new LaunchError('launch-expired', 'no state');
  const id = await connectionIdFor(state);
  const store = storeOf(c, id);
  const key = readCookie(c, id);
  const { iss, launch } = await store.claim(key ?? '');

  const registration = registryOf(c.env).find(iss);
  if (!registration) throw new LaunchError('launch-expired', 'unknown state');
  c.set('registration', registration);
  c.set('retry', launchPath(registration.iss));
  if (!key) throw new LaunchError(isFramed(c) ? 'needs-new-tab' : 'launch-expired', 'no cookie');
  if (!launch)
    throw new LaunchError('launch-expired', 'state is spent, or another browser holds it');

  // An answer from another server than the one asked is a mix-up (RFC 9207).
  const { server, redirectUri, expectsStatements } = launch;
  if (
    answeredBy &&
    server.issuer &&
    ![server.issuer, registration.iss].map(baseOf).includes(baseOf(answeredBy))
  ) {
    throw new LaunchError('sign-in-failed', 'answered by another issuer');
  }
  if (error || !code) {
    removeCookie(c, id);
    const attempt = launch.attempt + 1;
    if (error === 'invalid_scope' && attempt < SCOPE_ATTEMPTS)
      return startLaunch(c, registration, launch.launchId, attempt);
    const cause = OAUTH_ERROR.exec(error ?? '')?.[0] ?? 'no code';
    throw new LaunchError(
      error === 'access_denied' ? 'access-denied' : 'sign-in-failed',
      cause,
      help,
    );
  }

  const oauthClient = { env: c.env, registration, server };
  const { tokens, context } = await exchangeCode(oauthClient, code, launch);
  const patientId = await launchPatient(context, oauthClient, launch.nonce);
  // A key that was known before sign-in opens nothing after it.
  const newKey = randomSecret();
  const grant = {
    server,
    redirectUri,
    expectsStatements,
    patientId,
    tokens,
    handleKey: randomSecret(),
  };
  await store.establish(newKey, registration.iss, grant);
  writeCookie(c, id, newKey);
  return c.redirect(`/c/${id}`, 303);
}
