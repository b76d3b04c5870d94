/** Firefox, over WebDriver BiDi. */
import puppeteer from 'puppeteer-core';
import { findProgram, isolate, PHONE, type Engine } from './engine.ts';

const TIMEOUT_MS = 120_000;

/** Puppeteer's own profile already turns off updates and reports. */
const offline = (proxyPort: number) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  // Firefox would retry its own requests without the proxy.
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
});

export async function startFirefox() {
  const executablePath = findProgram('firefox-esr', 'firefox-esr');
  await using starting = new AsyncDisposableStack();
  const { env, proxyPort } = starting.adopt(await isolate(), (isolation) => isolation.close());
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    env,
    extraPrefsFirefox: offline(proxyPort),
    defaultViewport: PHONE,
    timeout: TIMEOUT_MS,
  });
  starting.defer(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(TIMEOUT_MS);

  const started = starting.move();
  const engine: Engine = {
    goto: (url) => page.goto(url),
    evaluate: (script, argument = '') => page.evaluate(script, argument),
    click: (selector) => page.click(selector),
    chooseFile: async (selector, path) =>
      (await (await page.$(selector))!.toElement('input')).uploadFile(path),
    close: () => started.disposeAsync(),
  };
  return { ...engine, page };
}
