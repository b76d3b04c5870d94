import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { CommandError } from './command-error.ts';
import { copyStaticFiles, writeInteractions } from './static-files.ts';
import { workerdFiles, type LocalSettings } from './workerd-config.ts';

export interface ViewerOptions extends LocalSettings {
  /** 0, the default, takes a free one. */
  readonly port?: number | undefined;
  /** False leaves out the check for interactions. */
  readonly interactions?: boolean | undefined;
  readonly onLog?: ((line: string) => void) | undefined;
}

export interface Viewer {
  readonly url: string;
  /** workerd's process. */
  readonly pid: number | undefined;
  /** Holds the connections, and goes when the viewer does. */
  readonly stateDirectory: string;
  /** Resolves when workerd has ended, for whatever reason. */
  readonly ended: Promise<void>;
  close(): Promise<void>;
}

const linesOf = (stream: unknown): ReturnType<typeof createInterface> =>
  createInterface(stream as Readable);

function startFailure(output: string, port: number): CommandError {
  const choice = 'Choose another with --port, or --port 0 for any free one.';
  if (/already in use|only one usage/i.test(output))
    return new CommandError(`port ${port} is in use. ${choice}`);
  if (/bind.*permission denied/is.test(output))
    return new CommandError(`port ${port} is not allowed. ${choice}`);
  return new CommandError(`workerd could not start.\n${output}`);
}

/** workerd reports the port on descriptor 3 once it is listening. */
function listeningPort(child: ChildProcess, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    let output = '';
    const collect = (chunk: unknown): void => void (output += String(chunk));
    child.stderr?.on('data', collect);
    child.on('error', collect).once('close', () => reject(startFailure(output, port)));
    linesOf(child.stdio[3]).on('line', (line) => {
      const message = JSON.parse(line) as { event: string; port: number };
      if (message.event !== 'listen') return;
      child.stderr?.off('data', collect);
      resolve(message.port);
    });
  });
}

/** Runs the built Worker in workerd on 127.0.0.1. It does without wrangler, which needs a newer Node. */
export async function startViewer({
  port = 0,
  interactions = true,
  onLog,
  ...settings
}: ViewerOptions): Promise<Viewer> {
  const workerd = (createRequire(import.meta.url)('workerd') as { default: string }).default;
  const directory = join(tmpdir(), `medlist-${randomUUID()}`);
  const stateDirectory = join(directory, 'state');
  const staticDirectory = join(directory, 'web');
  const files = workerdFiles(settings, stateDirectory, staticDirectory);
  mkdirSync(stateDirectory, { recursive: true, mode: 0o700 });
  copyStaticFiles(staticDirectory, settings.registrations);
  writeInteractions(staticDirectory, interactions ? 'on' : 'off');
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(directory, name), content);

  // Static files and rate limits are experimental in workerd, whose version is pinned.
  const options = [
    '--experimental',
    '--control-fd',
    '3',
    '--socket-addr',
    `http=127.0.0.1:${port}`,
  ];
  const child = spawn(workerd, ['serve', join(directory, 'config.capnp'), ...options], {
    env: { ...process.env, ...settings.secrets },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  // SIGTERM would wait for every browser to hang up.
  const kill = (): void => void child.kill('SIGKILL');
  const cleanUp = (): void => {
    kill();
    process.off('exit', cleanUp);
    rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once('exit', cleanUp);
  const ended = new Promise<void>((resolve) => child.once('close', resolve)).then(cleanUp);

  const listening = listeningPort(child, port);
  for (const stream of [child.stdout, child.stderr])
    linesOf(stream).on('line', (line) => onLog?.(line));
  return {
    url: `http://127.0.0.1:${await listening}`,
    pid: child.pid,
    stateDirectory,
    ended,
    close() {
      kill();
      return ended;
    },
  };
}
