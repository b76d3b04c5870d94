import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';

/**
 * Stryker picks a mutant's tests by their names, joined to their suites' with a space. Vitest 5 joins them with " > ",
 * so no test within a `describe` would run, and its mutants would seem to survive.
 */
const matchNestedTests: Plugin = {
  name: 'medlist-match-nested-tests',
  configureVitest({ project }) {
    let pattern: RegExp | undefined;
    Object.defineProperty(project.config, 'testNamePattern', {
      get: () => pattern,
      set(names: RegExp | undefined) {
        pattern = names && new RegExp(names.source.replaceAll(' ', ' (?:> )?'));
      },
    });
  },
};

/** The tests that `npm run mutate` runs. Every mutant loads them anew, so they are few and share their modules. */
export default defineConfig({
  plugins: [matchNestedTests],
  test: {
    include: [
      'test/medications/last-look/{products,rules,totals}.test.ts',
      'test/medications/lists/{allergies,by-test,cross-check-edges,cross-checks,entries}.test.ts',
      'test/medications/lists/{not-checked,pairs,stops-and-holds}.test.ts',
      'test/medications/schedule/{due-once,must-not-be-missed}.test.ts',
    ],
    isolate: false,
    testTimeout: 30_000,
  },
});
