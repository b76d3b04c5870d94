/** From the callback to the complete list, in Chromium. */
import type { Browser } from 'playwright-core';
import { startViewer } from '../../src/cli/start-viewer.ts';
import { MEDICINES, PAGES, startEhr, type Ehr } from './ehr.ts';
import { medians, ratioRow, timed } from './figures.ts';
import { startPlainPage } from './plain-page.ts';
import { slowLink } from './slow-link.ts';
import { startTunedPage } from './tuned-page.ts';

const LATENCY = 100;
const SLOW_PHONE = { roundTripMs: 150, bitsPerSecond: 1_600_000, cpuSlowdown: 4 };

const OUR_LIST = ['article:has-text("oral tablet")', MEDICINES] as const;
const THEIR_LIST = ['tr', 300] as const;

interface Launch {
  app: string;
  ehr: Ehr;
  /** What a complete list shows, and how often. */
  list: readonly [selector: string, count: number];
  /** As in a standalone launch, or on a second visit. Otherwise nothing is cached. */
  viaStartPage?: boolean;
  cpuSlowdown?: number;
}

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
  new MutationObserver((_, observer) => {
    if (!document.querySelector('main[aria-busy="false"]')) return;
    observer.disconnect();
    const shown = performance.now();
    const answers = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
    const arrived = Math.max(
      ...answers.filter(({ name }) => name.includes('/fhir/')).map((one) => one.responseEnd),
    );
    console.debug(
      `complete ${[shown, arrived].map((at) => performance.timeOrigin + at).join(' ')}`,
    );
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
}

/** Each launch has a new browser profile. */
async function timeLaunch(
  browser: Browser,
  { app, ehr, list, viaStartPage, cpuSlowdown = 1 }: Launch,
) {
  const context = await browser.newContext();
  const page = await context.newPage();
  if (viaStartPage) await page.goto(app, { waitUntil: 'networkidle' });
  await page.addInitScript(noteCompletion);
  await (
    await context.newCDPSession(page)
  ).send('Emulation.setCPUThrottlingRate', { rate: cpuSlowdown });
  // A user's tab is long open by the time of the callback, so its start must not count.
  await page.waitForTimeout(1000);

  // Watching the page itself would take CPU from it.
  const [callback, completion] = await Promise.all([
    page.waitForResponse((response) => new URL(response.url()).pathname === '/callback'),
    page.waitForEvent('console', (message) => message.text().startsWith('complete ')),
    page.goto(
      `${app}/launch?${new URLSearchParams({ iss: ehr.registration.iss, launch: 'launch' })}`,
      { waitUntil: 'commit' },
    ),
  ]);
  const calledBackAt = callback.request().timing().startTime;
  const [selector, count] = list;
  const shown = await page.locator(selector).count();
  await context.close();
  if (shown !== count) throw new Error(`${app} shows ${shown} of ${count} for "${selector}".`);
  const [, complete, arrived] = completion.text().split(' ');
  return { complete: Number(complete) - calledBackAt, arrived: Number(arrived) - calledBackAt };
}

const launch = async (browser: Browser, options: Launch) =>
  (await timeLaunch(browser, options)).complete;

export async function launchRows(browser: Browser) {
  const ehr = await startEhr(LATENCY);
  const [viewer, plain, tuned] = await Promise.all([
    startViewer({ registrations: [ehr.registration] }),
    startPlainPage(),
    startTunedPage(),
  ]);
  try {
    let arrival = 0;
    const [least, ours, arrived, cached, ofPlain, ofTuned] = await medians(7, [
      () => timed(() => floor(ehr)),
      async () => {
        const times = await timeLaunch(browser, { app: viewer.url, ehr, list: OUR_LIST });
        arrival = times.arrived;
        return times.complete;
      },
      async () => arrival,
      () => launch(browser, { app: viewer.url, ehr, list: OUR_LIST, viaStartPage: true }),
      () => launch(browser, { app: plain.url, ehr, list: THEIR_LIST }),
      () => launch(browser, { app: tuned.url, ehr, list: THEIR_LIST }),
    ]);
    return [
      ratioRow('Callback to complete list, to the floor', ours!, least!, 1.25),
      ratioRow('The same, after the start page', cached!, least!, 1.25),
      ratioRow('Callback to the last record in the browser, to the floor', arrived!, least!),
      ratioRow('Callback to complete list, to a plain fhirclient page', ours!, ofPlain!, 1),
      ratioRow('Callback to complete list, to a tuned direct page', ours!, ofTuned!, 1),
    ];
  } finally {
    await viewer.close();
    for (const server of [plain, tuned, ehr]) server.close();
  }
}

export async function slowPhoneRows(browser: Browser) {
  const relayTo = slowLink(SLOW_PHONE);
  const servers: { close(): unknown }[] = [];
  async function overSlowLink(url: string) {
    const relay = await relayTo(url);
    servers.push(relay);
    return relay.url;
  }

  // The edge reaches its EHR over a fast network, where the direct page has only the phone's.
  const [near, far, tuned] = await Promise.all([
    startEhr(LATENCY),
    startEhr(LATENCY, overSlowLink),
    startTunedPage(),
  ]);
  const viewer = await startViewer({ registrations: [near.registration] });
  try {
    const { cpuSlowdown } = SLOW_PHONE;
    const ourLaunch = {
      app: await overSlowLink(viewer.url),
      ehr: near,
      list: OUR_LIST,
      cpuSlowdown,
    };
    const theirLaunch = {
      app: await overSlowLink(tuned.url),
      ehr: far,
      list: THEIR_LIST,
      cpuSlowdown,
    };
    const [ours, cached, theirs] = await medians(5, [
      () => launch(browser, ourLaunch),
      () => launch(browser, { ...ourLaunch, viaStartPage: true }),
      () => launch(browser, theirLaunch),
    ]);
    return [
      ratioRow('Slow phone: callback to complete list, to a tuned direct page', ours!, theirs!, 1),
      ratioRow('The same, after the start page', cached!, theirs!, 1),
    ];
  } finally {
    await viewer.close();
    for (const server of [...servers, near, far, tuned]) server.close();
  }
}
