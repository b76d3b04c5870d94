/** What every engine must do: launch, list, Today and opening a zip. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { startDemo } from '../../src/cli/start-demo.ts';
import { MARGARET } from '../browser/lists-shown.ts';
import * as ccda from '../medications/files/documents.ts';
import { zipOf } from '../medications/files/zips.ts';
import { PHONE, type Engine } from './engine.ts';

const SUMMARY = ccda.document(
  ccda.medicines(
    ccda.activity(
      'Ramipril 5 mg tablet',
      ccda.during('20240105') + ccda.sig('Take 1 tablet by mouth every morning'),
    ),
  ) + ccda.allergies(ccda.allergy('Cefalexin')),
  { given: 'Zoë' },
);

function saveZip() {
  const folder = mkdtempSync(join(tmpdir(), 'medlist-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'record.zip');
  writeFileSync(path, zipOf({ 'record/summary.xml': SUMMARY }));
  return path;
}

/** Adds the shared tests to a file, and returns what its own tests need. */
export async function testScenario<T extends Engine>(start: () => Promise<T>) {
  await using starting = new AsyncDisposableStack();
  const engine = starting.adopt(await start(), (one) => one.close());
  const logs: string[] = [];
  // As `localhost` the EHR is another site, so the engine's own rules for cookies apply.
  const demo = starting.adopt(
    await startDemo({ hostname: 'localhost', onLog: (line) => logs.push(line) }),
    (one) => one.close(),
  );
  const started = starting.move();
  afterAll(() => started.disposeAsync());

  const textsOf = (selector: string) =>
    engine.evaluate(
      (wanted) =>
        [...document.querySelectorAll<HTMLElement>(wanted)].map(({ innerText }) =>
          innerText.replace(/\s+/g, ' ').trim(),
        ),
      selector,
    );
  const soon = (selector: string) => expect.poll(() => textsOf(selector), { message: selector });
  const drugsIn = async (list: string) =>
    (await textsOf(`section[data-list=${list}] article h3`))
      .map((name) => name.split(' ')[0])
      .sort();
  const overflow = () =>
    engine.evaluate(() => {
      const { scrollWidth, clientWidth } = document.documentElement;
      return scrollWidth - clientWidth;
    });

  async function visit(url: string) {
    await engine.goto(url);
    await soon('main[aria-busy=false]').toHaveLength(1);
  }

  async function showToday() {
    await engine.click('nav a[href="#today"]');
    await soon('[data-group]').not.toHaveLength(0);
  }

  it('launches from an EHR, and shows the lists and Today', async () => {
    await visit(demo.launchUrl('margaret'));
    await soon('h1').toContain(MARGARET.patient);
    for (const list of ['active', 'planned', 'avoid', 'review'] as const)
      await expect.poll(() => drugsIn(list), { message: list }).toEqual(MARGARET[list]);
    expect(await textsOf('[data-notice=incomplete]')).toEqual([]);
    // Asking twice would have the EHR send every page twice.
    expect(logs.filter((line) => line.includes('/pages/MedicationRequest'))).toHaveLength(1);
    expect(await engine.evaluate(() => innerWidth)).toBe(PHONE.width);
    expect(await overflow()).toBe(0);

    await showToday();
    expect(await textsOf('[data-group=morning] li')).toContainEqual(
      expect.stringMatching(/^Metoprolol succinate 50 mg .* 1 tablet/),
    );
    expect(await overflow()).toBe(0);
  });

  it('opens a zip that holds a C-CDA document', async () => {
    await visit(demo.url);
    await soon('input[type=file]').toHaveLength(1);
    await engine.chooseFile('input[type=file]', saveZip());
    await soon('h1').toContain('Zoë Tarrow');
    await expect.poll(() => drugsIn('active')).toEqual(['Ramipril']);
    expect(await textsOf('main')).toEqual([expect.stringContaining('Cefalexin')]);

    await showToday();
    expect(await textsOf('[data-group=morning] li')).toEqual([
      expect.stringMatching(/^Ramipril 5 mg tablet 1 tablet/),
    ]);
  });

  return { engine, launch: (patient: string) => visit(demo.launchUrl(patient)) };
}
