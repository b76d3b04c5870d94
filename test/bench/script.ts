import type { Browser } from 'playwright-core';
import { startDemo } from '../../src/cli/start-demo.ts';
import { bytesUntilFirstList, FIRST_LIST_BUDGET_BYTES } from '../browser/first-scripts.ts';
import type { Row } from './figures.ts';

const inKilobytes = (bytes: number) => `${(bytes / 1000).toFixed(1)} KB`;

export async function scriptRows(browser: Browser): Promise<Row[]> {
  const demo = await startDemo();
  try {
    const sizes = [];
    for (const locale of ['en', 'de', 'fr', 'es']) {
      const page = await browser.newPage({ locale });
      sizes.push(await bytesUntilFirstList(page, demo.launchUrl('margaret')));
      await page.close();
    }
    const bytes = Math.max(...sizes);
    return [
      {
        what: 'All that the first list waits for, gzip, in the largest language',
        measured: inKilobytes(bytes),
        target: inKilobytes(FIRST_LIST_BUDGET_BYTES),
        holds: bytes <= FIRST_LIST_BUDGET_BYTES,
      },
    ];
  } finally {
    await demo.close();
  }
}
