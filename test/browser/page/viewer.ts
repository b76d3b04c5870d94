/** The demo that the page tests share, a browser for one test file, and fresh pages for its tests. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type Axe from 'axe-core';
import type { BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, expect, inject } from 'vitest';
import { launchTestBrowser } from '../test-browser.ts';

export const PHONE = { width: 320, height: 640 };

/** What shows that a view has been drawn. */
export const VIEWS = {
  list: '[data-list]',
  today: 'input[type=date]',
  timeline: 'button[aria-pressed]',
  sheet: '[data-view] table',
  download: '[data-view=download] h3',
};

export const loaded = (page: Page) => page.locator('main[aria-busy="false"]').waitFor();
export const textOf = async (page: Page, selector: string) =>
  (await page.locator(selector).allInnerTexts()).join('\n');

/** For what the page does by itself, in its own time. */
export const soon = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 20_000 });

export async function showView(page: Page, view: keyof typeof VIEWS) {
  await page.locator(`nav a[href="#${view}"]`).click();
  await page.locator(VIEWS[view]).first().waitFor();
}

const AXE = await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
declare const axe: typeof Axe;

/** Axe goes in once a document, and only violations come out: its report of what passed takes seconds to make and send. */
export async function violationsOn(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  return page.evaluate(async () => {
    const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
    const { violations } = await axe.run({ runOnly, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
}

export function asFile(name: string, content: unknown) {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  return { name, mimeType: 'application/json', buffer: Buffer.from(text) };
}

export async function download(page: Page, button: string) {
  await showView(page, 'download');
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  return asFile(file.suggestedFilename(), await readFile(await file.path(), 'utf8'));
}

export async function asPdf(page: Page, format = 'A4') {
  // The sheet is downloaded shortly after the list shows.
  await page.waitForFunction(
    () => dispatchEvent(new Event('beforeprint')) && document.querySelector('.paper-only'),
  );
  return new Uint8Array(await page.pdf({ format }));
}

/** From an open list, signs in at a further provider of the sandbox. */
export async function addProvider(page: Page, provider: string, person = 'Margaret') {
  await page.locator('[data-action=add-source]').click();
  await page.getByRole('link', { name: provider }).click();
  await page.getByRole('radio', { name: person }).check();
  await page.getByRole('button', { name: 'Allow' }).click();
}

export async function confirmPerson(page: Page) {
  await page.locator('[data-action=confirm-person]').click();
  await page.locator('nav').waitFor();
}

const { url, sandboxUrl } = inject('demo');

/** The demo runs in another process, so a launch starts at its portal. */
const demo = {
  url,
  launchUrl: (patient: string, endpoint = 'r4') => `${sandboxUrl}/${endpoint}/launch/${patient}`,
};

export async function useViewer() {
  const browser = await launchTestBrowser();
  const contexts: BrowserContext[] = [];
  const errors: string[] = [];

  afterAll(() => browser.close());
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });

  async function newPage(settings?: BrowserContextOptions) {
    const context = await browser.newContext({ locale: 'en-GB', ...settings });
    contexts.push(context);
    const page = await context.newPage();
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on(
      'console',
      (message) => /Content.Security.Policy/i.test(message.text()) && errors.push(message.text()),
    );
    return page;
  }

  async function visit(url: string, settings?: BrowserContextOptions) {
    const page = await newPage(settings);
    await page.goto(url);
    await loaded(page);
    return page;
  }

  async function openFile(content: unknown, settings?: BrowserContextOptions) {
    const page = await visit(demo.url, settings);
    await page.setInputFiles('input[type=file]', asFile('chart.json', content));
    await page.locator('nav').waitFor();
    return page;
  }

  const launch = (patient: string, settings?: BrowserContextOptions) =>
    visit(demo.launchUrl(patient), settings);
  return { demo, newPage, visit, launch, openFile };
}
