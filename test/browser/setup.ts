/** Vitest's global setup for the browser tests: what is done once, before their files run side by side. */
import { chromium } from 'playwright-core';
import type { TestProject } from 'vitest/node';
import { startDemo } from '../../src/cli/start-demo.ts';
import { ensureChromium } from './harness.ts';

declare module 'vitest' {
  interface ProvidedContext {
    chromiumArgs: string[];
    demo: { url: string; sandboxUrl: string };
  }
}

/** For each context Chromium loads its address bar's popups, over a second of CPU, and starts a spare process. */
const UNUSED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'SpareRendererForSitePerProcess',
];

/** Chromium heeds only the last `--disable-features`, so ours has to repeat Playwright's. */
async function withoutUnusedFeatures(): Promise<string> {
  const server = await chromium.launchServer({
    executablePath: ensureChromium(),
    host: '127.0.0.1',
  });
  const playwrights = server
    .process()
    .spawnargs.find((arg) => arg.startsWith('--disable-features='));
  await server.close();
  return [playwrights ?? '--disable-features=', ...UNUSED_FEATURES].join(',');
}

export async function setup(project: TestProject) {
  project.provide('chromiumArgs', [await withoutUnusedFeatures()]);
  // All page tests launch from one address, far more often than a patient may.
  const { url, sandboxUrl, close } = await startDemo({ launchesPerMinute: 10_000 });
  project.provide('demo', { url, sandboxUrl });
  return close;
}
