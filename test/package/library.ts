/** What a program can do with the installed package. */
import { cpSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { publint } from 'publint';
import { build, preview } from 'vite';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../browser/harness.ts';
import { PAGE_PROGRAMS, savePageFiles } from '../library/examples.ts';

type Run = (cwd: string, command: string, ...args: string[]) => string;

const TODAY = '2026-03-10';

/** `folder` is a project that has the package installed, and `run` runs a command as its user would. */
export function libraryTests(folder: string, run: Run) {
  const printed = (...args: string[]) =>
    JSON.parse(
      run(folder, 'node_modules/.bin/medlist', 'list', ...args, '--json', '--today', TODAY),
    );

  function node(name: string, program: string) {
    writeFileSync(join(folder, name), program);
    return run(folder, 'node', name);
  }

  beforeAll(() => {
    savePageFiles(folder);
    cpSync('test/package/consumer', folder, { recursive: true });
  });

  it('passes publint', async () => {
    const pkgDir = join(folder, 'node_modules/smart-medlist');
    expect((await publint({ pkgDir, pack: false, strict: true })).messages).toEqual([]);
  });

  it.each(PAGE_PROGRAMS)('runs example %$ of its page in plain Node', (program) => {
    expect(node('example.mjs', `${program}\nconsole.log('done');`)).toBe('done\n');
  });

  it('can be required, and so can its files by their paths', () => {
    const program = `
      for (const path of ['package', 'dist/cli/medlist.js', 'dist/edge/worker.js', 'dist/web/index.html'])
        require.resolve('smart-medlist/' + path);
      console.log(require('smart-medlist/package.json').name, typeof require('smart-medlist').listFiles);`;
    expect(node('paths.cjs', program)).toBe('smart-medlist function\n');
  });

  it.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'preserve'],
  ])('has types that a strict program accepts, with %s resolution', (resolution, module) => {
    const tsc = resolve('node_modules/typescript/bin/tsc');
    // Without the DOM's types or Node's, as the package may count on neither.
    const flags = `--strict --exactOptionalPropertyTypes --noEmit --lib es2023 --module ${module} --moduleResolution ${resolution}`;
    expect(run(folder, process.execPath, tsc, 'typed.mts', ...flags.split(' '))).toBe('');
  });

  it('bundles for a browser, and gives there what the command prints', async () => {
    const warnings: string[] = [];
    const config = { root: folder, configFile: false, logLevel: 'error' } as const;
    await build({
      ...config,
      build: {
        rolldownOptions: {
          checks: { bundlerTimings: false },
          onwarn: ({ message }) => void warnings.push(message),
        },
      },
    });
    expect(warnings.filter((text) => !/chunks are larger/.test(text))).toEqual([]);

    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    onTestFinished(() => server.close());
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}`);
    await page.setInputFiles(
      'input',
      ['export.zip', 'clinic.json'].map((name) => join(folder, name)),
    );
    const shown = JSON.parse(await page.locator('pre:not(:empty)').innerText());
    expect(shown).toEqual(printed('export.zip', 'clinic.json', '--lang', 'de'));
    expect(shown.medications).toHaveLength(2);
  });
}
