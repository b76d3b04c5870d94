/** `npm run bench [-- NAME...]`. docs/performance.md explains each row. */
import { appleExportRows } from './apple-export.ts';
import { cpus, totalmem } from 'node:os';
import { launchBrowser } from '../browser/harness.ts';
import { edgeRows } from './edge.ts';
import { table, type Row } from './figures.ts';
import { launchRows, slowPhoneRows } from './launch.ts';
import { longChartRows } from './long-chart.ts';
import { providerRows } from './providers.ts';
import { readingRows } from './reading.ts';
import { scriptRows } from './script.ts';

const BENCHMARKS = {
  script: scriptRows,
  launch: launchRows,
  'slow-phone': slowPhoneRows,
  providers: providerRows,
  reading: readingRows,
  'long-chart': longChartRows,
  edge: edgeRows,
  'apple-export': appleExportRows,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown)
  throw new Error(
    `There is no benchmark "${unknown}". Choose from ${Object.keys(BENCHMARKS).join(', ')}.`,
  );

const browser = await launchBrowser();
const rows: Row[] = [];
try {
  for (const name of names) {
    console.error(`Measuring: ${name}`);
    rows.push(...(await BENCHMARKS[name as keyof typeof BENCHMARKS](browser)));
  }
  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(
    `\n${table(rows)}\n\n${machine}, Node ${process.versions.node}, Chromium ${browser.version()}`,
  );
} finally {
  await browser.close();
}
