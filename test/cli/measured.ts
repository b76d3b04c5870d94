import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const REPORT_PEAK = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Runs the built command, which is killed after `timeout` milliseconds, and gives its peak memory in megabytes. */
export function runMeasured(args: string[], timeout: number) {
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', '--import', REPORT_PEAK, resolve('dist/cli/medlist.js'), ...args],
    { encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe', 'pipe'], maxBuffer: 2 ** 26, timeout },
  );
  return {
    status,
    stdout,
    stderr,
    time: performance.now() - start,
    peak: (Number(output[3] || NaN) * 1024) / 1e6,
  };
}
