import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, it } from 'vitest';

const project = mkdtempSync(join(tmpdir(), 'medlist-test-'));
afterAll(() => rmSync(project, { recursive: true }));
for (const path of [
  'src',
  'dist/web',
  'wrangler.toml',
  'package.json',
  'tsconfig.json',
  'tsconfig.base.json',
]) {
  cpSync(path, join(project, path), { recursive: true });
}
symlinkSync(resolve('node_modules'), join(project, 'node_modules'), 'junction');

function dryRun(registrations: string) {
  writeFileSync(join(project, 'ehrs.json'), registrations);
  const wrangler = ['--env-file=src/scripts/wrangler.env', 'node_modules/wrangler/bin/wrangler.js'];
  const args = [...wrangler, 'deploy', '--dry-run', '--outdir', 'out'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

const built = (name: string) => readFileSync(join(project, 'out', name), 'utf8');

it('bundles the edge and nothing else of the project, with the SMART launcher registered', () => {
  expect(dryRun(readFileSync('ehrs.json', 'utf8'))).toMatchObject({ status: 0 });
  const sources: string[] = JSON.parse(built('worker.js.map')).sources;
  const own = sources.filter((source) => !source.includes('node_modules'));
  expect(own.some((source) => source.endsWith('src/edge/worker.ts'))).toBe(true);
  expect(own.filter((source) => !/src\/(edge|contract)\/|ehrs\.json/.test(source))).toEqual([]);
  expect(
    sources.filter((source) => /oidc-provider|cross-fetch|webcrypto|\/debug\//.test(source)),
  ).toEqual([]);
  expect(built('worker.js')).toContain('https://launch.smarthealthit.org/v/r4/fhir');
});

it('bundles 40,000 registrations as text that needs no parsing, and lists them in a static file', () => {
  const registrations = Array.from({ length: 40_000 }, (_, index) => ({
    name: `Clinic ${index}`,
    iss: `https://ehr.example/${index}/fhir`,
    clientId: 'medlist',
    searchTerms: [`Facility ${index}`],
  }));
  expect(dryRun(JSON.stringify(registrations))).toMatchObject({ status: 0 });
  expect(built('worker.js')).toContain('"iss":"https://ehr.example/39999/fhir"');
  expect(built('worker.js')).not.toContain('Facility');
  const listed = JSON.parse(readFileSync(join(project, 'dist/web/providers.json'), 'utf8'));
  expect(listed.at(-1)).toEqual({ ...registrations.at(-1), clientId: undefined });
  expect(gzipSync(built('worker.js')).length).toBeLessThan(3 * 2 ** 20);
});

it('refuses to build with a faulty registration, and says which', () => {
  const { status, output } = dryRun(
    '[{ "name": "A", "iss": "http://ehr.example", "clientId": "a" }]',
  );
  expect(status).not.toBe(0);
  expect(output).toContain('Entry 1: "iss" must be an https URL');
});

it('writes the setting for interactions into the page, and refuses a misspelt one', () => {
  const toml = readFileSync('wrangler.toml', 'utf8');
  const deployWith = (value: string) => {
    const changed = toml.replace('INTERACTIONS = "on"', `INTERACTIONS = "${value}"`);
    writeFileSync(join(project, 'wrangler.toml'), changed);
    return dryRun(readFileSync('ehrs.json', 'utf8'));
  };
  expect(deployWith('of').output).toContain('INTERACTIONS must be "on" or "off", not "of".');
  expect(deployWith('off').status).toBe(0);
  expect(readFileSync(join(project, 'dist/web/index.html'), 'utf8')).toContain(
    '<meta name="interactions" content="off"',
  );
});
