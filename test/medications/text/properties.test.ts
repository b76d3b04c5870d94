import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { LANGUAGES, loadCatalogue } from '../../../src/languages/index.ts';
import { LEXICONS } from '../../../src/medications/lexicon/index.ts';
import { readText } from '../../../src/medications/text/reading.ts';
import { directionsOf } from '../../../src/medications/wording/index.ts';
import { coded, daily, days, dosage, every, SNOMED, worded } from '../dosage/examples.ts';
import { dayOf, isDue, recordOf } from './orders.ts';

const SEEDED = { seed: 20_260_617, numRuns: 80 };
const CATALOGUES = await Promise.all(LANGUAGES.map(loadCatalogue));
const oneOf = fc.constantFrom;

/** Each is due on a Wednesday, and no two say the same. */
const RHYTHMS = [
  daily(1, { when: ['MORN'] }),
  { when: ['HS'] },
  { when: ['NOON'] },
  { when: ['ACM', 'ACV'], offset: 30 },
  { when: ['MORN', 'NOON', 'NIGHT'] },
  { timeOfDay: ['15:30:00'] },
  daily(4),
  daily(5),
  every(4, 'h'),
  every(1, 'wk', { dayOfWeek: ['wed'] }),
  { dayOfWeek: ['mon', 'wed'], when: ['MORN'] },
];

const FACTS = {
  value: oneOf(1, 2, 3),
  unit: oneOf('tablet', 'capsule', 'mg', 'mcg', 'mL', 'puff', 'drop', 'unit'),
  repeat: oneOf(...RHYTHMS),
};
const simple = fc.record({
  ...FACTS,
  length: oneOf(undefined, 10, 14),
  route: oneOf(undefined, '26643006', '34206005'),
});
const catalogue = oneOf(...CATALOGUES);

const build = ({ value, unit, repeat, length, route }) =>
  dosage(
    { value, unit },
    { ...repeat, boundsDuration: length && days(length) },
    { route: route && coded(SNOMED, route) },
  );

test.each(CATALOGUES)('our wording in $language reads back as its dosage', async (language) => {
  const halves = fc.record({ value: oneOf(0.5, 1.5, 2.5), unit: oneOf('tablet', 'mg') });
  const property = fc.property(simple, fc.option(halves), fc.boolean(), (facts, half, asNeeded) => {
    const structure = { ...build({ ...facts, ...half }), asNeededBoolean: asNeeded };
    const text = worded(structure, language);
    expect(dayOf(text), text).toBe(dayOf(structure));
    expect(directionsOf([recordOf({ ...structure, text })], language).agrees, text).toBe(true);
  });
  await fc.assert(property, SEEDED);
});

test.each(Object.keys(FACTS))(
  'changing the %s in an agreeing text removes the dose',
  async (name) => {
    const property = fc.property(simple, FACTS[name], catalogue, (facts, other, language) => {
      // Words may add one time to a weekday that has none.
      const addsTime = facts.repeat.periodUnit === 'wk' && name === 'repeat' && !other.period;
      fc.pre(other !== facts[name] && !addsTime);
      const saying = (said) => ({ ...build(facts), text: worded(build(said), language) });
      const changed = saying({ ...facts, [name]: other });
      expect(isDue(saying(facts))).toBe(true);
      expect(isDue(changed), `${changed.text} against ${saying(facts).text}`).toBe(false);
    });
    await fc.assert(property, SEEDED);
  },
);

const QUALIFIERS = [
  'STOP',
  'discontinued',
  'hold',
  'on hold',
  'do not take',
  'if dizzy',
  'unless told otherwise',
  'until review',
  'when swollen',
  'except',
  'pausiert',
  'abgesetzt',
  'wenn',
  'nicht einnehmen',
  'arrêté',
  'suspendu',
  'sauf',
  'si vertiges',
  'suspendido',
  'no tomar',
  'cuando',
];

test('adding a word for stopping, holding or a condition removes the dose', async () => {
  const property = fc.property(
    simple,
    catalogue,
    oneOf(...QUALIFIERS),
    fc.nat(),
    fc.boolean(),
    (facts, language, word, place, isCoded) => {
      const words = worded(build(facts), language).split(' ');
      const saying = (text) => (isCoded ? { ...build(facts), text } : text);
      const text = words.toSpliced(place % (words.length + 1), 0, word).join(' ');
      expect(isDue(saying(words.join(' ')))).toBe(true);
      expect(isDue(saying(text)), text).toBe(false);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 200 });
});

test('no string makes the reader throw or hang', async () => {
  const known = JSON.stringify(
    LEXICONS.map(({ measures, body, directions, context }) => [
      measures,
      body,
      directions,
      context,
    ]),
  ).match(/\p{L}+/gu)!;
  const figures = [
    '1',
    '2',
    '0',
    '½',
    '1/2',
    '1,5',
    '1-0-1',
    '8:00',
    '3/4/2026',
    '999999999999',
    '.',
    ',',
    '-',
    '/',
    '(',
    ':',
  ];
  const lifelike = fc
    .array(fc.oneof(oneOf(...known), oneOf(...figures)), { maxLength: 14 })
    .map((words) => words.join(' '));
  const repeated = lifelike.map((text) => `${text} `.repeat(400).slice(0, 1999));
  const texts = fc.oneof(
    { arbitrary: lifelike, weight: 20 },
    { arbitrary: fc.string({ unit: 'binary' }), weight: 5 },
    repeated,
  );
  const property = fc.property(texts, (text) => {
    expect(readText(text).parts.every(({ start, end }) => start < end && end <= text.length)).toBe(
      true,
    );
    for (const raw of [text, dosage({ value: 1 }, daily(1), { text })])
      expect(dayOf(raw, { note: [{ text }] })).not.toMatch(/undefined|NaN|Infinity/);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 200 });
});
