import { base64url } from 'jose';
import type { ConnectionStatus } from '../../contract/index.ts';
import { baseOf } from '../base/index.ts';
import { registryOf } from '../providers/index.ts';
import type { Registration } from '../registrations/index.ts';
import { cookieNames, readCookie, removeCookie } from './cookie.ts';
import type { AppContext, Env } from './env.ts';
import type { Access } from './grant.ts';
import type { ConnectionStore } from './store.ts';

/** More than a browser keeps cookies for one site. */
const MAX_CONNECTIONS = 200;

/** A connection's id, and the key from the browser's cookie. */
export interface Pass {
  readonly id: string;
  readonly key: string;
}

export interface OpenConnection extends Pass {
  readonly registration: Registration;
  readonly base: string;
  readonly access: Access;
  /** Access with a token other than the one refused, if the EHR gives one. Undefined once the connection has ended. */
  renew(): Promise<Access | undefined>;
}

/** A launch's `state` leads to its connection, but the connection's address does not give the state away. */
export async function connectionIdFor(state: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(state));
  return base64url.encode(new Uint8Array(digest, 0, 18));
}

export function storeOf(c: AppContext, id: string): DurableObjectStub<ConnectionStore> {
  return c.env.CONNECTIONS.getByName(id);
}

function isConnectionId(id: string | undefined): id is string {
  return /^[\w-]{24}$/.test(id ?? '');
}

/** The connection, if the key opens it and its EHR is still registered. */
export async function connectionWith(
  use: ConnectionStore['use'],
  { id, key }: Pass,
  env: Env,
): Promise<OpenConnection | undefined> {
  const access = await use(key);
  const registration = registryOf(env).find(access?.iss);
  if (!access || !registration) return undefined;
  let renewing: Promise<Access | undefined> | undefined;
  const renew = (): Promise<Access | undefined> => (renewing ??= use(key, access.token));
  return { id, key, registration, base: baseOf(registration.iss), access, renew };
}

/** The connection that the address names, if this browser holds its key. */
export async function openConnection(c: AppContext): Promise<OpenConnection | undefined> {
  const id = c.req.param('id');
  const key = isConnectionId(id) && readCookie(c, id);
  if (!id || !key) return undefined;
  const store = storeOf(c, id);
  const connection = await connectionWith((...given) => store.use(...given), { id, key }, c.env);
  c.set('registration', connection?.registration);
  return connection;
}

export function statusOf({ id, registration, base, access }: OpenConnection): ConnectionStatus {
  const { patientId, expiresIn, renewable } = access;
  const { name: provider, allergies = false, dispenses = false } = registration;
  return { id, provider, base, patientId, allergies, dispenses, expiresIn, renewable };
}

/** Does nothing unless this browser holds the connection's key. */
export async function endConnection(c: AppContext, id: string): Promise<void> {
  const key = isConnectionId(id) && readCookie(c, id);
  if (!key) return;
  await storeOf(c, id).signOut(key);
  removeCookie(c, id);
}

/** Ends every connection and launch of this browser. One that fails is thrown once the others have ended. */
export async function endAllConnections(c: AppContext): Promise<void> {
  const ids = cookieNames(c).filter(isConnectionId);
  if (ids.length > MAX_CONNECTIONS) throw new RangeError('There are too many cookies.');
  const results = await Promise.allSettled(ids.map((id) => endConnection(c, id)));
  const failed = results.find((result) => result.status === 'rejected');
  if (failed) throw failed.reason;
}
