import type { BrowserContext, Page } from 'playwright-core';
import { afterAll, afterEach, beforeEach, describe, expect, it } from 'vitest';
import { startDemo } from '../../src/cli/start-demo.ts';
import { ENDPOINTS } from '../../src/sandbox/endpoints.ts';
import { listsShown, MARGARET } from './lists-shown.ts';
import { launchTestBrowser } from './test-browser.ts';

const NO_FRAMES = {
  id: 'noframes',
  name: 'No frames',
  version: 'r4',
  registration: { newTab: true },
} as const;

const ONLY_V1 = {
  id: 'onlyv1',
  name: 'Advertises v2, takes v1',
  version: 'r4',
  behaviour: { acceptedScopes: ['v1'], rejectsUnknownScopes: true },
} as const;

// The sandbox is another site than the viewer, and third-party cookies are blocked.
const demo = await startDemo({
  hostname: 'localhost',
  endpoints: [...ENDPOINTS, NO_FRAMES, ONLY_V1],
});
const browser = await launchTestBrowser('--test-third-party-cookie-phaseout');
afterAll(() => Promise.all([browser.close(), demo.close()]));

let context: BrowserContext;
let page: Page;
beforeEach(async () => {
  context = await browser.newContext({ locale: 'en-GB' });
  page = await context.newPage();
});
afterEach(() => context.close());

async function signIn(decision: string, untick?: string) {
  await page.goto(demo.standaloneUrl());
  if (untick) await page.getByLabel(untick, { exact: true }).uncheck();
  await page.getByRole('button', { name: decision }).click();
  return listsShown(page);
}

async function frameOf(path: string) {
  await page.goto(demo.sandboxUrl + path);
  return (await (await page.locator('iframe').elementHandle())!.contentFrame())!;
}

describe('an EHR launch', () => {
  it('from the portal shows the right lists, with each request made once and none elsewhere', async () => {
    const [requests, violations]: [string[], string[]] = [[], []];
    page.on('request', (request) => requests.push(request.url()));
    page.on(
      'console',
      (message) =>
        /Content.Security.Policy/i.test(message.text()) && violations.push(message.text()),
    );
    await page.goto(demo.sandboxUrl);
    await page.getByRole('link', { name: 'Margaret Ellison', exact: true }).first().click();

    expect(await listsShown(page)).toEqual(MARGARET);
    expect(page.url()).toMatch(/\/c\/[\w-]{24}$/);
    const reads = requests.filter((url) => url.includes('/api/'));
    expect(reads).toEqual([...new Set(reads)]);
    expect(new Set(requests.map((url) => new URL(url).origin))).toEqual(
      new Set([demo.url, demo.sandboxUrl]),
    );
    expect(violations).toEqual([]);
    expect(await page.evaluate(() => [document.cookie, sessionStorage.length])).toEqual(['', 0]);
  });

  it.each([
    [
      'lukas',
      'STU3',
      { patient: 'Lukas Brenner', active: ['Ibuprofen', 'L-Thyroxin', 'Pantoprazol'] },
    ],
    ['noor', 'R5', { patient: 'Noor Visser', active: ['Basal'] }],
  ])('of %s at the %s endpoint shows the right lists', async (patient, _, expected) => {
    await page.goto(demo.launchUrl(patient));
    expect(await listsShown(page)).toMatchObject({ ...expected, notices: [] });
  });

  it.each(['epic', 'oracle', 'athena', 'ecw'])(
    'at the %s-like endpoint gives a list without an alarm',
    async (id) => {
      await page.goto(demo.launchUrl('margaret', id));
      const { active, avoid, notices } = await listsShown(page);
      expect([active, avoid]).toEqual([
        MARGARET.active
          .filter((name) => name !== 'Vitamin')
          .concat('Omeprazole')
          .sort(),
        ['Ibuprofen'],
      ]);
      expect(new Set(notices)).toEqual(
        new Set(id === 'epic' ? ['not-offered', 'server-note'] : ['not-offered']),
      );
    },
  );

  it('finds the scopes that a server takes, in more tries than a browser follows redirects', async () => {
    await page.goto(demo.launchUrl('margaret', 'onlyv1'), { waitUntil: 'commit' });
    await page.waitForURL('**/c/*');
    expect(await listsShown(page)).toEqual(MARGARET);
  });

  it('at a failing server shows what arrived, says that it is not all, and offers a new try', async () => {
    await page.goto(demo.launchUrl('margaret', 'failing'));
    expect((await listsShown(page)).notices).toContain('incomplete');
    expect(await page.locator('section[data-list] article').count()).toBeGreaterThan(0);
    expect(await page.getByRole('button', { name: 'Try again' }).isVisible()).toBe(true);
  });
});

describe('a standalone launch', () => {
  it('from the start page shows the right lists after sign-in and consent', async () => {
    await page.goto(demo.url);
    await page
      .locator(`a[href="/launch?iss=${encodeURIComponent(`${demo.sandboxUrl}/r4/fhir`)}"]`)
      .click();
    await page.getByLabel('Margaret Ellison').check();
    await page.getByRole('button', { name: 'Allow' }).click();
    expect(await listsShown(page)).toEqual(MARGARET);
  });

  it('from the start page downloads nothing again for the first list', async () => {
    await page.goto(demo.url);
    await page.getByRole('link', { name: 'Riverside General Hospital' }).click();
    await page.getByRole('button', { name: 'Allow' }).click();
    expect(await listsShown(page)).toMatchObject({
      patient: 'Margaret Ellison',
      active: ['ELIQUIS', 'sulfamethoxazole-trimethoprim'],
      notices: [],
    });
    const downloaded = await page.evaluate(() =>
      (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
        .filter(({ name }) => /assets\/((index|first|style)-|.*\.json$)/.test(name))
        .map(({ transferSize }) => transferSize),
    );
    expect(new Set(downloaded)).toEqual(new Set([0]));
  });

  it('that is denied says so', async () => {
    expect(await signIn('Deny')).toMatchObject({ active: [], notices: ['access-denied'] });
  });

  it('with less than was asked for says that the list is not whole', async () => {
    const { active, notices } = await signIn('Allow', 'MedicationStatement');
    expect([active.includes('Apixaban'), active.includes('Vitamin'), notices]).toEqual([
      true,
      false,
      ['incomplete'],
    ]);
  });
});

describe('a connection', () => {
  it('stays with its tab when another patient is launched, and signing out clears every tab', async () => {
    const second = await context.newPage();
    await page.goto(demo.launchUrl('margaret'));
    await second.goto(demo.launchUrl('sam'));
    await page.reload();
    expect(await listsShown(page)).toEqual(MARGARET);
    expect(await listsShown(second)).toMatchObject({ patient: 'Sam Whitfield', active: [] });

    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.locator('[data-notice="signed-out"]').waitFor();
    await second.locator('[data-notice="signed-out"]').waitFor();
    expect(await second.content()).not.toContain('Whitfield');
    await Promise.all([page.reload(), second.reload()]);
    for (const tab of [page, second])
      expect(await listsShown(tab)).toMatchObject({ active: [], notices: ['expired'] });
  });

  it('that came earlier in the same tab does not open with Back after signing out', async () => {
    await page.goto(demo.launchUrl('margaret'));
    await listsShown(page);
    await page.goto(demo.launchUrl('sam'));
    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.locator('[data-notice="signed-out"]').waitFor();
    await page.goBack();
    expect(await listsShown(page)).toMatchObject({ active: [], notices: ['expired'] });
  });

  it('is checked again when Back brings its page out of memory', async () => {
    await page.goto(demo.launchUrl('margaret'));
    await listsShown(page);
    await context.clearCookies();
    await page.evaluate(() =>
      dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })),
    );
    await page.locator('[data-notice="expired"]').waitFor();
    expect(await page.content()).not.toContain('Apixaban');
  });

  it('opens nothing in another browser', async () => {
    await page.goto(demo.launchUrl('margaret'));
    const stranger = await browser.newPage();
    await stranger.goto(page.url());
    expect(await listsShown(stranger)).toMatchObject({ active: [], notices: ['expired'] });
    expect(await stranger.content()).not.toMatch(/margaret/i);
    await stranger.close();
  });
});

describe("in an EHR's frame, with third-party cookies blocked", () => {
  it('a launch works', async () => {
    const frame = await frameOf('/r4/frame/margaret');
    expect(await listsShown(frame)).toEqual(MARGARET);
    const unpartitioned = await frame.evaluate(
      () => ((document.cookie = 'a=1; SameSite=None; Secure'), document.cookie),
    );
    expect(unpartitioned).toBe('');
  });

  it('the pages without a record show too, and the start page opens no file there', async () => {
    const frame = await frameOf('/r4/frame/margaret');
    await frame.getByRole('button', { name: 'Sign out' }).click();
    await frame.locator('[data-notice="signed-out"]').waitFor();
    await frame.goto(frame.url());
    expect((await listsShown(frame)).notices).toEqual(['expired']);
    await frame.goto(`${demo.url}/launch?iss=https://unknown.example`);
    expect((await listsShown(frame)).notices).toEqual(['unknown-provider']);
    await frame.locator('a[href="/"]').click();
    await frame.getByRole('link', { name: 'Open in a new tab' }).waitFor();
    expect(await frame.locator('input[type=file]').count()).toBe(0);
  });

  it('the way out is a new tab, with the same patient', async () => {
    const frame = await frameOf('/noframes/frame/margaret');
    const [tab] = await Promise.all([
      context.waitForEvent('page'),
      frame.locator('a[target="_blank"]').click(),
    ]);
    expect(await listsShown(tab)).toEqual(MARGARET);
  });

  it('another site cannot show the page', async () => {
    const otherSite = demo.sandboxUrl.replace('localhost', '127.0.0.1');
    const refusal = page.waitForEvent('console', (message) =>
      message.text().includes('frame-ancestors'),
    );
    await page.goto(`${otherSite}/noframes/frame/margaret`);
    await refusal;
    expect(await page.frames()[1]!.locator('main[aria-busy]').count()).toBe(0);
  });
});
