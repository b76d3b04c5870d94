import { inject } from 'vitest';
import { launchBrowser } from './harness.ts';

/** A Chromium without what only costs a test time. The benchmarks use it whole. */
export const launchTestBrowser = (...args: string[]) =>
  launchBrowser({ args: [...inject('chromiumArgs'), ...args] });
