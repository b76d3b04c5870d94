/** How quickly the page answers with 5,000 records on a slow device. */
import type { Browser, Page } from 'playwright-core';
import { startViewer } from '../../src/cli/start-viewer.ts';
import { ms, type Row } from './figures.ts';
import { longChart } from './records.ts';

const LIMIT = 100;
const PAST = '[data-list="historical"]';

/** Notes the longest time from an input to the next paint, as the browser's Event Timing gives it, and the longest frame. */
function watch() {
  const worst = ((window as any).worst = { input: 0, frame: 0 });
  const observer = new PerformanceObserver((list) => {
    for (const { duration, interactionId } of list.getEntries() as any[])
      if (interactionId) worst.input = Math.max(worst.input, duration);
  });
  observer.observe({ type: 'event', durationThreshold: 16 } as PerformanceObserverInit);
  let last = performance.now();
  requestAnimationFrame(function frame() {
    worst.frame = Math.max(worst.frame, performance.now() - last);
    last = performance.now();
    requestAnimationFrame(frame);
  });
}

async function worstDuring(
  page: Page,
  kind: 'input' | 'frame',
  what: string,
  act: () => Promise<unknown>,
): Promise<Row> {
  await page.waitForTimeout(1000);
  await page.evaluate(() => Object.assign((window as any).worst, { input: 0, frame: 0 }));
  await act();
  await page.waitForTimeout(500);
  const worst = await page.evaluate((key) => (window as any).worst[key] as number, kind);
  // Event Timing reports nothing below 16 ms.
  return {
    what: `5,000 records, CPU slowed 4×: ${what}`,
    measured: ms(Math.max(worst, 16)),
    target: ms(LIMIT),
    holds: worst <= LIMIT,
  };
}

export async function longChartRows(browser: Browser) {
  const viewer = await startViewer({ registrations: [] });
  const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
  const clickInTurn = async (selector: string, count: number) => {
    for (let index = 0; index < count; index++) {
      await page.locator(selector).nth(index).click();
      await page.waitForTimeout(2500);
    }
  };
  try {
    await page.goto(viewer.url);
    await page.setInputFiles('input[type=file]', {
      name: 'chart.json',
      mimeType: 'application/json',
      buffer: Buffer.from(longChart(5000, 250)),
    });
    await page.waitForSelector('[data-list="active"] article');
    await (
      await page.context().newCDPSession(page)
    ).send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.evaluate(watch);
    return [
      await worstDuring(page, 'input', 'opening an entry', () =>
        clickInTurn('[data-list="active"] article > details > summary', 3),
      ),
      await worstDuring(page, 'input', 'opening Past', () =>
        clickInTurn(`${PAST} > details > summary`, 1),
      ),
      await worstDuring(page, 'frame', 'longest frame while scrolling', async () => {
        for (let step = 0; step < 30; step++)
          await page.mouse.wheel(0, 400).then(() => page.waitForTimeout(50));
      }),
      await worstDuring(page, 'input', 'a key in the search', () =>
        page.locator(`${PAST} input[type=search]`).pressSequentially('becoda', { delay: 300 }),
      ),
    ];
  } finally {
    await page.close();
    await viewer.close();
  }
}
