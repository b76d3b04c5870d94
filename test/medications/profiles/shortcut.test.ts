import { expect, it } from 'vitest';
import { evaluate } from '../../../src/medications/profiles/expression.ts';
import { PROFILES } from '../../../src/medications/profiles/profile.ts';
import { shortcutFor, vocabularyOf } from '../../../src/medications/profiles/shortcut.ts';
import { sandboxPatients } from '../../../src/sandbox/patients/index.ts';
import { TODAY, chartOf } from '../charts.ts';

const vocabulary = vocabularyOf({ status: 'active', note: [{ text: 'x' }], extension: [{ url: 'urn:a' }] });

it.each([
  ['priority', false],
  ['note.time', false],
  ['(priority | note).text', true],
  ["where(status = 'stopped').note", false],
  ["where(status in ('stopped' | 'active')).note", true],
  ["where(status != 'stopped').note", true],
  ["where(status = 'stopped' or note.exists()).note", true],
  ['where(priority.exists()).note', false],
  ['where(priority.exists().not()).note', true],
  ["ext('a')", true],
  ["ext('b')", false],
  ['priority.exists()', true],
  ["priority & 'x'", true],
  ['note.resolve().name', true],
  ["note.where(resolve().status = 'final')", true],
])('%s may find something: %s', (expression, expected) => {
  expect(shortcutFor(expression, { bases: ['urn:'] })(vocabulary)).toBe(expected);
});

it('skips no detail that would find something in the sandbox’s charts', () => {
  const all = sandboxPatients(TODAY).flatMap(({ resources }) => resources);
  const chart = chartOf(...all.filter(({ status }) => status !== 'completed'));
  const skipped = chart.resources.flatMap((from) => {
    const words = vocabularyOf(from.resource);
    return PROFILES.flatMap((profile) =>
      (profile.details ?? [])
        .filter(({ path }) => !shortcutFor(path, profile.reading)(words))
        .map(({ path }) => ({ path, from, profile })),
    );
  });
  expect(skipped.length).toBeGreaterThan(chart.resources.length);
  const lost = skipped.filter(
    ({ path, from, profile }) => evaluate(path, from.resource, { chart, from, profile }).length,
  );
  expect(lost.map(({ path }) => path)).toEqual([]);
});
