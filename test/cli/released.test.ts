/**
 * What version 0.1.0 wrote still opens, and what it printed is still printed. The files in format-1/
 * are that version's download and `list --json` for the sandbox's first patient: never make them
 * again with a later one.
 */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { useCommand } from './command.ts';

const { runBuilt } = useCommand();

it('a download of format 1 gives every field and value of list --json in format 1', () => {
  const download = resolve('test/cli/format-1/download.json');
  const { stdout, status } = runBuilt('list', download, '--today', '2026-12-20', '--json');
  const released = JSON.parse(readFileSync('test/cli/format-1/list.json', 'utf8'));
  expect(released.medications).toHaveLength(20);
  expect(JSON.parse(stdout)).toMatchObject(released);
  expect(status).toBe(0);
});
