import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, onTestFinished, vi } from 'vitest';
import { bin } from '../../package.json';
import { main } from '../../src/cli/main.ts';

const COMMAND = resolve(bin.medlist);

/** The command, in a folder of its own that is also its temporary folder. */
export function useCommand({ nodeFlags = [] as string[] } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'medlist-test-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    save: (name: string, content: unknown) =>
      writeFileSync(
        join(folder, name),
        typeof content === 'string' || content instanceof Buffer
          ? content
          : JSON.stringify(content),
      ),

    /** Runs the command's source in this process, which saves starting Node and loading the tables each time. */
    async run(...args: string[]) {
      const output = { stdout: '', stderr: '' };
      const spies = [
        vi.spyOn(console, 'log').mockImplementation((line) => (output.stdout += `${line}\n`)),
        vi.spyOn(console, 'error').mockImplementation((line) => (output.stderr += `${line}\n`)),
      ];
      const home = process.cwd();
      process.chdir(folder);
      try {
        const status = await main(args);
        return { status, ...output };
      } finally {
        process.chdir(home);
        for (const spy of spies) spy.mockRestore();
      }
    },

    /** Runs the last build as a process. */
    runBuilt: (...args: string[]) =>
      spawnSync(process.execPath, [...nodeFlags, COMMAND, ...args], {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: 2 ** 26,
      }),

    /** Starts a server in a process group of its own, as a terminal would, and waits for its address. */
    async start(args: string[], env = {}) {
      const options = {
        cwd: folder,
        detached: true,
        env: { ...process.env, TMPDIR: folder, ...env },
      };
      const child = spawn(process.execPath, [COMMAND, ...args, '--port', '0'], options);
      const closed = once(child, 'close');
      onTestFinished(() => void child.kill());
      const output = { stdout: '', stderr: '' };
      for (const name of ['stdout', 'stderr'] as const)
        child[name].on('data', (chunk) => (output[name] += chunk));
      await expect.poll(() => output.stdout, { timeout: 25_000 }).toContain('Ctrl-C');
      return { pid: child.pid!, closed, output, urls: output.stdout.match(/http:\S+/g)! };
    },
  };
}
