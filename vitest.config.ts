import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const SLOW = { testTimeout: 60_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    // One more than the cores, as some tests wait for a clock. By default two cores run the files one by one.
    maxWorkers: availableParallelism() + 1,
    // Files share a process and its modules, so a test puts back what it stubs.
    isolate: false,
    projects: [
      {
        test: {
          name: 'unit',
          include: [
            'test/{medications,languages,library,profiles,sandbox,cli,web}/**/*.test.ts',
            'test/*.test.ts',
          ],
          // A property test of ten seconds takes several times that beside two browsers.
          testTimeout: 90_000,
        },
      },
      { test: { name: 'edge', include: ['test/edge/**/*.test.ts'], ...SLOW } },
      {
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/browser/setup.ts',
          ...SLOW,
        },
      },
    ],
  },
});
