import { describe, expect, it } from 'vitest';
import { harms as de } from '../../../src/languages/de/harms.ts';
import { harms } from '../../../src/languages/en/harms.ts';
import { harms as es } from '../../../src/languages/es/harms.ts';
import { harms as fr } from '../../../src/languages/fr/harms.ts';
import classes from '../../../substances/classes.json' with { type: 'json' };
import table from '../../../substances/interactions.json' with { type: 'json' };
import known from '../../../substances/substances.json' with { type: 'json' };
import { entriesOf, named, order } from '../charts.ts';
import { ALWAYS, GROUPS, type Harm, OFTEN_MEANT, OTHER_WAYS, QUIET } from './interaction-pairs.ts';

interface Rule {
  one: string[];
  other: string[];
  harm: string;
  basis: string;
  except?: string[];
  anyWay?: string[];
  oftenMeant?: boolean;
}

const rules: Rule[] = table.rules;
const groups: Record<string, string[]> = table.groups;
const substances = known as Record<string, { classes?: string[] }>;

const HAS_FORM =
  /tablet|injection|spray|gel|patch|cream|inhaler|implant|ring|system|shampoo|ointment|drops/;
const product = (name: string) =>
  named(
    name.split(' ').some((word) => HAS_FORM.exec(word)?.[0] === word) ? name : `${name} tablet`,
  );

function entriesFor(one: string, other: string, otherOrderedOn = '2025-03-03') {
  return entriesOf(
    order('one', { ...product(one), authoredOn: '2025-03-10' }),
    order('other', { ...product(other), authoredOn: otherOrderedOn }),
  );
}

/** The harms that the two medicines' warnings name. */
function harmsOf(...pair: Parameters<typeof entriesFor>) {
  const warnings = entriesFor(...pair).flatMap((entry) => entry.warnings);
  return (Object.keys(harms) as Harm[]).filter((harm) =>
    warnings.some((text) => text.includes(`” ${harms[harm]}.`)),
  );
}

const membersOf = (names: string[] = []): string[] =>
  names.flatMap((name) =>
    name in groups
      ? membersOf(groups[name])
      : Object.keys(substances).filter(
          (key) => key === name || substances[key]!.classes?.includes(name),
        ),
  );

describe('the rules', () => {
  it.each([...ALWAYS, ...OTHER_WAYS])('%s with %s: %s, whoever ordered them', (a, b, harm) => {
    expect(harmsOf(a, b)).toEqual([harm]);
    expect(harmsOf(b, a, '2025-03-10')).toEqual([harm]);
  });

  it.each(OFTEN_MEANT)('%s with %s: %s, unless ordered together', (one, other, harm) => {
    expect(harmsOf(one, other)).toEqual([harm]);
    expect(harmsOf(one, other, '2025-03-10')).toEqual([]);
  });

  it.each(QUIET)('%s with %s is quiet', (one, other) => {
    const entries = entriesFor(one, other);
    expect(entries.map((entry) => entry.substances.length > 0)).toEqual([true, true]);
    expect(entries.flatMap(({ flags }) => flags)).not.toContain('interaction');
  });

  it('each have a pair that fails without them', () => {
    const sidesOf = ({ one, other, except }: Rule) =>
      [one, other].map((side) => new Set(membersOf(side)).difference(new Set(membersOf(except))));
    const sides = rules.map(sidesOf);
    const needed = [...ALWAYS, ...OFTEN_MEANT].map(([one, other]) => {
      const [a, b] = entriesFor(one, other).map((entry) => entry.substances[0]!);
      const [first, next] = rules.filter((_, index) => {
        const [left, right] = sides[index]!;
        return (left!.has(a!) && right!.has(b!)) || (left!.has(b!) && right!.has(a!));
      });
      return first?.harm === next?.harm ? undefined : first;
    });
    expect(rules.filter((rule) => !needed.includes(rule))).toEqual([]);
  });
});

describe('the groups', () => {
  describe.each(Object.entries(GROUPS))('%s', (_, [members, other, harm]) => {
    it.each(members)(`%s with ${other}: ${harm}`, (member) => {
      expect(harmsOf(member, other)).toEqual([harm]);
    });
  });

  it.each(Object.keys(groups))('%s is written out, and a rule names it', (group) => {
    expect(GROUPS[group]?.[0].toSorted()).toEqual(membersOf([group]).sort());
    expect(rules.flatMap(({ one, other }) => [...one, ...other])).toContain(group);
  });
});

describe('the table', () => {
  const isKnown = (name: string) => name in substances || name in classes;

  it('names only what exists', () => {
    const inRules = rules.flatMap(({ one, other, except = [] }) => [...one, ...other, ...except]);
    const inGroups = Object.values(groups).flat();
    expect(inRules.filter((name) => !isKnown(name) && !(name in groups))).toEqual([]);
    expect(inGroups.filter((name) => !isKnown(name))).toEqual([]);
    expect(Object.keys(groups).filter(isKnown)).toEqual([]);
  });

  it('makes exceptions only for substances of the same rule', () => {
    for (const { one, other, except = [], anyWay = [] } of rules)
      expect(membersOf([...one, ...other])).toEqual(expect.arrayContaining([...except, ...anyWay]));
  });

  it('gives each rule a basis, and calls no contraindicated pair often meant', () => {
    for (const { basis, oftenMeant } of rules) {
      expect(basis).toMatch(/label|thesaurus/);
      if (oftenMeant) expect(basis).not.toMatch(/^Contraindicated/);
    }
  });

  it.each(Object.entries({ en: harms, de, fr, es }))(
    'has words in %s for its harms',
    (_, words) => {
      expect(new Set(Object.keys(words))).toEqual(new Set(rules.map(({ harm }) => harm)));
      expect(new Set(Object.values(words)).size).toBe(Object.keys(words).length);
    },
  );
});
