/** Reading and merging, against parsing the same bytes. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRequire } from 'node:module';
import { build } from 'vite';
import { medians, ms, ratioRow, timed } from './figures.ts';
import { clashingChart, longChart } from './records.ts';

const RECORDS = 5000;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

/** As one bundle, which is how the page and the command run it. */
async function bundled(): Promise<typeof import('../../src/medications/index.ts')> {
  const outDir = mkdtempSync(join(tmpdir(), 'medlist-bench-'));
  const output = { entryFileNames: 'index.mjs' };
  await build({
    configFile: false,
    logLevel: 'error',
    build: { ssr: 'src/medications/index.ts', outDir, rolldownOptions: { output } },
  });
  const built = createRequire(import.meta.url)(join(outDir, 'index.mjs'));
  rmSync(outDir, { recursive: true });
  return built;
}

function heapInUse() {
  gc!();
  return process.memoryUsage().heapUsed;
}

export async function readingRows() {
  const { readChart, listMedicines } = await bundled();
  const read = (bundle: unknown) => {
    const chart = readChart([{ name: 'chart', resources: [bundle] }]);
    return { chart, lists: listMedicines(chart, { today: '2025-01-01' }) };
  };
  const readingTime = (text: string) => () => {
    const bundle = JSON.parse(text);
    return timed(() => read(bundle));
  };
  const memoryFor = (text: string) => async () => {
    const bundle = JSON.parse(text);
    const before = heapInUse();
    const { chart, lists } = read(bundle);
    const used = heapInUse() - before;
    if (
      lists.medicines.reduce((sum, { history }) => sum + history.length, 0) !== chart.records.length
    )
      throw new Error('Records were lost.');
    return used;
  };

  const [usual, tenfold, oneMedicine] = [
    longChart(RECORDS, 250),
    longChart(RECORDS * 10, 2500),
    longChart(RECORDS, 1),
  ];
  const parsingTime = () => timed(() => JSON.parse(usual));
  const cold = await readingTime(usual)();
  const [parsing, reading, readingOne] = await medians(21, [
    parsingTime,
    readingTime(usual),
    readingTime(oneMedicine),
  ]);
  // Ten small charts make as much garbage as one large one, so both pay for its collection.
  const tenCharts = async () => {
    let total = 0;
    for (let count = 0; count < 10; count++) total += await readingTime(usual)();
    return total / 10;
  };
  const [readingOnce, readingTenfold] = await medians(5, [tenCharts, readingTime(tenfold)]);
  const [clashing, clashingTenfold] = await medians(
    5,
    [RECORDS / 10, RECORDS].map((records) => readingTime(clashingChart(records))),
  );
  const [memory, memoryTenfold] = await medians(3, [memoryFor(usual), memoryFor(tenfold)]);
  return [
    ratioRow(
      `Reading and merging 5,000 records (${megabytes(usual.length)}), to JSON.parse`,
      reading!,
      parsing!,
      5,
    ),
    ratioRow('The same, all of one medicine', readingOne!, parsing!, 5),
    { what: 'The first time, before the code is optimised', measured: ms(cold) },
    ratioRow('Ten times the records: time', readingTenfold!, readingOnce!, 12),
    ratioRow('5,000 current medicines that clash, to 500', clashingTenfold!, clashing!, 12),
    ratioRow('Ten times the records: memory kept', memoryTenfold!, memory!, 12, megabytes),
  ];
}
