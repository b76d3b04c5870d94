/** How long the page is for someone with thirteen current medicines, on a phone and on paper. */
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { getDocumentProxy } from 'unpdf';
import { expect, it } from 'vitest';
import { listsShown, MARGARET } from '../lists-shown.ts';
import { asFile, asPdf, showView, useViewer } from './viewer.ts';

const { demo, newPage } = await useViewer();

async function openDownload() {
  const page = await newPage({ viewport: { width: 390, height: 844 }, timezoneId: 'UTC' });
  await page.clock.setFixedTime('2026-12-20T12:00:00Z');
  await page.goto(demo.url);
  const download = readFileSync('test/cli/format-1/download.json', 'utf8');
  await page.setInputFiles('input[type=file]', asFile('medicines.json', download));
  await page.locator('nav').waitFor();
  return page;
}

const lengthOf = (page: Page) => page.evaluate(() => document.documentElement.scrollHeight);

it('a download of format 1 opens whole', async () => {
  expect(await listsShown(await openDownload())).toEqual(MARGARET);
});

it('the first current medicine is on the first screen, and the list is short', async () => {
  const page = await openDownload();
  const { y } = (await page.locator('[data-list=active] article').first().boundingBox())!;
  expect(y + (await page.evaluate(() => scrollY))).toBeLessThanOrEqual(700);
  expect(await lengthOf(page)).toBeLessThanOrEqual(3600);
  const directions = page.getByText('Take 1 tablet by mouth every morning').first();
  const size = await directions.evaluate((element) => getComputedStyle(element).fontSize);
  expect(parseFloat(size)).toBeGreaterThanOrEqual(16);
});

it('Today is short', async () => {
  const page = await openDownload();
  await showView(page, 'today');
  expect(await lengthOf(page)).toBeLessThanOrEqual(2600);
});

it('the sheet is one page of A4, at 10 points or more', async () => {
  const pdf = await getDocumentProxy(await asPdf(await openDownload()));
  expect(pdf.numPages).toBe(1);
  const { items } = await (await pdf.getPage(1)).getTextContent();
  const sizes = items.flatMap((item) => ('str' in item && item.str.trim() ? item.height : []));
  expect(sizes.length).toBeGreaterThan(100);
  // A size in pixels comes out a hair under its points.
  expect(Math.min(...sizes)).toBeGreaterThan(9.95);
});
