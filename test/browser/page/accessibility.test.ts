import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { bundle, order, to } from '../../medications/charts.ts';
import {
  addProvider,
  asFile,
  confirmPerson,
  loaded,
  PHONE,
  showView,
  soon,
  textOf,
  useViewer,
  VIEWS,
  violationsOn,
} from './viewer.ts';

const { demo, launch, visit } = await useViewer();

const sidewaysScroll = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

async function expectUsable(page: Page, what: string) {
  expect(await violationsOn(page), what).toEqual([]);
  expect(await sidewaysScroll(page), what).toBe(0);
}

async function openEverything(page: Page) {
  await page.locator('[data-list=historical] > details > summary').click();
  await page.locator('[data-changes] summary').click();
  await page.locator('[data-list=review] summary').first().click();
  await page.locator('article:has-text("Atorvastatin") summary').click();
  await page.locator('article dl').nth(1).waitFor();
}

const SETTINGS = [
  { locale: 'en-GB', colorScheme: 'light', viewport: { width: 1280, height: 800 } },
  { locale: 'en-GB', colorScheme: 'dark', viewport: PHONE },
  { locale: 'de-DE', colorScheme: 'light', viewport: PHONE },
  { locale: 'fr-FR', colorScheme: 'dark', viewport: PHONE },
  { locale: 'es-MX', colorScheme: 'light', viewport: PHONE },
] as const;

describe.each(SETTINGS)(
  'in $locale, $colorScheme, $viewport.width px wide',
  { timeout: 180_000 },
  (settings) => {
    it('every view passes axe and needs no sideways scrolling', async () => {
      const page = await launch('margaret', settings);
      await addProvider(page, 'Riverside');
      await page.locator('[data-action=confirm-person]').waitFor();
      await expectUsable(page, 'same person');
      await confirmPerson(page);
      expect(await page.getAttribute('html', 'lang')).toBe(settings.locale.slice(0, 2));
      await openEverything(page);
      for (const view of Object.keys(VIEWS) as (keyof typeof VIEWS)[]) {
        await showView(page, view);
        await expectUsable(page, view);
      }
    });

    it('so do the start page, the help, the choice of a patient and the messages', async () => {
      const page = await visit(demo.url, settings);
      await page.locator('a[href^="/launch"]').first().waitFor();
      await page.setInputFiles('input[type=file]', asFile('notes.txt', 'hello'));
      await page.locator('[data-notice]').waitFor();
      await expectUsable(page, 'start');

      await page.setInputFiles(
        'input[type=file]',
        asFile('two.json', bundle([order('1'), order('2', { subject: to('Patient/b') })])),
      );
      await page.locator('a[href="#list"]').first().waitFor();
      await expectUsable(page, 'choice');

      await page.goto(`${demo.url}/#help`);
      await page.locator('main dl').waitFor();
      await expectUsable(page, 'help');

      for (const url of [`${demo.url}/launch?iss=unknown`, demo.launchUrl('margaret', 'failing')]) {
        await page.goto(url);
        await loaded(page);
        await expectUsable(page, url);
      }
    });
  },
);

it('axe finds a fault that is added after its first look at a page', async () => {
  const page = await visit(demo.url);
  expect(await violationsOn(page)).toEqual([]);
  await page.evaluate(() =>
    document.querySelector('main')!.append(document.createElement('input')),
  );
  expect(await violationsOn(page)).toContain('label: <input>');
});

it('text at 200% needs no sideways scrolling, in forced colours too', async () => {
  const page = await launch('margaret', {
    locale: 'de-DE',
    forcedColors: 'active',
    viewport: { width: 390, height: 800 },
  });
  const session = await page.context().newCDPSession(page);
  await session.send('Page.enable');
  await session.send('Page.setFontSizes', { fontSizes: { standard: 32 } });
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).fontSize)).toBe(
    '32px',
  );
  for (const view of Object.keys(VIEWS) as (keyof typeof VIEWS)[]) {
    await showView(page, view);
    expect(await sidewaysScroll(page), view).toBe(0);
  }
});

describe('by keyboard alone', () => {
  /** Tabs on to a control, which must then show its focus and not be covered. */
  async function tabTo(page: Page, selector: string, key = 'Tab') {
    const target = page.locator(selector).first();
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses, `${selector} is out of reach`).toBeLessThan(60);
      await page.keyboard.press(key);
    }
    const focus = await target.evaluate((element) => {
      const shown =
        element.closest('label') && element.matches('[type=file]')
          ? element.closest('label')!
          : element;
      const { x, y, width, height } = shown.getBoundingClientRect();
      const inSight = shown.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      return { inSight, outline: getComputedStyle(shown).outlineStyle };
    });
    expect(focus, selector).toEqual({ inSight: true, outline: 'solid' });
  }

  async function press(page: Page, selector: string, key?: string) {
    await tabTo(page, selector, key);
    await page.keyboard.press('Enter');
  }

  async function goToView(page: Page, view: keyof typeof VIEWS) {
    await press(page, `nav a[href="#${view}"]`, 'Shift+Tab');
    await page.locator(VIEWS[view]).first().waitFor();
    expect(await page.getAttribute(':focus', 'data-view')).toBe(view);
  }

  it('every view can be used', async () => {
    const page = await launch('margaret', { viewport: PHONE });
    await press(page, 'article:has-text("Lisinopril") summary');
    await press(page, 'article button');
    expect(await textOf(page, 'li:focus')).toContain('Prescription');
    await press(page, '[data-list=historical] summary');
    await tabTo(page, 'input[type=search]');
    await page.keyboard.type('warf');
    await soon(() => textOf(page, '[data-list=historical] [role=status]')).toBe('1 found');

    await goToView(page, 'today');
    await press(page, '[aria-label="Day after"]');
    await press(page, 'button:text("Back to today")');
    expect(await textOf(page, 'h2:focus')).toContain('Today');

    await goToView(page, 'timeline');
    await press(page, 'button:text("6 months")');
    expect(await textOf(page, '[aria-pressed=true]')).toBe('6 months');

    await goToView(page, 'sheet');
    await tabTo(page, 'input[type=checkbox]');
    await page.keyboard.press('Space');
    await page.locator('table dl').first().waitFor();

    await goToView(page, 'download');
    await Promise.all([page.waitForEvent('download'), press(page, 'button:text("Download CSV")')]);

    await press(page, 'button:text("Sign out")', 'Shift+Tab');
    await soon(() => textOf(page, 'h1:focus')).toBe('You are signed out');
  });

  it('a provider can be found and a file picked', async () => {
    const page = await visit(demo.url, { viewport: PHONE });
    await tabTo(page, 'input[type=search]');
    await page.keyboard.type('oracle');
    await tabTo(page, 'a:has-text("Oracle")');
    const choosing = page.waitForEvent('filechooser');
    await press(page, 'input[type=file]');
    await (await choosing).setFiles(asFile('chart.json', order('1')));
    await soon(() => textOf(page, 'h1:focus')).toBe('Your medicines');
  });
});
