import { parseArgs } from 'node:util';
import { DEFAULT_PORT, parsePort, runInForeground } from './foreground.ts';
import { startDemo } from './start-demo.ts';

export const usage = `Usage: medlist demo [--port N]

Starts the viewer and a sandbox EHR with made-up patients, on this machine only.

  --port N   The viewer's port (default ${DEFAULT_PORT}; 0 takes any free one)`;

export function run(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: { port: { type: 'string' } } });
  const port = parsePort(values.port);
  return runInForeground(
    () => startDemo({ port }),
    ({ url, sandboxUrl }) =>
      `Medlist is running. Open ${url}\nTo launch it from the sandbox EHR, open ${sandboxUrl}`,
  );
}
