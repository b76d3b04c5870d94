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

it('bundles 5,000 registrations, far past the limit on a variable', () => {
  const registrations = Array.from({ length: 5000 }, (_, index) => ({
    name: `Clinic ${index}`,
    iss: `https://ehr.example/${index}/fhir`,
    clientId: 'medlist',
  }));
  expect(dryRun(JSON.stringify(registrations))).toMatchObject({ status: 0 });
  expect(built('worker.js')).toContain('https://ehr.example/4999/fhir');
  expect(gzipSync(built('worker.js')).length).toBeLessThan(3 * 2 ** 20);
});

it('refuses to build with a faulty registration, and says which', () => {
  const { status, output } = dryRun(
    '[{ "name": "A", "iss": "http://ehr.example", "clientId": "a" }]',
  );
  expect(status).not.toBe(0);
  expect(output).toContain('Entry 1: "iss" must be an https URL');
});
