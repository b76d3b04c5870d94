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

/** Launches, and gives the gzip size of each script that was asked for before the first list showed. */
export async function firstScriptSizes(page: Page, launchUrl: string) {
  await page.addInitScript(noteFirstList);
  await page.goto(launchUrl);
  await page.waitForSelector('main[aria-busy="false"] article');
  const urls = await page.evaluate(() => {
    const shown = performance.getEntriesByName('first-list')[0]!.startTime;
    const earlier = performance
      .getEntriesByType('resource')
      .filter(({ startTime }) => startTime <= shown);
    return earlier.map(({ name }) => name).filter((name) => name.endsWith('.js'));
  });
  return Promise.all(urls.map(async (url) => gzipSync(await (await fetch(url)).text()).length));
}
