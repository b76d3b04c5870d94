import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { namesOf, partsOf } from '../../../src/medications/substances/data.ts';
import { GRAMMAR, WORDS_BY_ROLE } from '../../../src/medications/substances/grammar.ts';
import { eachSpelling } from '../../../src/medications/substances/name-index.ts';
import { spellingOf, wordsOf } from '../../../src/medications/substances/spelling.ts';
import { SubstanceTable, type SubstanceData } from '../../../src/medications/substances/table.ts';

const files = ['substances', 'combinations', 'classes'].map((name) => ({
  name,
  text: readFileSync(new URL(`../../../substances/${name}.json`, import.meta.url), 'utf8'),
}));
const data = Object.fromEntries(
  files.map(({ name, text }) => [name, JSON.parse(text)]),
) as SubstanceData;
const table = new SubstanceTable(data);
const substances = Object.entries(data.substances);
const combinations = Object.entries(data.combinations);
const classes = Object.entries(data.classes);
const brands = [...substances, ...combinations].flatMap(([, entry]) => entry.brands ?? []);

/** Brands that exist, and are also words or given names that a record may hold. */
// prettier-ignore
const EVERYDAY_WORDS = [
  'active', 'align', 'alli', 'ban', 'bayer', 'camila', 'clear', 'commit', 'compose', 'contact',
  'ella', 'equate', 'errin', 'foster', 'fractal', 'heather', 'luminal', 'maxim', 'muse', 'ocean',
  'refresh', 'relief', 'sonata', 'today', 'vigil',
];
/** Their substances differ between countries, or between products of the one name. */
// prettier-ignore
const AMBIGUOUS_BRANDS = [
  'Aceon', 'Allegra', 'Benadryl', 'Benoral', 'Canesten', 'Cartia', 'Dilacor', 'Dolormin', 'Dulcolax',
  'Excedrin', 'Gaviscon', 'Hycodan', 'Hydromet', 'Kalma', 'Lotrimin', 'LPV', 'Maalox', 'Midol',
  'Monistat', 'Norpramin', 'Osmolax', 'Robitussin', 'Sudafed', 'Thomapyrin', 'Trexan', 'Triatec',
  'Tussionex', 'Unisom', 'Zantac',
];

function claimedTwice(claims: [spelling: string, owner: string][]): string[] {
  const owners = new Map(claims);
  return claims.filter(([spelling, owner]) => owners.get(spelling) !== owner).map(String);
}

describe('the substance table', () => {
  it('holds a thousand substances in under 46 KB, as the page gets them', () => {
    expect(substances.length).toBeGreaterThanOrEqual(1000);
    const sizes = Object.values(data).map((file) => gzipSync(JSON.stringify(file)).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(46_000);
  });

  it.each(files)('lists the keys of $name once each, in lower case and in order', ({ text }) => {
    const keys = [...text.matchAll(/^ {2}"([^"]+)":/gm)].map(([, key]) => key!);
    expect(keys).toEqual([...new Set(keys.map((key) => key.toLowerCase()))].sort());
  });

  it('has no misspelt fields', () => {
    const fieldsOf = (entries: [string, object][]) =>
      [...new Set(entries.flatMap(([, entry]) => Object.keys(entry)))].sort().join(' ');
    expect(fieldsOf(substances)).toBe(
      'also brands classes commonplace de en es formOf fr kindOf us weekly',
    );
    expect(fieldsOf(combinations)).toBe('brands names');
    expect(fieldsOf(classes)).toBe('also de en es fr');
  });

  it('gives no spelling to two entries', () => {
    const claims: [string, string][] = [];
    eachSpelling(data, (spelling, named) => claims.push([spelling, String(named.substances)]));
    expect(claimedTwice(claims)).toEqual([]);
  });

  it('indexes each name as a record would be read', () => {
    const names = [...substances, ...classes].flatMap(([, entry]) => namesOf(entry));
    const asRead = (name: string) =>
      wordsOf(name)
        .map(({ text }) => text)
        .join(' ');
    expect([...names, ...brands].filter((name) => spellingOf(name) !== asRead(name))).toEqual([]);
  });

  it('gives no word to two classes', () => {
    const claims = classes.flatMap(([key, entry]) =>
      namesOf(entry).map((name): [string, string] => [spellingOf(name), key]),
    );
    expect(claimedTwice(claims)).toEqual([]);
  });

  it('makes combinations of two or more known substances, in order', () => {
    for (const [key] of combinations) {
      const known = partsOf(key).filter((part) => Object.hasOwn(data.substances, part));
      expect(known.sort().join(' + ')).toBe(key);
      expect(known.length).toBeGreaterThan(1);
    }
  });

  it('makes a substance a form only of a known one that is no form itself', () => {
    const broken = substances.filter(
      ([, { formOf }]) => formOf && (!data.substances[formOf] || data.substances[formOf].formOf),
    );
    expect(broken).toEqual([]);
  });

  it('uses exactly the classes that it describes, each named in four languages', () => {
    const used = new Set(substances.flatMap(([key]) => table.classesOf(key)));
    expect([...used].sort()).toEqual(Object.keys(data.classes));
    expect(classes.filter(([, { en, de, fr, es }]) => !(en && de && fr && es))).toEqual([]);
  });

  it('recognises each of its own names and brands', () => {
    const products = [
      ...substances.map(([key, entry]) => ({ key, names: [key, ...namesOf(entry)], entry })),
      ...combinations.map(([key, entry]) => ({ key, names: entry.names ?? [], entry })),
    ];
    const misread = products.flatMap(({ key, names, entry }) =>
      [...names, ...(entry.brands ?? [])].filter((name) => {
        const { substances: found, complete } = table.inName(`${name} 10 mg tablet`);
        return found.join(' + ') !== key || !complete;
      }),
    );
    expect(misread).toEqual([]);
  });

  it('recognises each word for a class', () => {
    const misread = classes.flatMap(([key, entry]) =>
      namesOf(entry).filter((name) => String(table.inWarning(name).classes) !== key),
    );
    expect(misread).toEqual([]);
  });

  it('has no brand that is an everyday word or means several things', () => {
    const isEveryday = (word: string) => EVERYDAY_WORDS.includes(word) || GRAMMAR.get(word);
    expect(brands.map(spellingOf).filter(isEveryday)).toEqual([]);
    expect(
      AMBIGUOUS_BRANDS.filter((brand) => table.readName(brand).atLeast.substances.length),
    ).toEqual([]);
  });

  it('calls weekly only what has no daily form', () => {
    expect(table.isWeekly('methotrexate')).toBe(true);
    expect(
      ['alendronic acid', 'semaglutide', 'colecalciferol'].some((key) => table.isWeekly(key)),
    ).toBe(false);
  });

  it('tells commonplace substances from others', () => {
    expect(['sodium chloride', 'water', 'glucose'].every((key) => table.isCommonplace(key))).toBe(
      true,
    );
    expect(table.isCommonplace('paracetamol')).toBe(false);
  });

  it.each([
    ['paracetamol', 'en', 'paracetamol'],
    ['paracetamol', 'en-US', 'acetaminophen'],
    ['paracetamol', 'de', 'Paracetamol'],
    ['paracetamol', 'fr-CA', 'paracétamol'],
    ['clavulanic acid', 'es', 'ácido clavulánico'],
    ['vitamin d', 'it', 'vitamin D'],
  ])('names %s in %s', (key, language, name) => {
    expect(table.substanceName(key, language)).toBe(name);
  });

  it('names a class', () => {
    expect(table.className('ace-inhibitors', 'de')).toBe('ACE-Hemmer');
    expect(table.className('ace-inhibitors', 'it')).toBe('ACE inhibitors');
  });

  it.each(['constructor', '__proto__', 'toString'])('knows nothing of %s', (key) => {
    expect(table.inName(key).substances).toEqual([]);
    expect(table.inWarning(key)).toEqual({ substances: [], classes: [] });
    expect(table.classesOf(key)).toEqual([]);
    expect(table.isWeekly(key)).toBe(false);
    expect([table.substanceName(key, key), table.className(key, key)]).toEqual([key, key]);
  });
});

describe('the ordinary words', () => {
  const claims = Object.entries(WORDS_BY_ROLE).flatMap(([role, words]) =>
    words.map((word): [string, string] => [spellingOf(word), role]),
  );

  it('are each found by their spelling', () => {
    expect(claims.filter(([word]) => !GRAMMAR.get(word))).toEqual([]);
  });

  it('have one role each, but for units that mean more in a name', () => {
    const words = new Set(claimedTwice(claims).map((claim) => claim.split(',')[0]!));
    expect(Object.fromEntries([...words].map((word) => [word, GRAMMAR.get(word)]))).toEqual({
      co: 'hint',
      comp: 'hint',
      d: 'hint',
      injection: 'filler',
      inyeccion: 'filler',
      jr: 'filler',
    });
  });
});
