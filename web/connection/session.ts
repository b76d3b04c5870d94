import type { ConnectionStatus } from '../../src/contract/index.ts';
import { ask, connectionUrl } from './edge.ts';
import type { Connection } from './fetched.ts';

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
export async function openConnection(id: string): Promise<Connection> {
  const { dataset } = document.documentElement;
  const served = dataset.connection && (JSON.parse(dataset.connection) as ConnectionStatus);
  delete dataset.connection;
  return served && served.id === id ? toConnection(served) : stayConnected(id);
}

/** Any use of a connection postpones its idle expiry. */
export async function stayConnected(id: string): Promise<Connection> {
  const answer = await ask<ConnectionStatus>(connectionUrl(id));
  if ('failure' in answer)
    throw new ConnectionError(answer.failure === 'expired' ? 'expired' : 'failed', answer);
  return toConnection(answer);
}

/** Rejects when the connection may still be open. */
export async function signOut(id: string): Promise<void> {
  const response = await fetch(connectionUrl(id), { method: 'DELETE', keepalive: true }).catch(
    (error) => {
      throw new ConnectionError('failed', error);
    },
  );
  if (!response.ok) throw new ConnectionError('failed', response.status);
}
