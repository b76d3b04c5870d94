/** WebKitGTK, over WebDriver. It has Safari's engine but no headless mode, so it draws on Xvfb. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { vi } from 'vitest';
import { findProgram, isolate, PHONE, startDeadEnd, type Engine } from './engine.ts';

/** The key under which WebDriver gives an element's id. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const TIMEOUT_MS = 120_000;

async function stop(child: ChildProcess) {
  if (child.kill()) await once(child, 'exit');
}

/** Xvfb picks a free display, and prints its number once it is ready. */
async function displayOf(xvfb: ChildProcess) {
  for await (const number of createInterface(xvfb.stdout!)) return `:${number}`;
  throw new Error('Xvfb ended before it had a display.');
}

/** The driver cannot pick a port and say which. */
async function freePort() {
  const { port, close } = await startDeadEnd();
  await close();
  return port;
}

async function request(method: string, url: string, body?: object) {
  const response = await fetch(url, {
    method,
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const { value } = (await response.json()) as { value: any };
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}. ${value.message}`);
  return value;
}

export async function startWebKit() {
  const driverPath = findProgram('WebKitWebDriver', 'webkit2gtk-driver');
  const xvfbPath = findProgram('Xvfb', 'xvfb');
  await using starting = new AsyncDisposableStack();
  const { env, proxyPort } = starting.adopt(await isolate(), (isolation) => isolation.close());

  // Should the browser not close when asked, it ends with its display.
  const xvfb = spawn(xvfbPath, ['-displayfd', '1', '-nolisten', 'tcp', '-noreset'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  starting.adopt(xvfb, stop);
  const DISPLAY = await displayOf(xvfb);

  const port = await freePort();
  const driver = spawn(driverPath, ['--host=127.0.0.1', `--port=${port}`], {
    // Without a graphics card, compositing only costs time.
    env: { ...env, DISPLAY, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  starting.adopt(driver, stop);
  const driverUrl = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => request('GET', `${driverUrl}/status`), TIMEOUT_MS);

  const nowhere = `127.0.0.1:${proxyPort}`;
  const proxy = {
    proxyType: 'manual',
    httpProxy: nowhere,
    sslProxy: nowhere,
    noProxy: ['127.0.0.1', 'localhost'],
  };
  const { sessionId } = await request('POST', `${driverUrl}/session`, {
    capabilities: { alwaysMatch: { proxy } },
  });
  const session = `${driverUrl}/session/${sessionId}`;
  starting.defer(() => request('DELETE', session));

  const post = (path: string, body = {}) => request('POST', `${session}/${path}`, body);
  const element = async (selector: string) =>
    `element/${(await post('element', { using: 'css selector', value: selector }))[ELEMENT]}`;
  await post('window/rect', PHONE);

  const started = starting.move();
  const engine: Engine = {
    goto: (url) => post('url', { url }),
    evaluate: (script, argument = '') =>
      post('execute/sync', { script: `return (${script})(arguments[0])`, args: [argument] }),
    click: async (selector) => post(`${await element(selector)}/click`),
    chooseFile: async (selector, path) => post(`${await element(selector)}/value`, { text: path }),
    close: () => started.disposeAsync(),
  };
  return { ...engine, session };
}
