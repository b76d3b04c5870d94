import { globSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import en from '../../src/languages/en/index.ts';
import { LANGUAGES, loadCatalogue } from '../../src/languages/index.ts';
import { PROFILES, say } from '../../src/medications/profiles/index.ts';

const objectsIn = (value: any): any[] =>
  value && typeof value === 'object' ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
const slotsIn = (text: string) => (text.match(/\{\d\}/g) ?? []).sort();
const read = (pattern: string) => globSync(pattern).map((file) => readFileSync(file, 'utf8'));

const inProfiles = PROFILES.flatMap(({ details, kinds, rules, words = {} }) => [
  ...objectsIn([details, kinds, rules]).flatMap(({ label, phrase, otherwise, says }) => [
    label,
    phrase,
    otherwise,
    says,
  ]),
  ...Object.values(words).flatMap(({ codes }) => Object.values(codes)),
]).filter(Boolean);
const code = read('src/medications/{details,check}/*.ts').join();
const inCode = [...code.matchAll(/\bsay\(\s*'(\w+)'/g)].map(([, label]) => label);

it('English has every label that a profile or the code names, and no other', () => {
  expect([...inProfiles, ...inCode].filter((label) => !(label in en.labels))).toEqual([]);
  const isUsed = (label: string) => inProfiles.includes(label) || code.includes(`'${label}'`);
  expect(Object.keys(en.labels).filter((label) => !isUsed(label))).toEqual([]);
});

describe.each(LANGUAGES)('%s', async (language) => {
  const { labels, lists } = await loadCatalogue(language);

  it('has each label once, with the slots that it has in English', () => {
    const keys = read(`src/languages/${language}/profiles/*.json`).flatMap((text) =>
      Object.keys(JSON.parse(text)),
    );
    expect(keys.sort()).toEqual(Object.keys(en.labels).sort());
    for (const [label, text] of Object.entries(labels)) {
      expect(text, label).toMatch(/\S/);
      expect(slotsIn(text), label).toEqual(slotsIn(en.labels[label]!));
    }
  });

  it('names every product code that a profile names', () => {
    const names = PROFILES.flatMap(({ reading }) => Object.values(reading.names ?? {}));
    expect(Object.keys(lists.productNames).sort()).toEqual(names.sort());
  });
});

it('a missing label is an error that names it, and never English', () => {
  expect(() => say('number', { ...en, language: 'nl', labels: {} })).toThrow(
    'The language "nl" has no label "number".',
  );
});
