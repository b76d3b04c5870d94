import { defineConfig } from 'vitest/config';

/** The last build in WebKit and Firefox. It stands apart so that `npm test` needs only Chromium. */
export default defineConfig({
  test: {
    include: ['test/engines/**/*.test.ts'],
    // Two browsers that start at once starve a small machine.
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
