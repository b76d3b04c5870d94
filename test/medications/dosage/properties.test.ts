import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import de from '../../../src/languages/de/index.ts';
import en from '../../../src/languages/en/index.ts';
import fr from '../../../src/languages/fr/index.ts';
import { structureKey } from '../../../src/medications/dosage/equality.ts';
import { courseDays, treatmentSpan } from '../../../src/medications/dosage/span.ts';
import { addDays, onDay, weekdayOf } from '../../../src/medications/model/calendar.ts';
import { isEveryDay, planDay } from '../../../src/medications/schedule/plan.ts';
import { wordDose } from '../../../src/medications/wording/dose.ts';
import {
  atMost,
  coded,
  days,
  dosage,
  gapOf,
  mg,
  read,
  SNOMED,
  TODAY,
  ucum,
  worded,
} from './examples.ts';

const SEEDED = { seed: 20_260_617, numRuns: 300 };
const CATALOGUES = [en, de, fr];
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const oneOf = fc.constantFrom;
const some = (...items) =>
  fc.subarray(items, { minLength: 1, maxLength: Math.min(items.length, 3) });
const small = fc.integer({ min: 1, max: 4 });

/** Each fact that a dosage can hold, with the values that it may take. */
const FACTS = {
  dose: oneOf(0.25, 0.5, 1, 1.5, 2, 12_500),
  unit: oneOf('mg', 'ug', 'U', '[iU]', 'mL', '{tbl}', 'mg/kg'),
  doseTop: oneOf(20_000, 30_000),
  rate: small,
  frequency: small,
  frequencyMax: oneOf(5, 6),
  period: small,
  periodMax: oneOf(5, 6),
  periodUnit: oneOf('h', 'd', 'wk', 'mo'),
  duration: oneOf(5, 30),
  count: small,
  countMax: oneOf(5, 6),
  length: small,
  dayOfWeek: some(...WEEKDAYS),
  when: some('MORN', 'ACM', 'CD', 'PCV', 'HS', 'AC', 'WAKE', 'NIGHT'),
  offset: oneOf(15, 60, 90),
  timeOfDay: some('00:00:00', '08:00:00', '12:00:00', '20:30:00'),
  event: some('2026-07-01', '2026-08-01'),
  route: oneOf('26643006', '34206005', '47625008', '20067000'),
  method: oneOf('419652001', '422145002'),
  site: oneOf('left thigh', 'right thigh'),
  asNeeded: fc.boolean(),
  reason: oneOf('pain', 'fever'),
  maxPerDose: small,
  maxPerDay: small,
  maxPerLifetime: small,
  gap: small,
  advice: oneOf('With water', 'Stay upright'),
};

function build(facts) {
  const {
    frequency,
    frequencyMax,
    period,
    periodMax,
    count,
    countMax,
    dayOfWeek,
    when,
    timeOfDay,
    duration,
  } = facts;
  const dose = ucum(facts.dose, facts.unit);
  const repeat = {
    ...{
      frequency,
      frequencyMax,
      period,
      periodMax,
      count,
      countMax,
      dayOfWeek,
      when,
      timeOfDay,
      duration,
    },
    periodUnit: (period ?? periodMax) && facts.periodUnit,
    durationUnit: duration && 'min',
    offset: when && facts.offset,
    boundsDuration: facts.length && days(facts.length),
  };
  return dosage(
    facts.doseTop ? { low: dose, high: ucum(facts.doseTop, facts.unit) } : dose,
    undefined,
    {
      timing: { repeat, event: facts.event },
      rateQuantity: facts.rate && ucum(facts.rate, 'mL/h'),
      route: facts.route && coded(SNOMED, facts.route),
      method: facts.method && coded(SNOMED, facts.method),
      site: facts.site && { text: facts.site },
      asNeeded: facts.asNeeded,
      asNeededFor: facts.reason && [{ text: facts.reason }],
      maxDosePerAdministration: facts.maxPerDose && mg(facts.maxPerDose),
      maxDosePerLifetime: facts.maxPerLifetime && mg(facts.maxPerLifetime),
      additionalInstruction: facts.advice && [{ text: facts.advice }],
      ...(facts.maxPerDay && atMost(mg(facts.maxPerDay), days(1))),
      ...(facts.gap && gapOf(ucum(facts.gap, 'h'))),
    },
  );
}

const anyFacts = fc.record(FACTS, { requiredKeys: ['dose', 'unit', 'periodUnit'] });

/** Drops each fact with even odds, so that sparse dosages are tried as often as full ones. */
const sparseFacts = fc
  .tuple(anyFacts, fc.subarray(Object.keys(FACTS)))
  .map(([facts, kept]) =>
    Object.fromEntries(
      Object.entries(facts).filter(
        ([name]) => kept.includes(name) || /^(dose|unit|periodUnit)$/.test(name),
      ),
    ),
  );

test.each(Object.keys(FACTS))(
  'changing the %s changes the wording in every language',
  async (name) => {
    const pairs = fc.uniqueArray(FACTS[name], { minLength: 2, maxLength: 2, selector: String });
    const property = fc.property(sparseFacts, pairs, (facts, values) => {
      const [one, other] = values.map((value) => build({ ...facts, [name]: value }));
      fc.pre(JSON.stringify(one) !== JSON.stringify(other));
      for (const catalogue of CATALOGUES)
        expect(worded(one, catalogue)).not.toBe(worded(other, catalogue));
    });
    await fc.assert(property, { ...SEEDED, numRuns: 40 });
  },
);

const DEBRIS = /undefined|NaN|null|\[object|\d{8}|[{}]| {2}|, ,|\(\)/;
const SHORTHAND =
  /(?<!\p{L})(?:µg|ug|mcg|U|I[UE]|UI|q\.?o?d|[btq]id|prn|po|hs|ac|pc|MORN|NIGHT|WAKE|ACM|CD|PCV|wk|mo)(?!\p{L})/u;
const MISREADABLE_NUMBER = /(?<!\d)[.,]\d|\d[.,]0(?!\d)|\d-\d|\d(?:mg|mL|ml)/;

test('no sentence holds debris, a code, an unsafe shorthand or a number that can be misread', async () => {
  const property = fc.property(fc.array(sparseFacts, { minLength: 1, maxLength: 3 }), (all) => {
    for (const catalogue of CATALOGUES) {
      const words = worded(all.map(build), catalogue);
      for (const pattern of [DEBRIS, SHORTHAND, MISREADABLE_NUMBER])
        expect(words).not.toMatch(pattern);
    }
  });
  await fc.assert(property, SEEDED);
});

test('a course never gives more than its dosage allows', async () => {
  const { frequency, period, dayOfWeek, when, count, length, maxPerDay } = FACTS;
  const regular = fc.record(
    {
      dose: small,
      frequency,
      period,
      periodUnit: oneOf('d', 'wk'),
      dayOfWeek,
      when,
      count,
      length,
      maxPerDay,
    },
    { requiredKeys: ['dose', 'when', 'periodUnit'] },
  );
  let placed = 0;
  const property = fc.property(regular, (facts) => {
    const dosages = read(build({ ...facts, unit: 'mg' }));
    const span = treatmentSpan(dosages, { start: onDay(TODAY) });
    const course = Array.from(
      { length: 30 },
      (_, index) => planDay(dosages, span, addDays(TODAY, index)).doses.length,
    );
    const total = (counts) => counts.reduce((sum, doses) => sum + doses, 0);
    course.forEach((doses, index) => {
      if (!doses) return;
      placed++;
      expect(doses).toBeLessThanOrEqual(Math.min(facts.when.length, facts.frequency ?? Infinity));
      expect(doses * facts.dose).toBeLessThanOrEqual(facts.maxPerDay ?? Infinity);
      expect(index).toBeLessThan(facts.length ?? Infinity);
      expect(facts.dayOfWeek ?? WEEKDAYS).toContain(WEEKDAYS[weekdayOf(addDays(TODAY, index))]);
      const window = (facts.period ?? 1) * (facts.period && facts.periodUnit === 'wk' ? 7 : 1);
      expect(total(course.slice(index, index + window))).toBeLessThanOrEqual(
        facts.frequency ?? Infinity,
      );
    });
    expect(total(course)).toBeLessThanOrEqual(facts.count ?? Infinity);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 1000 });
  expect(placed).toBeGreaterThan(100);
});

test('the order of numbered dosages changes nothing', async () => {
  const property = fc.property(fc.array(sparseFacts, { minLength: 2, maxLength: 4 }), (all) => {
    const raw = all.map((facts, sequence) => ({ ...build(facts), sequence }));
    expect(worded(raw.toReversed())).toBe(worded(raw));
    expect(structureKey(read(raw.toReversed()))).toBe(structureKey(read(raw)));
  });
  await fc.assert(property, { ...SEEDED, numRuns: 100 });
});

/** Every place in a JSON value, as its holder and its key. */
const placesIn = (node) =>
  Object.keys(node).flatMap((key) => [
    [node, key],
    ...(node[key] && typeof node[key] === 'object' ? placesIn(node[key]) : []),
  ]);

test('any JSON in any place is read, worded and planned without an error', async () => {
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    oneOf(0, -1, 1e308, 1e-320, '9999', '__proto__', 'constructor'),
  );
  const property = fc.property(sparseFacts, fc.nat(), junk, (facts, index, value) => {
    const raw = JSON.parse(
      JSON.stringify([1, 2].map((sequence) => ({ ...build(facts), sequence }))),
    );
    const places = placesIn(raw);
    const [holder, key] = places[index % places.length];
    holder[key] = value;
    const dosages = read(raw);
    const span = treatmentSpan(dosages, { start: { ...onDay(TODAY), instant: Date.parse(TODAY) } });
    const words = [
      worded(raw),
      ...planDay(dosages, span, addDays(TODAY, 1)).doses.map((dose) => wordDose(dose, en).text),
      [structureKey(dosages).length, courseDays(dosages) ?? 0, isEveryDay(dosages), span.end?.text],
    ];
    expect(words.join()).not.toMatch(/undefined|NaN|\[object|Infinity|∞/);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 1000 });
});
