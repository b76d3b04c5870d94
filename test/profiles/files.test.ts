import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../src/languages/index.ts';
import { compile } from '../../src/medications/profiles/expression.ts';
import { FORMATS } from '../../src/medications/profiles/formats.ts';
import { BASE, PROFILES, SECTIONS, say, type Field } from '../../src/medications/profiles/profile.ts';
import { CODE_ROLES, EXTENSION_ROLES } from '../../src/medications/profiles/reading.ts';

const withRemarks = (field: Field): Field[] => [field, ...(field.with ?? []).flatMap(withRemarks)];
const objectsIn = (value: any): any[] =>
  value && typeof value === 'object' ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
const slotsIn = (text: string) => (text.match(/\{\d\}/g) ?? []).sort();

const FIELD_KEYS = 'path as words phrase otherwise with section label on'.split(' ');
const RULE_KEYS = 'id severity at requires forbids single codes system targets test says'.split(' ');

describe.each(PROFILES.map((profile) => [profile.name, profile] as const))('%s.json', (_, profile) => {
  const fields = [...(profile.details ?? []), ...Object.values(profile.kinds ?? {}).flat()].flatMap(withRemarks);
  const sets = profile.rules ?? [];
  const rules = sets.flatMap((set) => set.rules);

  it('has only expressions that compile', () => {
    const expressions = [
      profile.recognise,
      ...(profile === BASE ? Object.values(BASE.versions) : []),
      ...fields.map(({ path }) => path),
      ...sets.map(({ within }) => within),
      ...rules.flatMap(({ at, requires, forbids, single, test }) => [at, requires, forbids, single, test]),
    ].flatMap((one) => one ?? []);
    expect(expressions).not.toHaveLength(0);
    for (const expression of expressions) expect(() => compile(expression), expression).not.toThrow();
  });

  it('has every label in English, German and French, with the same slots', () => {
    for (const label of objectsIn(profile).filter((one) => 'en' in one)) {
      expect(Object.keys(label), label.en).toEqual(expect.arrayContaining(['de', 'fr']));
      for (const [language, text] of Object.entries<string>(label)) {
        expect(LANGUAGES).toContain(language);
        expect(slotsIn(text), text).toEqual(slotsIn(label.en));
      }
    }
  });

  it('names only keys, formats, tables, sections, profiles and roles that exist', () => {
    const kinds = ['text', 'markdown', 'canonical', ...Object.keys({ ...FORMATS, ...BASE.kinds, ...profile.kinds })];
    for (const field of fields) {
      expect(FIELD_KEYS).toEqual(expect.arrayContaining(Object.keys(field)));
      if (field.as) expect(kinds).toContain(field.as);
      if (field.words) expect({ ...BASE.words, ...profile.words }).toHaveProperty([field.words]);
    }
    for (const { section } of profile.details ?? []) expect(SECTIONS).toContain(section);
    for (const rule of rules) {
      expect(RULE_KEYS).toEqual(expect.arrayContaining(Object.keys(rule)));
      expect(!rule.test).toBe(!rule.says);
    }
    for (const set of sets) expect(!set.types).toBe(!!set.profiles);
    const named = [...(profile.defaults ?? []), ...sets.flatMap((set) => set.profiles ?? [])];
    expect(Object.keys(profile.profiles ?? {})).toEqual(expect.arrayContaining(named));
    expect(EXTENSION_ROLES).toEqual(expect.arrayContaining(Object.values(profile.reading.extensions ?? {})));
    expect(CODE_ROLES).toEqual(expect.arrayContaining(Object.keys(profile.reading.codes ?? {})));
  });
});

it('refuses an expression with bad syntax', () => {
  expect(() => compile('note.where(')).toThrow();
});

it('falls back to English for a language without a label', () => {
  expect(say({ en: 'No. {0}', de: 'Nr. {0}' }, 'nl', '7')).toBe('No. 7');
});
