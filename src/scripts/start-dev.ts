import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { unstable_startWorker } from 'wrangler';
import { copyStaticFiles } from '../cli/index.ts';
import { PROVIDERS_PATH } from '../contract/index.ts';
import { tableOf } from '../edge/registrations/index.ts';
import { startSandbox, type Sandbox } from '../sandbox/index.ts';

/** What Vite passes on. `/assets` is the built page, with which the Worker explains a failed launch. */
const WORKER_PATHS = [
  '/launch',
  '/callback',
  '/api/',
  '/health',
  '/.well-known/',
  '/assets/',
  PROVIDERS_PATH,
];

export interface Dev {
  /** The page from Vite, which updates as its source changes. */
  readonly url: string;
  /** The Worker as wrangler.toml describes it, rebuilt as its source changes, with the built page. */
  readonly workerUrl: string;
  readonly sandbox: Sandbox;
  close(): Promise<void>;
}

export async function startDev(port: number): Promise<Dev> {
  const sandbox = await startSandbox();
  const assets = mkdtempSync(join(tmpdir(), 'medlist-'));
  copyStaticFiles(assets, sandbox.registrations);
  const worker = await unstable_startWorker({
    config: 'wrangler.toml',
    assets,
    bindings: { EHRS: { type: 'plain_text', value: tableOf(sandbox.registrations) } },
    dev: {
      server: { hostname: '127.0.0.1', port: 0 },
      inspector: false,
      persist: false,
      watch: true,
    },
  });
  const workerUrl = (await worker.url).origin;
  // The Host header stays Vite's, so that the Worker's redirect URI leads back through Vite.
  const proxy = Object.fromEntries(
    WORKER_PATHS.map((path) => [path, { target: workerUrl, changeOrigin: false }]),
  );
  const page = await (await createServer({ server: { host: '127.0.0.1', port, proxy } })).listen();
  const url = new URL(String(page.resolvedUrls?.local[0])).origin;
  sandbox.admit(url);
  return {
    url,
    workerUrl,
    sandbox,
    async close() {
      await Promise.all([page.close(), worker.dispose(), sandbox.close()]);
      rmSync(assets, { recursive: true, force: true });
    },
  };
}
