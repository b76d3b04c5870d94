import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { listsShown, MARGARET } from '../lists-shown.ts';
import { loaded, PHONE, soon, textOf, useViewer, violationsOn } from './viewer.ts';

const { demo, newPage, launch } = await useViewer();

const REQUESTS = '**/pages/MedicationRequest*';

async function launchWith(prepare: (page: Page) => Promise<unknown>) {
  const page = await newPage({ viewport: PHONE });
  await prepare(page);
  await page.goto(demo.launchUrl('margaret'));
  return page;
}

async function tryAgain(page: Page) {
  const asked = page.waitForRequest('**/fhir/Patient');
  await page.getByRole('button', { name: 'Try again' }).click();
  await asked;
  return listsShown(page);
}

describe('loading', () => {
  it('shows progress and no list while a page is on its way', async () => {
    const { promise: released, resolve: release } = Promise.withResolvers<undefined>();
    const page = await launchWith((one) =>
      one.route(REQUESTS, (route) => released.then(() => route.continue())),
    );
    await soon(() => textOf(page, 'main[aria-busy="true"]')).toMatch(/Records so far: [1-9]/);
    expect(await page.locator('article').count()).toBe(0);
    expect(await violationsOn(page)).toEqual([]);
    // The made-up chart that is rehearsed meanwhile leaves no trace.
    expect(await page.content()).not.toContain('Rehearsal');
    expect(await page.title()).toBe('Medlist');
    release(undefined);
    expect(await listsShown(page)).toEqual(MARGARET);
  });

  it('an empty chart is not a failure', async () => {
    const page = await launch('sam');
    expect(await textOf(page, '[data-list=active]')).toContain('No medicines are on record');
    expect(await page.locator('[data-notice]').count()).toBe(0);
  });

  it('a failure is not an empty chart, and a second try can mend it', async () => {
    const page = await launchWith((one) =>
      one.route('**/pages/Medication*', (route) => route.abort()),
    );
    await loaded(page);
    expect(await textOf(page, '[data-notice=incomplete]')).toContain(
      'We could not get your medicines',
    );
    expect(await textOf(page, 'main')).not.toMatch(/(No medicines are|Nothing) on record/);
    await page.unrouteAll();
    expect(await tryAgain(page)).toEqual(MARGARET);
  });

  it('a second try that goes worse keeps what the first brought', async () => {
    const page = await launchWith((one) =>
      one.route('**/pages/MedicationStatement', (route) => route.abort()),
    );
    const first = await listsShown(page);
    await page.route(REQUESTS, (route) => route.abort());
    expect(first.active).toContain('Apixaban');
    expect(await tryAgain(page)).toEqual({ ...first, notices: ['incomplete'] });
  });

  it('fills that do not come get a quiet line, and leave the list whole', async () => {
    const page = await launchWith((one) =>
      one.route('**/pages/MedicationDispense', (route) => route.abort()),
    );
    expect(await listsShown(page)).toEqual({ ...MARGARET, notices: ['not-offered'] });
    expect(await textOf(page, '[data-notice]')).toContain('what your pharmacy gave you');
  });

  it('a view that cannot be downloaded says so', async () => {
    const page = await launchWith((one) =>
      one.route('**/assets/today-*', (route) => route.abort()),
    );
    await loaded(page);
    // The page reports the failed download, which would otherwise count as a fault of its own.
    await page.evaluate(() =>
      addEventListener(
        'error',
        (event) => event.message.includes('/today-') && event.preventDefault(),
      ),
    );
    await page.getByRole('link', { name: 'Today' }).click();
    await soon(() => textOf(page, '[role=alert]')).toContain('did not load');
  });

  it.each(['first', 'app'])(
    'no list shows when the file "%s" cannot be downloaded',
    async (name) => {
      const page = await launchWith(async (one) => {
        // The page reports the failed download, which would otherwise count as a fault of its own.
        await one.addInitScript(() =>
          addEventListener(
            'error',
            (event) => event.message.includes('Failed to fetch') && event.preventDefault(),
          ),
        );
        await one.route(`**/assets/${name}-*`, (route) => route.abort());
      });
      await loaded(page);
      expect(await textOf(page, '[data-notice=incomplete]')).toContain('did not load');
      expect(await page.locator('article').count()).toBe(0);
    },
  );
});

describe('a connection', () => {
  it('warns before it ends, can be kept, and then takes the record off the screen', async () => {
    const page = await launchWith((one) => one.clock.install());
    await loaded(page);
    await page.clock.fastForward('13:10');
    const warning = page.locator('[role=alert] [data-notice=expiring]');
    await warning.waitFor();
    expect(await violationsOn(page)).toEqual([]);
    await warning.getByRole('button', { name: 'Stay signed in' }).click();
    await warning.waitFor({ state: 'detached' });

    await page.clock.fastForward('15:10');
    await page.locator('[data-notice=expired]').waitFor();
    expect(await page.content()).not.toMatch(/Margaret|Apixaban/);
  });

  it('does not claim a sign-out that did not get through', async () => {
    const page = await launch('margaret');
    await page.route('**/api/connections/*', (route) => route.abort());
    await page.getByRole('button', { name: 'Sign out' }).click();
    await soon(() => textOf(page, '[role=alert]')).toContain('That did not work');

    await page.unrouteAll();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.locator('[data-notice=signed-out]').waitFor();
    expect(await page.content()).not.toMatch(/Margaret|Apixaban/);
  });
});
