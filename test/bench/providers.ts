/** What 40,000 registrations cost the Worker's start, and a key in the start page's search. */
import type { Browser } from 'playwright-core';
import { startViewer } from '../../src/cli/start-viewer.ts';
import { findIn, tableOf } from '../../src/edge/registrations/index.ts';
import { medians, ms, ratioRow, timed } from './figures.ts';
import { typingRows, watch } from './inputs.ts';

const COUNT = 40_000;
const SYLLABLES = ['al', 'ber', 'cot', 'dale', 'fen', 'gil', 'lor', 'mil', 'ston', 'wick'];
const KINDS = ['Family Practice', 'Medical Center', "Children's Hospital", 'Health'];

const wordOf = (number: number) => [...String(number)].map((digit) => SYLLABLES[+digit]).join('');

const REGISTRATIONS = Array.from({ length: COUNT }, (_, index) => ({
  name: `${wordOf(index % 20_000)} ${KINDS[index % KINDS.length]}`,
  town: wordOf(index % 3000),
  iss: `https://fhir.ehr.example/r4/${String(index).padStart(36, '0')}`,
  clientId: 'bench',
}));

/** Loading the table and finding its last issuer, against loading the registrations as objects and indexing them. */
async function startUpRow() {
  const [table, objects] = [JSON.stringify(tableOf(REGISTRATIONS)), JSON.stringify(REGISTRATIONS)];
  let round = 0;
  // A comment makes each source new to the engine's cache.
  const load = (source: string) => new Function(`return ${source} // ${round++}`)();
  const [ours, indexed] = await medians(5, [
    () => timed(() => findIn(load(table), REGISTRATIONS.at(-1)!.iss)),
    () => timed(() => new Map(load(objects).map((entry: any) => [new URL(entry.iss).href, entry]))),
  ]);
  return ratioRow(
    '40,000 registrations: start-up and one look-up, to indexing them',
    ours!,
    indexed!,
    0.5,
    ms,
  );
}

export async function providerRows(browser: Browser) {
  const rows = [await startUpRow()];
  const viewer = await startViewer({ registrations: REGISTRATIONS });
  const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
  try {
    await page.goto(viewer.url);
    await page.waitForSelector('a[href^="/launch"]');
    await (
      await page.context().newCDPSession(page)
    ).send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.evaluate(watch);
    const type = () =>
      page.locator('input[type=search]').pressSequentially('milston chidlrens', { delay: 300 });
    return [...rows, ...(await typingRows(page, '40,000 providers, CPU slowed 4×', type))];
  } finally {
    await page.close();
    await viewer.close();
  }
}
