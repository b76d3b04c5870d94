/** What the scenario asks of a browser, and what both browsers are started with. */
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export const PHONE = { width: 390, height: 844 };

/** Nothing here waits for an element: the scenario does. */
export interface Engine {
  goto(url: string): Promise<unknown>;
  /** `script` runs in the page, so it can use nothing of the file that it stands in. */
  evaluate<T>(script: (argument: string) => T, argument?: string): Promise<T>;
  click(selector: string): Promise<unknown>;
  chooseFile(selector: string, path: string): Promise<unknown>;
  close(): Promise<void>;
}

export function findProgram(name: string, debianPackage: string): string {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const path = folders.map((folder) => join(folder, name)).find(existsSync);
  if (path) return path;
  throw new Error(
    `${name} is not on the PATH. Install Debian's ${debianPackage}, or run .ci/install-browsers as root.`,
  );
}

/** A server on a free port of loopback that hangs up on everyone. */
export async function startDeadEnd() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close: () => server[Symbol.asyncDispose](),
  };
}

/** Keeps a browser from the user's files and desktop, and gives it a proxy that leads nowhere. */
export async function isolate() {
  const home = mkdtempSync(join(tmpdir(), 'medlist-engine-'));
  const proxy = await startDeadEnd();
  return {
    proxyPort: proxy.port,
    env: {
      PATH: process.env.PATH,
      HOME: home,
      TMPDIR: home,
      XDG_RUNTIME_DIR: home,
      LANG: 'C.UTF-8',
      // The browser's day must be the sandbox's.
      TZ: Intl.DateTimeFormat().resolvedOptions().timeZone,
      // Otherwise GTK starts a message bus and its services, which outlive the browser.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      GSETTINGS_BACKEND: 'memory',
      NO_AT_BRIDGE: '1',
    },
    async close() {
      await proxy.close();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
