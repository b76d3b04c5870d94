/** The examples in docs/library.md, run by Node against the last build, which they import by the package's name. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { PAGE_PROGRAMS, savePageFiles } from './examples.ts';

const folder = mkdtempSync(join(tmpdir(), 'medlist-test-'));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, 'node_modules'));
symlinkSync(process.cwd(), join(folder, 'node_modules/smart-medlist'), 'junction');
savePageFiles(folder);

const run = (input: string) =>
  spawnSync(process.execPath, ['--input-type=module'], { input, cwd: folder, encoding: 'utf8' });

it.each(PAGE_PROGRAMS)('example %$ gives what it states', (program) => {
  expect(program).toMatch(/^check\(/m);
  expect(run(program)).toMatchObject({ status: 0, stderr: '' });
});

it('an example fails when it states something else', () => {
  expect(run(PAGE_PROGRAMS[0]!.replace("'active'", "'avoid'")).stderr).toContain('AssertionError');
});
