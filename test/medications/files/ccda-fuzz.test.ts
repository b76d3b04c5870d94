import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { FULL, opened } from './documents.ts';
import { zipOf } from './zips.ts';

const RUNS = { seed: 7, numRuns: 400 };
const ODD_VALUES = [
  '',
  ' ',
  '0',
  '-1',
  '1e999',
  '1e-320',
  'NaN',
  '99999999',
  '20241301',
  '#',
  '#row0',
  '#cell1-0',
  'constructor',
  '__proto__',
  'true',
  'completed',
  'aborted',
  'EVN',
  '10160-0',
  '48765-2',
  'h',
  'wk',
  '😀',
];
const NAMES = [...new Set(FULL.match(/(?<=<)\w+/g))];

/** Changes the match that `place` falls on. */
function atMatch(text: string, pattern: RegExp, place: number, change: (match: string) => string) {
  const matches = [...text.matchAll(pattern)];
  const match = matches[place % matches.length];
  return match
    ? text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length)
    : text;
}

/** These keep the XML well formed, so that they reach the reader behind the parser. */
const LEAF = /<\w+[^<>]*\/>|<(\w+)[^<>]*>[^<>]*<\/\1>/g;
const MUTATIONS = [
  (text: string, place: number, value: string) =>
    atMatch(text, /(?<=<\w[^<>]*=")[^"]*/g, place, () => value),
  (text: string, place: number, value: string) =>
    atMatch(text, /(?<=>)[^<>\n]+(?=<)/g, place, () => value),
  (text: string, place: number) => atMatch(text, LEAF, place, () => ''),
  (text: string, place: number) => atMatch(text, LEAF, place, (leaf) => leaf.repeat(3)),
  (text: string, place: number, _: string, name: string) =>
    atMatch(text, LEAF, place, (leaf) => `<${name}>${leaf}</${name}>`),
  (text: string, place: number, _: string, name: string) =>
    atMatch(text, /<\w+(?=[^<>]*\/>)/g, place, () => `<${name}`),
];

it('reads any well-formed mutation, and makes no prohibition or debris of it', async () => {
  const mutation = fc.tuple(
    fc.constantFrom(...MUTATIONS),
    fc.noBias(fc.nat()),
    fc.constantFrom(...ODD_VALUES),
    fc.constantFrom(...NAMES),
  );
  await fc.assert(
    fc.property(fc.array(mutation, { minLength: 3, maxLength: 25 }), (mutations) => {
      const { sources, entries, problems } = opened(
        mutations.reduce((text, [mutate, ...args]) => mutate(text, ...args), FULL),
      );
      expect(problems).toEqual([]);
      expect(entries.map(({ list }) => list)).not.toContain('avoid');
      expect(JSON.stringify(sources)).not.toMatch(/undefined|\[object|null[,}\]]|\{\}|\[\]|""/);
    }),
    RUNS,
  );
}, 90_000);

it.each([
  ['document', Buffer.from(FULL)],
  ['zip', zipOf({ 'a.xml': FULL })],
  ['zip64', zipOf({ 'a.xml': '<a/>', 'b.json': '{"resourceType":"Patient"}' }, { zip64: true })],
])(
  'answers for a %s with any bytes changed',
  async (_, original) => {
    const change = fc.tuple(fc.noBias(fc.nat(original.length - 1)), fc.nat(255));
    await fc.assert(
      fc.property(fc.array(change, { minLength: 1, maxLength: 4 }), (changes) => {
        const bytes = Buffer.from(original);
        for (const [place, byte] of changes) bytes[place] = byte;
        const { sources, problems } = opened(bytes);
        expect(sources.length + problems.length).toBeGreaterThan(0);
      }),
      RUNS,
    );
  },
  90_000,
);
