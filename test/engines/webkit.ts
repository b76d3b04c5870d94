/** WebKitGTK, over WebDriver. It has Safari's engine but no headless mode, so it draws on Xvfb. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { vi } from 'vitest';
import { findProgram, isolate, PHONE, startDeadEnd, type Engine } from './engine.ts';

/** The key under which WebDriver gives an element's id. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const TIMEOUT_MS = 60_000;
const START_TIMEOUT_MS = 30_000;
const MOST_STARTS = 5;

/** The kernel ends the program with this process, even when that is killed before it can clean up. */
function startProgram(path: string, args: string[], env: NodeJS.ProcessEnv) {
  const setpriv = findProgram('setpriv', 'util-linux');
  const child = spawn(setpriv, ['--pdeathsig', 'TERM', path, ...args], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  child.stderr.pipe(process.stderr);
  return child;
}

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

/** With its usual buttons, the browser's window cannot be as narrow as a phone. */
function narrowToolbar(home: string) {
  const folder = join(home, '.config/gtk-3.0');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'gtk.css'), 'button, entry { min-width: 0; padding: 0; }');
}

async function request(method: string, url: string, body?: object, timeout = TIMEOUT_MS) {
  const response = await fetch(url, {
    method,
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(timeout),
  }).catch((cause) => {
    throw new Error(`${method} ${url} got no answer.`, { cause });
  });
  const { value } = (await response.json()) as { value: any };
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}. ${value.message}`);
  return value;
}

async function startOnce(driverPath: string, xvfbPath: string): Promise<Engine> {
  await using starting = new AsyncDisposableStack();
  const { env, proxyPort } = starting.adopt(await isolate(), (isolation) => isolation.close());

  narrowToolbar(env.HOME);

  // Should the browser not close when asked, it ends with its display.
  const xvfb = startProgram(xvfbPath, ['-displayfd', '1', '-nolisten', 'tcp', '-noreset'], env);
  starting.adopt(xvfb, stop);
  const DISPLAY = await displayOf(xvfb);

  const port = await freePort();
  const driver = startProgram(driverPath, ['--host=127.0.0.1', `--port=${port}`], {
    ...env,
    DISPLAY,
    // Without a graphics card, compositing only costs time.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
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
  const wanted = { capabilities: { alwaysMatch: { proxy } } };
  const { sessionId } = await request('POST', `${driverUrl}/session`, wanted, START_TIMEOUT_MS);
  const session = `${driverUrl}/session/${sessionId}`;
  starting.defer(() => request('DELETE', session));

  const post = (path: string, body = {}) => request('POST', `${session}/${path}`, body);
  const element = async (selector: string) =>
    `element/${(await post('element', { using: 'css selector', value: selector }))[ELEMENT]}`;
  await post('window/rect', PHONE);

  const started = starting.move();
  return {
    goto: (url) => post('url', { url }),
    evaluate: (script, argument = '') =>
      post('execute/sync', { script: `return (${script})(arguments[0])`, args: [argument] }),
    click: async (selector) => post(`${await element(selector)}/click`),
    chooseFile: async (selector, path) => post(`${await element(selector)}/value`, { text: path }),
    close: () => started.disposeAsync(),
  };
}

/** Now and then the browser dies as it starts, and the driver never answers. Only the start is retried, never a test. */
export async function startWebKit() {
  const driverPath = findProgram('WebKitWebDriver', 'webkit2gtk-driver');
  const xvfbPath = findProgram('Xvfb', 'xvfb');
  for (let starts = 1; ; starts++) {
    try {
      return await startOnce(driverPath, xvfbPath);
    } catch (cause) {
      if (starts === MOST_STARTS) throw new Error('WebKit did not start.', { cause });
      console.warn(`Starting WebKit again. ${cause}`);
    }
  }
}
