import type { ConnectionStatus } from '../../src/contract/index.ts';
import { ask, connectionUrl } from './edge.ts';
import type { Connection } from './fetched.ts';

/** Tells this browser's other tabs of a sign-out. Nothing else is ever sent on it. */
const SIGN_OUT_CHANNEL = 'sign-out';

export class ConnectionError extends Error {
  readonly code: 'expired' | 'failed';

  constructor(code: 'expired' | 'failed', cause?: unknown) {
    super(code, { cause });
    this.code = code;
  }
}

export function connectionIdIn(pathname: string): string | undefined {
  return /^\/c\/([\w-]+)\/?$/.exec(pathname)?.[1];
}

/** The edge gives a duration, since this device's clock may be wrong. */
function toConnection({ expiresIn, ...status }: ConnectionStatus): Connection {
  return { ...status, expiresAt: Date.now() + expiresIn };
}

/** The edge writes the connection into the page that it serves, which saves a round trip. */
function servedStatus(): ConnectionStatus | undefined {
  const { connection } = document.documentElement.dataset;
  return connection ? JSON.parse(connection) : undefined;
}

export const servedConnectionId = (): string | undefined => servedStatus()?.id;

export async function openConnection(id: string): Promise<Connection> {
  const served = servedStatus();
  if (served?.id !== id) return stayConnected(id);
  delete document.documentElement.dataset.connection;
  return toConnection(served);
}

/** Any use of a connection postpones its idle expiry. */
export async function stayConnected(id: string): Promise<Connection> {
  const answer = await ask<ConnectionStatus>(connectionUrl(id));
  if ('failure' in answer)
    throw new ConnectionError(answer.failure === 'expired' ? 'expired' : 'failed', answer);
  return toConnection(answer);
}

/** Ends one connection and leaves the others. Rejects when it may still be open. */
export async function endConnection(id: string): Promise<void> {
  const response = await fetch(connectionUrl(id), { method: 'DELETE', keepalive: true }).catch(
    (error) => {
      throw new ConnectionError('failed', error);
    },
  );
  if (!response.ok) throw new ConnectionError('failed', response.status);
}

/** Ends every connection of this browser, and tells each tab. Rejects when one may still be open. */
export async function signOut(): Promise<void> {
  await endConnection('all');
  const channel = new BroadcastChannel(SIGN_OUT_CHANNEL);
  channel.postMessage(null);
  channel.close();
}

/** Listens for a sign-out in any tab, this one included. Returns the way to stop. */
export function onSignOut(listener: () => void): () => void {
  const channel = new BroadcastChannel(SIGN_OUT_CHANNEL);
  channel.onmessage = listener;
  return () => channel.close();
}
