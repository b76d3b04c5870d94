import { join } from 'node:path';
import { expect, it } from 'vitest';
import en from '../../src/languages/en/index.ts';
import { toBundle } from '../../src/medications/export/index.ts';
import { FULL, opened } from '../medications/files/documents.ts';
import { pack, repeated, zipOf } from '../medications/files/zips.ts';
import { useCommand } from './command.ts';
import { runMeasured } from './measured.ts';

const { folder, save, run } = useCommand();
const [TIME_CAP, MEMORY_CAP] = [20_000, 300];

const gigabytes = () => repeated('[', '0,'.repeat(500_000), 8000);
const copies = (count: number, member: unknown) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index}`, member as any]));

it.each([
  [
    'nested',
    () =>
      Array.from({ length: 50 }).reduce<Buffer>(
        (inner) => zipOf({ 'a.zip': inner }),
        zipOf({ 'a.xml': FULL }),
      ),
    /zip inside a zip/,
  ],
  [
    'inflating to 8 GB',
    () => zipOf({ 'a.json': gigabytes() }, { zip64: true }),
    /unpacks to far more/,
  ],
  [
    'lying about its size',
    () => zipOf({ 'a.json': { ...gigabytes(), size: 5_000_000 } }),
    /unpacks to far more/,
  ],
  [
    'inflating bit by bit',
    () => zipOf(copies(100, repeated('[', '0,'.repeat(500_000), 1))),
    /unpacks to far more/,
  ],
  [
    'full of members that are no records',
    () => zipOf(copies(30_000, pack('{}'))),
    /no FHIR record/,
  ],
  [
    'many-membered',
    () => zipOf(copies(100_001, pack('{}')), { zip64: true }),
    /limit of 100000 files/,
  ],
  [
    'many-membered, and miscounted',
    () => zipOf(copies(100_001, pack('{}'))),
    /limit of 100000 files/,
  ],
])(
  'refuses a zip that is %s, within the caps on time and memory',
  (_, make, message) => {
    save('trap.zip', make());
    const { status, stderr, peak } = runMeasured(['list', join(folder, 'trap.zip')], TIME_CAP);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(peak).toBeLessThan(MEMORY_CAP);
  },
  2 * TIME_CAP,
);

it('gives a download that is valid R4 and reads back to the same list', async () => {
  const { chart, entries, allergies } = opened(FULL);
  const download = JSON.stringify(
    toBundle(
      { chart, patient: chart.patients[0]!.key, missing: [], timestamp: '2025-03-11T00:00:00Z' },
      en,
    ),
  );
  expect(opened(download)).toMatchObject({ entries, allergies });
  save('download.json', download);
  expect((await run('check', 'download.json')).stdout).toMatch(
    /Checked [1-9].* 0 errors, 0 warnings/,
  );
});

it('names a table in plain text', async () => {
  save('list.csv', 'Medicine,Dose\nRamipril,5 mg');
  expect((await run('list', 'list.csv')).stderr).toMatch(/list\.csv: it is a spreadsheet/);
});
