import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';

/** Notes, in the page's own clock, when the first medicine is drawn. */
function noteFirstList() {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('main[aria-busy="false"] article')) return;
    performance.mark('first-list');
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true, attributes: true });
}

export const FIRST_LIST_BUDGET_BYTES = 210_000;
/** The page is over its budget, which the benchmark reports. This keeps it from growing further unnoticed. */
export const FIRST_LIST_CEILING_BYTES = 235_000;

/** Launches, and gives the gzip size of the page and of every static file that was asked for before the first list showed. */
export async function bytesUntilFirstList(page: Page, launchUrl: string) {
  await page.addInitScript(noteFirstList);
  await page.goto(launchUrl);
  await page.waitForSelector('main[aria-busy="false"] article');
  const urls = await page.evaluate(() => {
    const shown = performance.getEntriesByName('first-list')[0]!.startTime;
    const earlier = performance
      .getEntriesByType('resource')
      .filter(({ startTime }) => startTime <= shown);
    return earlier.map(({ name }) => name);
  });
  const files = urls.filter((url) => !new URL(url).pathname.startsWith('/api/'));
  const texts = await Promise.all(
    [page.url(), ...files].map(async (url) => (await fetch(url)).text()),
  );
  return texts.reduce((sum, text) => sum + gzipSync(text).length, 0);
}
