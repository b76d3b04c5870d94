import type { Browser } from 'playwright-core';
import { startDemo } from '../../src/cli/start-demo.ts';
import { bytesUntilFirstList, SCRIPT_CEILING_BYTES } from '../browser/first-scripts.ts';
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
    const script = Math.max(...sizes.map((one) => one.script));
    return [
      {
        what: 'Script until the first list, gzip, in the largest language',
        measured: inKilobytes(script),
        target: inKilobytes(SCRIPT_CEILING_BYTES),
        holds: script <= SCRIPT_CEILING_BYTES,
      },
      {
        what: 'Tables of substances and words beside it, gzip',
        measured: inKilobytes(sizes[0]!.tables),
      },
    ];
  } finally {
    await demo.close();
  }
}
