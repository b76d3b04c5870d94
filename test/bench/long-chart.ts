/** How quickly the page answers with 5,000 records on a slow device. */
import type { Browser } from 'playwright-core';
import { startViewer } from '../../src/cli/start-viewer.ts';
import { typingRows, watch, worstDuring } from './inputs.ts';
import { longChart } from './records.ts';

const SETTING = '5,000 records, CPU slowed 4×';
const PAST = '[data-list="historical"]';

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
    const rows = [
      await worstDuring(page, 'input', 'opening an entry', () =>
        clickInTurn('[data-list="active"] article summary', 3),
      ),
      await worstDuring(page, 'input', 'opening Past', () =>
        clickInTurn(`${PAST} > details > summary`, 1),
      ),
      await worstDuring(page, 'frame', 'longest frame while scrolling', async () => {
        for (let step = 0; step < 30; step++)
          await page.mouse.wheel(0, 400).then(() => page.waitForTimeout(50));
      }),
    ];
    const type = () =>
      page.locator(`${PAST} input[type=search]`).pressSequentially('becoda', { delay: 300 });
    return [
      ...rows.map((row) => ({ ...row, what: `${SETTING}: ${row.what}` })),
      ...(await typingRows(page, SETTING, type)),
    ];
  } finally {
    await page.close();
    await viewer.close();
  }
}
