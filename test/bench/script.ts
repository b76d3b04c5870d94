import type { Browser } from 'playwright-core';
import { startDemo } from '../../src/cli/start-demo.ts';
import { firstScriptSizes } from '../browser/first-scripts.ts';
import type { Row } from './figures.ts';

const TARGET_KB = 50;

export async function scriptRows(browser: Browser) {
  const demo = await startDemo();
  const rows: Row[] = [];
  try {
    for (const locale of ['en', 'de', 'fr', 'es']) {
      const page = await browser.newPage({ locale });
      const kilobytes =
        (await firstScriptSizes(page, demo.launchUrl('margaret'))).reduce(
          (sum, size) => sum + size,
        ) / 1000;
      await page.close();
      rows.push({
        what: `Script until the first list, gzip (${locale})`,
        measured: `${kilobytes.toFixed(1)} KB`,
        target: `${TARGET_KB} KB`,
        holds: kilobytes <= TARGET_KB,
      });
    }
    return rows;
  } finally {
    await demo.close();
  }
}
