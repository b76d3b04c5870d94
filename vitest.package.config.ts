import { defineConfig } from 'vitest/config';

/** The last build as a user installs it. It stands apart from `npm test`, as a whole install takes minutes. */
export default defineConfig({
  test: {
    include: ['test/package/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 900_000,
  },
});
