import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { partsOf } from '../../../src/medications/substances/data.ts';

type System = 'atc' | 'rxnorm' | 'snomed';
type Codes = Partial<Record<System, string[]>>;
type Entries = [key: string, codes: Codes][];

function read(name: string): unknown {
  return JSON.parse(
    readFileSync(new URL(`../../../substances/${name}.json`, import.meta.url), 'utf8'),
  );
}

const knownClasses = read('classes') as Record<string, unknown>;
const knownSubstances = read('substances') as Record<string, { classes?: string[] }>;
const table = read('codes') as {
  classes: Record<string, Codes>;
  otherAllergens: Codes;
  substances: Record<string, Codes>;
};
const classes = Object.entries(table.classes);
const substances = Object.entries(table.substances);
const everything: Entries = [...classes, ...substances, ['other allergens', table.otherAllergens]];

const ATC_GROUP = /^[A-DGHJL-NPRSV]\d\d[A-Z]{0,2}$/;
const WHOLE_ATC = /^[A-DGHJL-NPRSV]\d\d[A-Z]{2}\d\d$/;
/** A concept of the international edition: the two digits before the check digit are zeros. */
const SNOMED_CONCEPT = /^[1-9]\d{2,14}00\d$/;

function codesOf(entries: Entries, system: System): string[] {
  return entries.flatMap(([, codes]) => codes[system] ?? []);
}

/** Verhoeff's check: the permuted digits, as symmetries of a pentagon, compose to the identity. */
function passesVerhoeff(code: string): boolean {
  let product = 0;
  for (let place = 0; place < code.length; place++) {
    let digit = Number(code[code.length - 1 - place]);
    for (let turn = 0; turn < place % 8; turn++) digit = Number('1576283094'[digit]);
    const rotation = (product < 5 ? product + digit : product - digit + 10) % 5;
    product = rotation + (product < 5 === digit < 5 ? 0 : 5);
  }
  return product === 0;
}

describe('the table of codes', () => {
  it('stays within 2.6 KB', () => {
    expect(gzipSync(JSON.stringify(table)).length).toBeLessThanOrEqual(2600);
  });

  it('lists its keys, and the parts of a combination, in order', () => {
    const lists = [
      Object.keys(table.classes),
      Object.keys(table.substances),
      ...substances.map(([key]) => partsOf(key)),
    ];
    for (const list of lists) expect(list).toEqual([...new Set(list)].sort());
  });

  it('names only classes and substances that exist', () => {
    expect(classes.filter(([key]) => !(key in knownClasses))).toEqual([]);
    const parts = substances.flatMap(([key]) => partsOf(key));
    expect(parts.filter((key) => !(key in knownSubstances))).toEqual([]);
  });

  it('has no misspelt fields', () => {
    const fields = new Set(everything.flatMap(([, codes]) => Object.keys(codes)));
    expect([...fields].sort()).toEqual(['atc', 'rxnorm', 'snomed']);
  });

  it('gives a substance whole ATC codes, and a class only groups', () => {
    expect(codesOf(substances, 'atc').filter((code) => !WHOLE_ATC.test(code))).toEqual([]);
    expect(codesOf(classes, 'atc').filter((code) => !ATC_GROUP.test(code))).toEqual([]);
  });

  it('has well-formed RxNorm codes', () => {
    expect(codesOf(everything, 'rxnorm').filter((code) => !/^[1-9]\d{0,6}$/.test(code))).toEqual(
      [],
    );
  });

  it('has SNOMED concepts whose check digit is right', () => {
    expect(['91936005', '91936004', '19936005'].map(passesVerhoeff)).toEqual([true, false, false]);
    expect(
      codesOf(everything, 'snomed').filter(
        (code) => !SNOMED_CONCEPT.test(code) || !passesVerhoeff(code),
      ),
    ).toEqual([]);
  });

  it.each(['atc', 'rxnorm', 'snomed'] as const)('gives no %s code two owners', (system) => {
    const codes = codesOf(everything, system);
    expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  });

  it('keeps the ATC groups of two classes apart, so that an allergy to one spares the other', () => {
    const groups = codesOf(classes, 'atc');
    expect(
      groups.filter((group) => groups.some((other) => other !== group && group.startsWith(other))),
    ).toEqual([]);
  });

  it.each(classes)('has only members under the ATC prefixes of %s', (name, { atc = [] }) => {
    const strangers = substances.filter(
      ([key, codes]) =>
        codes.atc?.some((code) => atc.some((prefix) => code.startsWith(prefix))) &&
        !partsOf(key).some((part) => knownSubstances[part]?.classes?.includes(name)),
    );
    expect(strangers).toEqual([]);
  });
});
