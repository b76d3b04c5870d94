import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** In kilobytes. Linux starts a child's `maxRSS` at its parent's size, so there the kernel's own mark is read. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync, writeSync } from 'node:fs';
  const mark = () => parseInt(readFileSync('/proc/self/status', 'utf8').split('VmHWM:')[1]);
  const peak = () => (process.platform === 'linux' ? mark() : process.resourceUsage().maxRSS);
  process.on('exit', () => writeSync(3, String(peak())));`)}`;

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
