import { expect, it, onTestFinished, vi } from 'vitest';
import { listsShown, MARGARET } from './lists-shown.ts';
import { launchTestBrowser } from './test-browser.ts';

it('launches through Vite, and straight at the Worker as wrangler runs wrangler.toml', async () => {
  process.loadEnvFile('src/scripts/wrangler.env');
  vi.stubEnv('WRANGLER_LOG', 'error');
  const { startDev } = await import('../../src/scripts/start-dev.ts');
  const [dev, browser] = await Promise.all([startDev(0), launchTestBrowser()]);
  onTestFinished(async () => void (await Promise.all([browser.close(), dev.close()])));
  const page = await browser.newPage({ locale: 'en-GB' });
  page.setDefaultTimeout(90_000);

  await page.goto(dev.sandbox.launchUrl('margaret'));
  expect(await listsShown(page)).toEqual(MARGARET);
  expect(await page.locator('script[src="/@vite/client"]').count()).toBe(1);

  expect(await (await fetch(`${dev.url}/providers.json`)).text()).toContain(dev.sandbox.url);

  // Another endpoint, as the first has remembered Vite's redirect URI.
  dev.sandbox.admit(dev.workerUrl);
  await page.goto(dev.sandbox.launchUrl('margaret', 'epic'));
  expect((await listsShown(page)).avoid).toEqual(MARGARET.avoid);
  const start = await page.goto(dev.workerUrl);
  expect(start!.headers()).toMatchObject({
    'cache-control': 'no-store',
    'referrer-policy': 'no-referrer',
  });
}, 180_000);
