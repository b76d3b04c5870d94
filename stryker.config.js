/** Mutation testing of the rules that withhold a dose. docs/last-look.md has its figures. */
export default {
  mutate: [
    'src/medications/last-look/*.ts',
    'src/medications/lists/cross-checks/*.ts',
    'src/medications/lists/{stops,conflicts}.ts',
    'src/medications/schedule/due-once.ts',
  ],
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.mutate.config.ts', related: false },
  ignorePatterns: ['dist', 'docs', 'web', '.wrangler'],
  incremental: true,
  incrementalFile: '.stryker/incremental.json',
  tempDirName: '.stryker/sandbox',
  reporters: ['clear-text', 'progress'],
  clearTextReporter: { logTests: false, reportTests: false },
  thresholds: { high: 95, low: 90, break: 90 },
};
