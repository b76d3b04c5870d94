import { setTimeout } from 'node:timers/promises';
import { CommandError } from './command-error.ts';

export const DEFAULT_PORT = 8787;

export function parsePort(text: string | undefined): number {
  if (text === undefined) return DEFAULT_PORT;
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) {
    throw new CommandError(`--port must be a number from 0 to 65535, not "${text}".`);
  }
  return Number(text);
}

interface Running {
  readonly ended?: Promise<void>;
  close(): Promise<void>;
}

/** Keeps a server up until Ctrl-C, a kill or a closed terminal, and takes it down even if that comes while it starts. */
export async function runInForeground<T extends Running>(
  start: () => Promise<T>,
  greet: (server: T) => string,
): Promise<number> {
  const stopped = new Promise<'stopped'>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
      process.on(signal, () => resolve('stopped'));
  });
  const server = await start();
  console.log(`${greet(server)}\n\nPress Ctrl-C to stop.`);
  // Ctrl-C reaches workerd too, which may end a moment before this process hears of it.
  const crashed = server.ended?.then(() => setTimeout(200, 'crashed'));
  const cause = await Promise.race([stopped, crashed ?? stopped]);
  await server.close();
  if (cause === 'crashed') throw new CommandError('workerd ended unexpectedly.');
  return 0;
}
