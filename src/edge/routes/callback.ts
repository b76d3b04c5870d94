import { typesSearched } from '../../contract/index.ts';
import { randomSecret } from '../base/index.ts';
import {
  connectionIdFor,
  isFramed,
  readCookie,
  removeCookie,
  storeOf,
  writeCookie,
  type AppContext,
  type Launch,
} from '../connection/index.ts';
import { registryOf } from '../providers/index.ts';
import type { Registration } from '../registrations/index.ts';
import {
  exchangeCode,
  isAnswerOf,
  LaunchError,
  launchPatient,
  oauthError,
} from '../smart/index.ts';
import { launchPath, startLaunch } from './launch.ts';
import { beginSearches } from './paging-store.ts';

const isBrowser = (c: AppContext): boolean => c.req.header('sec-fetch-mode') === 'navigate';

function toConnection(c: AppContext, id: string, key: string): Response {
  writeCookie(c, id, key);
  return c.redirect(`/c/${id}`, 303);
}

/** A browser gives up after 20 redirects in a row, and each new try takes several. `Refresh` starts its count again. */
function sendOn(c: AppContext, url: string): Response {
  if (!isBrowser(c)) return c.redirect(url);
  return c.html('<!doctype html><title>Medlist</title>', 200, { Refresh: `0; url=${url}` });
}

async function finishLaunch(
  c: AppContext,
  id: string,
  registration: Registration,
  launch: Launch,
): Promise<Response> {
  const { code, error, error_uri: help, iss: answeredBy } = c.req.query();
  const { server, redirectUri, expectsStatements } = launch;
  if (!isAnswerOf(server, registration, answeredBy))
    throw new LaunchError('sign-in-failed', answeredBy ? 'answered by another issuer' : 'no iss');

  if (error || !code) {
    removeCookie(c, id);
    if (error === 'invalid_scope') {
      c.set('problem', error);
      return sendOn(c, await startLaunch(c, registration, launch.launchId, launch.attempt + 1));
    }
    const problem = error === 'access_denied' ? 'access-denied' : 'sign-in-failed';
    throw new LaunchError(problem, oauthError(error) ?? 'no code', help);
  }

  const oauthClient = { env: c.env, registration, server };
  const { tokens, context } = await exchangeCode(oauthClient, code, launch);
  const patientId = await launchPatient(context, oauthClient, launch.nonce);
  // A key that was known before sign-in opens nothing after it.
  const newKey = randomSecret();
  const handleKey = randomSecret();
  const grant = { server, redirectUri, expectsStatements, patientId, tokens, handleKey };
  await storeOf(c, id).establish(newKey, registration.iss, grant);
  // The EHR is at work while the browser follows the redirect.
  if (isBrowser(c)) beginSearches(c, { id, key: newKey }, typesSearched(registration));
  return toConnection(c, id, newKey);
}

export async function callback(c: AppContext): Promise<Response> {
  const { state, code, error } = c.req.query();
  if (!state) throw new LaunchError('launch-expired', 'no state');
  const id = await connectionIdFor(state);
  const store = storeOf(c, id);
  const key = readCookie(c, id);
  const { iss, launch, connectedWith } = await store.claim(key ?? '', error ? undefined : code);

  const registration = registryOf(c.env).find(iss);
  if (!registration) throw new LaunchError('launch-expired', 'unknown state');
  c.set('registration', registration);
  c.set('retry', launchPath(registration.iss));
  if (!key) throw new LaunchError(isFramed(c) ? 'needs-new-tab' : 'launch-expired', 'no cookie');
  if (connectedWith) return toConnection(c, id, connectedWith);
  if (!launch)
    throw new LaunchError('launch-expired', 'state is spent, or another browser holds it');

  const finishing = finishLaunch(c, id, registration, launch);
  // After a double click the browser hangs up on this request, whose end the second one waits for.
  c.executionCtx.waitUntil(finishing.catch(() => store.abandon()));
  return finishing;
}
