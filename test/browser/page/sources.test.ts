import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { activity, document, medicines, sig } from '../../medications/files/documents.ts';
import { zipOf } from '../../medications/files/zips.ts';
import { listsShown, MARGARET } from '../lists-shown.ts';
import {
  addProvider,
  confirmPerson,
  download,
  loaded,
  showView,
  soon,
  textOf,
  useViewer,
} from './viewer.ts';

const { demo, launch, visit } = await useViewer();

const HOSPITAL = 'Riverside General Hospital';

/** What a third provider's portal hands out. */
function portalZip(born = '19480314') {
  const advil = activity('Advil 200 mg tablet', sig('Take 1 tablet by mouth twice daily'));
  const summary = document(medicines(advil), { given: 'Margaret', born });
  const buffer = Buffer.from(zipOf({ 'IHE_XDM/DOC0001.XML': summary, 'README.TXT': 'Hello' }));
  return { name: 'summary.zip', mimeType: 'application/zip', buffer };
}

async function addFile(page: Page, file: ReturnType<typeof portalZip>) {
  await page.locator('[data-action=add-source]').click();
  await page.setInputFiles('input[type=file]', file);
}

async function withHospital() {
  const page = await launch('margaret');
  await addProvider(page, HOSPITAL);
  await confirmPerson(page);
  return page;
}

const sourcesOn = async (page: Page) => {
  await loaded(page);
  const lines = await page.locator('[data-source]').allInnerTexts();
  return lines.map((line) => line.replace(/^Source: /, '').split(/ ·|\n/)[0]);
};
const entry = (page: Page, name: string) =>
  page.locator(`article:has(h3:text("${name}"))`).first().textContent();

describe('a second provider', () => {
  it('joins only after both names and birth dates were shown', async () => {
    const page = await launch('margaret');
    await addProvider(page, HOSPITAL);
    await page.locator('[data-action=confirm-person]').waitFor();
    expect((await textOf(page, 'main')).match(/Margaret.*\s+Born.*1948/g)).toHaveLength(2);
    expect(await page.locator('article').count()).toBe(0);

    await page.getByRole('button', { name: /^No/ }).click();
    expect(await listsShown(page)).toEqual(MARGARET);
    expect(await sourcesOn(page)).toEqual(['Sandbox Health']);
  });

  it('shows an interaction across the two, and her anticoagulant once in each dose', async () => {
    const page = await withHospital();
    expect(await entry(page, 'Methotrexate')).toMatch(/BACTRIM.*blood cells/);
    await showView(page, 'today');
    for (const slot of ['morning', 'evening'])
      expect(await textOf(page, `[data-group=${slot}] h4`)).toContain('Apixaban');
    expect(await textOf(page, '[data-group] h4')).not.toMatch(/eliquis/i);
  });

  it('is cross-checked against the first, and both survive a reload', async () => {
    const page = await withHospital();
    const lists = await listsShown(page);
    expect(lists.review).toEqual(['Lisinopril', 'Omeprazole']);
    expect(await entry(page, 'Lisinopril')).toContain(HOSPITAL);
    expect(await entry(page, 'Apixaban')).toMatch(/eliquis/i);

    await page.reload();
    expect(await listsShown(page)).toEqual(lists);
    expect(await sourcesOn(page)).toEqual(['Sandbox Health', HOSPITAL]);
    const stored = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
    expect(stored + page.url()).not.toMatch(/margaret|1948|lisinopril/i);
  });

  it('is named when it is lost, and takes nothing from the first', async () => {
    const page = await withHospital();
    const id = new URL(page.url()).searchParams.get('with');
    await page.route(`**/api/connections/${id}{,/**}`, (route) => route.abort());
    await page.reload();
    expect(await listsShown(page)).toEqual({ ...MARGARET, notices: ['incomplete'] });
    expect(await textOf(page, '[data-notice=incomplete]')).toContain(HOSPITAL);

    await page.unrouteAll();
    await page.getByRole('button', { name: 'Try again' }).click();
    await soon(async () => (await listsShown(page)).review).toContain('Lisinopril');
  });

  it('can be removed, which ends its connection alone', async () => {
    const page = await withHospital();
    const id = new URL(page.url()).searchParams.get('with');
    await page.getByRole('button', { name: `Remove: ${HOSPITAL}` }).click();
    await soon(() => listsShown(page)).toEqual(MARGARET);
    await page.goto(`${demo.url}/c/${id}`);
    await page.locator('[data-notice=expired]').waitFor();
  });

  it('ends with the first at sign-out', async () => {
    const page = await withHospital();
    const address = page.url();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.locator('[data-notice=signed-out]').waitFor();
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
    await page.goto(address);
    await page.locator('[data-notice=expired]').waitFor();
    expect(await page.content()).not.toMatch(/Margaret|Apixaban/i);
  });

  it('is refused when it is about another person', async () => {
    const page = await launch('margaret');
    await addProvider(page, HOSPITAL, 'Walter');
    expect(await listsShown(page)).toEqual({ ...MARGARET, notices: ['different-person'] });
    expect(await textOf(page, '[data-notice=different-person]')).toMatch(/Margaret.*Walter/s);
    expect(await sourcesOn(page)).toEqual(['Sandbox Health']);
  });

  it('is left out at the first connection’s own address', async () => {
    const page = await withHospital();
    await page.goto(page.url().split('?')[0]!);
    expect(await listsShown(page)).toEqual(MARGARET);
  });

  it('never comes from an EHR launch, even after a sign-in that was left unfinished', async () => {
    const page = await launch('margaret');
    await page.locator('[data-action=add-source]').click();
    await page.getByRole('link', { name: HOSPITAL }).click();
    await page.getByRole('button', { name: 'Allow' }).waitFor();
    await page.goto(demo.launchUrl('rgh-204817', 'hospital'));
    await page.locator('nav, [data-action=confirm-person]').waitFor();
    expect(await sourcesOn(page)).not.toContain('Sandbox Health');
  });
});

describe('a portal’s file', () => {
  it('joins two providers, and the three download and open again as one list', async () => {
    const page = await withHospital();
    await addFile(page, portalZip());
    await confirmPerson(page);
    const lists = await listsShown(page);
    expect(await sourcesOn(page)).toEqual(['Sandbox Health', HOSPITAL, 'summary.zip']);
    expect(await entry(page, 'Advil')).toMatch(/Ibuprofen/);

    await showView(page, 'today');
    expect(await textOf(page, '[data-group=ask]')).toContain('Advil');
    expect(await textOf(page, '[data-group=untimed]')).not.toContain('Advil');
    await showView(page, 'sheet');
    expect(await textOf(page, '[data-view]')).toMatch(/Sandbox Health.*Riverside.*summary\.zip/);

    const file = await download(page, 'Download FHIR Bundle');
    const reopened = await visit(demo.url);
    await reopened.setInputFiles('input[type=file]', file);
    await reopened.locator('nav').waitFor();
    expect(await listsShown(reopened)).toEqual(lists);
    expect(await entry(reopened, 'Lisinopril')).toContain(HOSPITAL);
  });

  it('is refused when it is about someone born on another day', async () => {
    const page = await launch('margaret');
    await addFile(page, portalZip('19480315'));
    await page.locator('[data-notice=different-person]').waitFor();
    expect(await listsShown(page)).toEqual({ ...MARGARET, notices: ['different-person'] });
  });

  it('is not lost to a further sign-in without a warning', async () => {
    const page = await visit(demo.url);
    await page.setInputFiles('input[type=file]', portalZip());
    await page.locator('[data-action=add-source]').click();
    await soon(() => textOf(page, '[data-notice=files-will-close]')).toContain('summary.zip');
  });
});
