import { expect, it } from 'vitest';
import { mayFind, vocabularyOf } from '../../../src/medications/details/needs.ts';
import { evaluate } from '../../../src/medications/profiles/expression.ts';
import { PROFILES } from '../../../src/medications/profiles/profile.ts';
import { sandboxPatients } from '../../../src/sandbox/patients/index.ts';
import { chartOf, TODAY } from '../charts.ts';

it.each([
  [['priority'], false],
  [['priority', 'note'], true],
  [['active'], true],
  [['a'], true],
  [['b'], false],
  [undefined, true],
])('a detail that needs %s is evaluated: %s', (needs, expected) => {
  const vocabulary = vocabularyOf({
    status: 'active',
    note: [{ text: 'x' }],
    extension: [{ url: 'urn:a' }],
  });
  expect(mayFind({ needs }, { reading: { bases: ['urn:'] } }, vocabulary)).toBe(expected);
});

it('every detail needs only what its path names', () => {
  for (const { path, needs } of PROFILES.flatMap(({ details = [] }) => details)) {
    for (const need of needs ?? []) expect(path).toContain(need);
  }
});

it('skips no detail that would find something in the sandbox’s charts', () => {
  const all = sandboxPatients(TODAY).flatMap(({ resources }) => resources);
  const chart = chartOf(...all.filter(({ status }) => status !== 'completed'));
  const skipped = chart.resources.flatMap((from) => {
    const words = vocabularyOf(from.resource);
    return PROFILES.flatMap((profile) =>
      (profile.details ?? [])
        .filter((field) => !mayFind(field, profile, words))
        .map(({ path }) => ({ path, from, profile })),
    );
  });
  expect(skipped.length).toBeGreaterThan(chart.resources.length);
  const lost = skipped.filter(
    ({ path, from, profile }) => evaluate(path, from.resource, { chart, from, profile }).length,
  );
  expect(lost.map(({ path }) => path)).toEqual([]);
});
