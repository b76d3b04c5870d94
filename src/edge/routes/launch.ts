import type { Next } from 'hono';
import { randomSecret } from '../base/index.ts';
import {
  connectionIdFor,
  isFramed,
  LAUNCH_SECONDS,
  readCookie,
  storeOf,
  writeCookie,
  type AppContext,
} from '../connection/index.ts';
import { registryOf } from '../providers/index.ts';
import type { Registration } from '../registrations/index.ts';
import {
  authorize,
  clientOf,
  discover,
  expectsStatements,
  LaunchError,
  scopesToTry,
} from '../smart/index.ts';

export function launchPath(iss: string, launchId?: string): string {
  return `/launch?${new URLSearchParams({ iss, ...(launchId && { launch: launchId }) })}`;
}

/** Launches and callbacks are counted apart, so that a sign-in that was let in can finish. */
export async function limitLaunches(c: AppContext, next: Next): Promise<void> {
  const { success } = await c.env.LAUNCHES.limit({
    key: `${c.req.path} ${c.req.header('cf-connecting-ip')}`,
  });
  if (success) return next();
  c.header('Retry-After', '60');
  throw new LaunchError('too-many-launches', 'rate limit');
}

/**
 * Gives the address of the EHR's sign-in. `attempt` is how often it has rejected the scopes.
 * @see https://hl7.org/fhir/smart-app-launch/app-launch.html
 */
export async function startLaunch(
  c: AppContext,
  registration: Registration,
  launchId: string | undefined,
  attempt: number,
): Promise<string> {
  const { iss, clientId } = registration;
  c.set('retry', launchPath(iss, launchId));
  const discovery = await discover(registration);
  const { server } = discovery;
  // A missing secret should show before the user has typed a password.
  clientOf({ env: c.env, registration, server });

  const scope = scopesToTry(registration, discovery, launchId !== undefined)[attempt];
  if (!scope) throw new LaunchError('sign-in-failed', 'invalid_scope');
  const nonce = scope.split(' ').includes('openid') ? randomSecret() : undefined;
  const redirectUri = new URL('/callback', c.req.url).href;
  const state = randomSecret();
  const request = {
    ...server,
    clientId,
    aud: iss,
    redirectUri,
    scope,
    state,
    nonce,
    launch: launchId,
  };
  const { url, codeVerifier } = await authorize(request);

  const id = await connectionIdFor(state);
  const key = randomSecret();
  await storeOf(c, id).begin(key, iss, {
    server,
    redirectUri,
    codeVerifier,
    scope,
    nonce,
    launchId,
    attempt,
    expectsStatements: expectsStatements(registration, discovery),
  });
  writeCookie(c, id, key, LAUNCH_SECONDS);
  return url;
}

export async function launch(c: AppContext): Promise<Response> {
  const registration = registryOf(c.env).find(c.req.query('iss'));
  if (!registration) throw new LaunchError('unknown-provider', 'issuer is not registered');
  c.set('registration', registration);
  const launchId = c.req.query('launch') || undefined;

  // A launch id may be good only once, so a frame proves that it keeps cookies before the id is spent.
  if (isFramed(c) && (registration.newTab || !readCookie(c, 'frame'))) {
    const path = launchPath(registration.iss, launchId);
    c.set('retry', path);
    if (registration.newTab)
      throw new LaunchError('needs-new-tab', 'the EHR allows no sign-in in a frame');
    if (c.req.query('framed')) throw new LaunchError('needs-new-tab', 'cookies are blocked');
    writeCookie(c, 'frame', '1', 60);
    return c.redirect(`${path}&framed=1`);
  }
  return c.redirect(await startLaunch(c, registration, launchId, 0));
}
