import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, onTestFinished } from 'vitest';

const COMMAND = resolve('dist/cli/medlist.js');

/** The built command, in a folder of its own that is also its temporary folder. */
export function useCommand() {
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
    run: (...args: string[]) =>
      spawnSync(process.execPath, [COMMAND, ...args], {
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
