/** The package as a user installs it: outside the checkout, on the Node that started npm, without our dev dependencies. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../browser/harness.ts';
import { order } from '../medications/charts.ts';
import { libraryTests } from './library.ts';

const scratch = mkdtempSync(join(tmpdir(), 'medlist-package-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Without what `npm test` adds, above all the newer Node in node_modules. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|userconfig|cache))|NODE_ENV|VITEST)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin/.test(folder))
    .join(delimiter),
};
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function tarball() {
  run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
  );
}

/** A repository of the working tree, so that what is not yet committed is tested too. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const files = run(
    '.',
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Test',
  );
  return `git+${pathToFileURL(repository)}`;
}

function isRunning(processGroup: number) {
  try {
    return process.kill(-processGroup, 0);
  } catch {
    return false;
  }
}

describe.each([
  ['a tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (name, specifier) => {
  const folder = join(scratch, name);
  const medlist = join(folder, 'node_modules/.bin/medlist');

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', specifier());
  });

  it('holds the build and nothing else, and brings only workerd', () => {
    const installed = join(folder, 'node_modules/smart-medlist');
    expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(
      readdirSync(installed, { recursive: true }).filter((file) =>
        /\.(map|ts)$/.test(String(file)),
      ),
    ).toEqual([join('dist', 'library', 'index.d.ts')]);
    expect(readdirSync(join(folder, 'node_modules')).filter((one) => !one.startsWith('.'))).toEqual(
      ['@cloudflare', 'smart-medlist', 'workerd'],
    );
  });

  it('lists a file, with its details', () => {
    writeFileSync(
      join(folder, 'order.json'),
      JSON.stringify(order('a', { requester: { display: 'Dr Ines Vale' } })),
    );
    expect(run(folder, medlist, 'list', 'order.json', '--json')).toMatch(
      /Ramipril 5 mg tablet.*Dr Ines Vale/s,
    );
    expect(run(folder, medlist, '--version').trim()).toBe(
      JSON.parse(readFileSync('package.json', 'utf8')).version,
    );
  });

  describe('as a library', () => libraryTests(folder, run));

  it('completes a launch in the demo, and leaves no process behind when interrupted', async () => {
    const demo = spawn(medlist, ['demo', '--port', '0'], {
      cwd: folder,
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => void (isRunning(demo.pid!) && process.kill(-demo.pid!, 'SIGKILL')));
    let printed = '';
    demo.stdout.on('data', (chunk) => (printed += chunk));
    await expect.poll(() => printed, { timeout: 60_000 }).toMatch(/sandbox EHR, open http\S+\s/);

    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(printed.match(/http:\/\/\S+/g)![1]!);
    await page.getByRole('link', { name: 'Margaret Ellison', exact: true }).first().click();
    await page.waitForSelector('main[aria-busy="false"] [data-list="active"]');
    expect(await page.locator('[data-list="avoid"] article').allInnerTexts()).toEqual([
      expect.stringContaining('Ibuprofen'),
    ]);

    demo.kill('SIGINT');
    await once(demo, 'exit');
    await expect.poll(() => isRunning(demo.pid!), { timeout: 10_000 }).toBe(false);
  });
});
