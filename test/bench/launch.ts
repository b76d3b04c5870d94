/** From the callback to the complete list, in Chromium. */
import type { Browser } from 'playwright-core';
import { startViewer } from '../../src/cli/start-viewer.ts';
import { MEDICINES, PAGES, startEhr, type Ehr } from './ehr.ts';
import { medians, ratioRow, timed } from './figures.ts';
import { startPlainPage } from './plain-page.ts';

const LATENCY = 100;

/** The calls that must follow one another: the token, each page, and a Medication of the last page. */
async function floor({ url }: Ehr) {
  const pages = Array.from(
    { length: PAGES },
    (_, page) => `fhir/MedicationRequest${page ? `?page=${page}` : ''}`,
  );
  for (const path of ['token', ...pages, `fhir/Medication/m${MEDICINES - 1}`])
    await (await fetch(`${url}/${path}`)).arrayBuffer();
}

function noteCompletion() {
  new MutationObserver(() => {
    if (document.querySelector('main[aria-busy="false"]'))
      (window as any).completeAt ??= performance.timeOrigin + performance.now();
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
}

/** Each launch has a new browser profile, so nothing is cached. */
async function launch(
  browser: Browser,
  ehr: Ehr,
  app: string,
  [selector, count]: [string, number],
) {
  const context = await browser.newContext();
  await context.addInitScript(noteCompletion);
  const page = await context.newPage();
  // A user's tab is long open by the time of the callback, so its start must not count.
  await page.waitForTimeout(1000);
  await page.goto(
    `${app}/launch?${new URLSearchParams({ iss: ehr.registration.iss, launch: 'launch' })}`,
    {
      waitUntil: 'commit',
    },
  );
  // Watching the page would take CPU from it.
  await page.waitForTimeout(LATENCY * 15);
  await page.waitForSelector('main[aria-busy="false"]', { state: 'attached' });
  const completeAt = await page.evaluate(() => (window as any).completeAt as number);
  const shown = await page.locator(selector).count();
  await context.close();
  if (shown !== count) throw new Error(`${app} shows ${shown} of ${count} for "${selector}".`);
  return completeAt - ehr.calledBackAt;
}

export async function launchRows(browser: Browser) {
  const ehr = await startEhr(LATENCY);
  const [viewer, plain] = await Promise.all([
    startViewer({ registrations: [ehr.registration] }),
    startPlainPage(),
  ]);
  try {
    const [least, ours, theirs] = await medians(7, [
      () => timed(() => floor(ehr)),
      () => launch(browser, ehr, viewer.url, ['article:has-text("oral tablet")', MEDICINES]),
      () => launch(browser, ehr, plain.url, ['tr', 300]),
    ]);
    return [
      ratioRow('Callback to complete list, to the floor', ours!, least!, 1.25),
      ratioRow('The same, to a plain fhirclient page', ours!, theirs!, 1),
    ];
  } finally {
    await viewer.close();
    plain.close();
    ehr.close();
  }
}
