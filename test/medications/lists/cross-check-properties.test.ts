import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { listMedicines } from '../../../src/medications/index.ts';
import { dayPlanOf } from '../../../src/medications/schedule/index.ts';
import {
  allergy,
  chartOf,
  entriesOf,
  groupsOf,
  medication,
  mornings,
  named,
  order,
  report,
  RXNORM,
  to,
  TODAY,
} from '../charts.ts';

const RUNS = { seed: 20261220, numRuns: 200 };
const oneOf = fc.constantFrom;
const NAMES = [
  'Coumadin',
  'Warfarin',
  'Advil',
  'Ibuprofen',
  'Percocet',
  'Tylenol',
  'Amoxil',
  'Augmentin',
  'Methotrexate',
  'Quuxamab',
  'Eliquis',
  'Naproxen',
];
const WARNINGS = [
  'conflict',
  'allergy-match',
  'possible-duplicate',
  'shares-substance',
  'usually-weekly',
  'allergy-related',
  'same-class',
  'interaction',
];

const name = fc
  .tuple(oneOf(...NAMES), oneOf('', ' 5 mg', ' 10 mg tablet', ' 1% gel'))
  .map((parts) => parts.join(''));
const record = fc.record({
  name,
  make: oneOf(order, order, report),
  status: oneOf('active', 'active', 'active', 'stopped', 'on-hold', 'completed'),
  date: oneOf('2024-11-01', '2025-01-01', '2025-02-01'),
  asNeededBoolean: oneOf(false, false, true),
  prohibits: oneOf(false, false, false, false, true),
});
const charts = fc
  .tuple(
    fc.array(record, { minLength: 2, maxLength: 6 }),
    fc.subarray(['Penicillin', 'NSAIDs', 'Aspirin']),
  )
  .map(([records, allergies]) => [
    ...records.map(({ name, make, status, date, asNeededBoolean, prohibits }, index) =>
      make(`r${index}`, {
        ...named(name),
        status,
        ...(make === order
          ? { authoredOn: date, doNotPerform: prohibits }
          : { dateAsserted: date }),
        ...mornings(1, {}, { asNeededBoolean }),
      }),
    ),
    ...allergies.map((text) => allergy(text)),
  ]);

const warningsIn = (resources: unknown[]) =>
  entriesOf(...resources).flatMap(({ ids, flags }) =>
    ids
      .split(' ')
      .flatMap((id) =>
        flags.filter((flag) => WARNINGS.includes(flag)).map((flag) => `${id} ${flag}`),
      ),
  );

it('an unrelated or agreeing record never removes a warning', async () => {
  await fc.assert(
    fc.property(charts, fc.nat(1), (resources, index) => {
      const before = warningsIn(resources);
      for (const added of [
        order('new', named('Ramipril 5 mg')),
        { ...resources[index], id: 'new' },
      ]) {
        expect(warningsIn([...resources, added])).toEqual(expect.arrayContaining(before));
      }
    }),
    RUNS,
  );
});

it('two products with a substance in common never both have a dose with no flag', async () => {
  await fc.assert(
    fc.property(charts, (resources) => {
      const { medicines } = listMedicines(chartOf(...resources), { today: TODAY });
      const dosed = medicines.filter((medicine) => dayPlanOf(medicine, TODAY).doses.length);
      for (const one of dosed) {
        const shares = dosed.some(
          (other) => other !== one && other.substances.some((key) => one.substances.includes(key)),
        );
        if (shares) expect(one.flags).toContain('shares-substance');
      }
    }),
    RUNS,
  );
});

it('a prohibition is honoured across entries', async () => {
  await fc.assert(
    fc.property(charts, oneOf('ibuprofen', 'warfarin', 'paracetamol'), (resources, substance) => {
      const entries = entriesOf(
        ...resources,
        order('ban', { ...named(substance), doNotPerform: true }),
      );
      for (const entry of entries.filter(
        ({ list, substances }) => list === 'active' && substances.includes(substance),
      )) {
        expect(entry).toMatchObject({ flags: expect.arrayContaining(['conflict']), doses: [] });
      }
    }),
    RUNS,
  );
});

it('different strengths never merge, whatever else they share and however they are written', async () => {
  const strengths = fc.tuple(oneOf(2.5, 5, 10), oneOf(2.5, 5, 10));
  const write = (id: string, [first, second]: number[], form: string) => {
    const shared = { identifier: [{ system: 'urn:x', value: '1' }] };
    const texts = {
      pairs: `Perindopril ${first} mg / Amlodipine ${second} mg`,
      slash: `Amlodipine/Perindopril ${second}/${first} mg`,
    };
    if (form in texts) return [order(id, { ...named(texts[form], RXNORM, '7'), ...shared })];
    const ingredient = [
      ['Perindopril', first],
      ['Amlodipine', second],
    ].map(([text, value]) => ({
      itemCodeableConcept: { text },
      strength: { numerator: { value, unit: 'mg' } },
    }));
    return [
      order(id, { medicationReference: to(`Medication/${id}`), ...shared }),
      medication(id, undefined, { code: { coding: [{ system: RXNORM, code: '7' }] }, ingredient }),
    ];
  };
  const form = oneOf('pairs', 'slash', 'ingredients');
  await fc.assert(
    fc.property(strengths, strengths, form, form, (one, other, oneForm, otherForm) => {
      const groups = groupsOf(...write('a', one, oneForm), ...write('b', other, otherForm));
      expect(groups).toEqual(one.join() === other.join() ? ['a b'] : ['a', 'b']);
    }),
    RUNS,
  );
});

it('the warnings do not depend on the order of the records', () => {
  fc.assert(
    fc.property(charts, (chart) => {
      expect(warningsIn(chart.toReversed()).sort()).toEqual(warningsIn(chart).sort());
    }),
    RUNS,
  );
});

it('an unknown word in a name takes away no interaction and no allergy', () => {
  const KEPT = ['allergy-match', 'allergy-related', 'same-class', 'interaction'];
  const flagsOn = (own: string, other: string, allergen: string) =>
    entriesOf(order('a', named(own)), order('b', named(other)), allergy(allergen))
      .find(({ ids }) => ids.startsWith('a'))!
      .flags.filter((flag) => KEPT.includes(flag));
  const pairs = fc.shuffledSubarray(NAMES, { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(pairs, oneOf(' Zorb', ' / zorbamide', ' (Zorb)', ' Night'), (names, word) => {
      const [own = '', other = '', allergen = ''] = names;
      expect(flagsOn(own + word, other, allergen + word)).toEqual(
        expect.arrayContaining(flagsOn(own, other, allergen)),
      );
    }),
    RUNS,
  );
});
