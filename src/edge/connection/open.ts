import { base64url } from 'jose';
import type { ConnectionStatus } from '../../contract/index.ts';
import { baseOf } from '../base/index.ts';
import { registryOf } from '../providers/index.ts';
import type { Registration } from '../registrations/index.ts';
import { readCookie } from './cookie.ts';
import type { AppContext } from './env.ts';
import type { Access } from './grant.ts';
import type { ConnectionStore } from './store.ts';

export interface OpenConnection {
  readonly id: string;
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

export function isConnectionId(id: string | undefined): id is string {
  return /^[\w-]{24}$/.test(id ?? '');
}

/** The connection that the address names, if this browser holds its key and its EHR is still registered. */
export async function openConnection(c: AppContext): Promise<OpenConnection | undefined> {
  const id = c.req.param('id');
  const key = isConnectionId(id) && readCookie(c, id);
  if (!id || !key) return undefined;
  const store = storeOf(c, id);
  const access = await store.use(key);
  const registration = registryOf(c.env).find(access?.iss);
  if (!access || !registration) return undefined;
  c.set('registration', registration);
  let renewing: Promise<Access | undefined> | undefined;
  const renew = (): Promise<Access | undefined> => (renewing ??= store.use(key, access.token));
  return { id, registration, base: baseOf(registration.iss), access, renew };
}

export function statusOf({ id, registration, base, access }: OpenConnection): ConnectionStatus {
  const { patientId, expiresIn, renewable } = access;
  const allergies = registration.allergies ?? false;
  return { id, provider: registration.name, base, patientId, allergies, expiresIn, renewable };
}
