import { describe, expect, it } from 'vitest';
import { FORMATS } from '../../src/medications/details/formats.ts';
import { CODE_ROLES, EXTENSION_ROLES } from '../../src/medications/guides/reading.ts';
import { compile } from '../../src/medications/profiles/expression.ts';
import { BASE, PROFILES, SECTIONS, type Field } from '../../src/medications/profiles/profile.ts';

const withRemarks = (field: Field): Field[] => [field, ...(field.with ?? []).flatMap(withRemarks)];

const FIELD_KEYS = 'path needs as words phrase otherwise with section label on'.split(' ');
const RULE_KEYS = 'id severity at requires forbids single codes system targets test says'.split(
  ' ',
);

describe.each(PROFILES.map((profile) => [profile.name, profile] as const))('%s', (_, profile) => {
  const fields = [...(profile.details ?? []), ...Object.values(profile.kinds ?? {}).flat()].flatMap(
    withRemarks,
  );
  const sets = profile.rules ?? [];
  const rules = sets.flatMap((set) => set.rules);

  it('has only expressions that compile', () => {
    const expressions = [
      profile.recognise,
      ...(profile === BASE ? Object.values(BASE.versions) : []),
      ...fields.map(({ path }) => path),
      ...sets.map(({ within }) => within),
      ...rules.flatMap(({ at, requires, forbids, single, test }) => [
        at,
        requires,
        forbids,
        single,
        test,
      ]),
    ].flatMap((one) => one ?? []);
    expect(expressions).not.toHaveLength(0);
    for (const expression of expressions)
      expect(() => compile(expression), expression).not.toThrow();
  });

  it('names only keys, formats, tables, sections, profiles and roles that exist', () => {
    const kinds = [
      'text',
      'markdown',
      'canonical',
      ...Object.keys({ ...FORMATS, ...BASE.kinds, ...profile.kinds }),
    ];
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
    expect(EXTENSION_ROLES).toEqual(
      expect.arrayContaining(Object.values(profile.reading.extensions ?? {})),
    );
    expect(CODE_ROLES).toEqual(expect.arrayContaining(Object.keys(profile.reading.codes ?? {})));
  });
});

it('refuses an expression with bad syntax', () => {
  expect(() => compile('note.where(')).toThrow();
});
