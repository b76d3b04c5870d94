import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { loaded, useViewer } from './viewer.ts';

const BUDGET_BYTES = 50_000;

const { demo, newPage } = await useViewer();

/** Notes, in the page's own clock, when the first medicine is drawn. */
function noteFirstList() {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('main[aria-busy="false"] article')) return;
    performance.mark('first-list');
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true, attributes: true });
}

async function scriptsUntilFirstList(locale: string) {
  const page = await newPage({ locale });
  await page.addInitScript(noteFirstList);
  await page.goto(demo.launchUrl('margaret'));
  await loaded(page);
  const urls = await page.evaluate(() => {
    const shown = performance.getEntriesByName('first-list')[0]!.startTime;
    const earlier = performance.getEntriesByType('resource').filter(({ startTime }) => startTime <= shown);
    return earlier.map(({ name }) => name).filter((name) => name.endsWith('.js'));
  });
  return Promise.all(urls.map(async (url) => gzipSync(await (await fetch(url)).text()).length));
}

it.each(['en-GB', 'de-DE', 'fr-FR'])('the first list in %s takes at most 50 KB of script', async (locale) => {
  const sizes = await scriptsUntilFirstList(locale);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(BUDGET_BYTES);
});

it('the first list takes one script and one catalogue', async () => {
  expect(await scriptsUntilFirstList('de-DE')).toHaveLength(2);
});

it('records are asked for without waiting for the catalogue', async () => {
  const page = await newPage();
  await page.route('**/assets/en-*.js', () => {});
  const asked = page.waitForRequest('**/fhir/MedicationRequest');
  await page.goto(demo.launchUrl('margaret'), { waitUntil: 'commit' });
  await asked;
  expect(await page.getAttribute('main', 'aria-busy')).toBe('true');
});
