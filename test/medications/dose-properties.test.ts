/** What must hold of any order, in any of the languages. Today is Wednesday 17 June 2026. */
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { LANGUAGES, loadCatalogue } from '../../src/languages/index.ts';
import { addDays } from '../../src/medications/model/index.ts';
import { allergy, entriesOf, mornings, named, order } from './charts.ts';
import { daily, days, dosage, every, TODAY, worded } from './dosage/examples.ts';
import { dayOf, planOf } from './text/orders.ts';

const SEEDED = { seed: 20_260_617, numRuns: 300 };
const oneOf = fc.constantFrom;
const catalogue = oneOf(...(await Promise.all(LANGUAGES.map(loadCatalogue))));
const unknownWords = oneOf('zorb', 'quux blah', 'Xylo', 'frobnitz wibble plugh', 'zorbamine');

/** Each row holds rhythms that a prescriber may write for one another. */
const SAME_RHYTHMS = [
  [
    daily(1, { when: ['MORN'] }),
    { when: ['MORN'] },
    { when: ['ACM'] },
    { when: ['WAKE'] },
    { timeOfDay: ['08:00:00'] },
    daily(1),
    every(24, 'h'),
  ],
  [
    { when: ['EVE'] },
    daily(1, { when: ['NIGHT'] }),
    { when: ['HS'] },
    { when: ['CV'] },
    { timeOfDay: ['21:00:00'] },
    daily(1),
  ],
  [
    daily(2),
    every(12, 'h'),
    { when: ['MORN', 'EVE'] },
    { when: ['MORN', 'NIGHT'] },
    { when: ['CM', 'CV'] },
  ],
  [daily(3), every(8, 'h'), { when: ['MORN', 'NOON', 'EVE'] }, { when: ['CM', 'CD', 'CV'] }],
  [daily(4), every(6, 'h'), { when: ['MORN', 'NOON', 'EVE', 'HS'] }],
  [
    every(1, 'wk', { dayOfWeek: ['wed'] }),
    { dayOfWeek: ['wed'], when: ['MORN'] },
    every(1, 'wk'),
    every(7, 'd'),
  ],
];
const rhythm = oneOf(...SAME_RHYTHMS.flat());
const amount = fc.record({ value: oneOf(1, 2), unit: oneOf('tablet', 'mg', 'unit', 'puff') });

/** The most that a plan asks for today. */
function totalOf(directions: unknown, options?: object): number {
  const { doses, untimed } = planOf(directions, options);
  const each = ({ amount }) => (amount?.upTo ?? amount)?.value ?? 1;
  return (
    doses.reduce((sum, dose) => sum + each(dose), 0) +
    untimed.reduce((sum, dose) => sum + each(dose) * (dose.times.upTo ?? dose.times).value, 0)
  );
}

function insert(text: string, words: string, place: number, within = ' '): string {
  const pieces = text.split(within);
  const at = place % (pieces.length + 1);
  if (at === pieces.length) return `${text} ${words}`;
  return pieces.with(at, `${words} ${pieces[at]}`).join(within);
}

test("saying part of the directions again never raises the day's total", async () => {
  const twice = oneOf(...SAME_RHYTHMS).chain((same) => fc.tuple(oneOf(...same), oneOf(...same)));
  const how = oneOf('. ', ', ', '; ', ' ', 'own dosage', 'patientInstruction', 'note');
  const part = oneOf('all', 'rhythm', 'amount', 'as needed');
  await fc.assert(
    fc.property(
      twice,
      amount,
      catalogue,
      how,
      part,
      fc.boolean(),
      ([one, other], dose, language, where, said, isCoded) => {
        const text = worded(dosage(dose, one), language);
        const again = worded(
          dosage(said === 'rhythm' ? undefined : dose, said === 'amount' ? undefined : other, {
            asNeededBoolean: said === 'as needed' || undefined,
          }),
          language,
        );
        const first = { ...(isCoded && dosage(dose, one)), text };
        const restated =
          where === 'own dosage'
            ? totalOf([first, { text: again }])
            : where === 'patientInstruction'
              ? totalOf({ ...first, patientInstruction: again })
              : where === 'note'
                ? totalOf(first, { note: [{ text: again }] })
                : totalOf({ ...first, text: text + where + again });
        // The second may name the day that the first leaves open.
        const most = Math.max(totalOf(first), dose.value * Number(Boolean(other.dayOfWeek)));
        expect(restated, `${text} | ${where} | ${again}`).toBeLessThanOrEqual(most);
      },
    ),
    SEEDED,
  );
});

test("a coded start, end or rhythm that agrees with the words never changes today's dose", async () => {
  const steps = fc.array(fc.record({ value: oneOf(1, 2, 3, 4), length: oneOf(3, 5, 7) }), {
    minLength: 1,
    maxLength: 3,
  });
  const coded = fc.subarray(['end', 'length', 'rhythm']);
  await fc.assert(
    fc.property(
      steps,
      fc.oneof(rhythm, oneOf(every(2, 'd'), every(72, 'h'))),
      catalogue,
      fc.nat(20),
      coded,
      (course, repeat, language, elapsed, parts) => {
        const total = course.reduce((sum, { length }) => sum + length, 0);
        fc.pre(
          elapsed < total && !repeat.dayOfWeek && repeat.periodUnit !== 'wk' && repeat.period !== 7,
        );
        const dosages = course.map(({ value, length }, index) =>
          dosage(
            { value, unit: 'tablet' },
            { ...repeat, boundsDuration: days(length) },
            { sequence: index + 1 },
          ),
        );
        const text = worded(dosages, language).replaceAll(' | ', '. ');
        const start = addDays(TODAY, -elapsed);
        // The same course, with its start stated outside the dosage and nothing else coded.
        const inWords = dayOf(text, { effectiveDosePeriod: { start } });
        expect(inWords, text).toBe(dayOf(dosages, { effectiveDosePeriod: { start } }));
        const timing = {
          repeat: {
            ...(parts.includes('rhythm') && repeat),
            boundsPeriod: {
              start,
              end: parts.includes('end') ? addDays(start, total - 1) : undefined,
            },
            boundsDuration: parts.includes('length') ? days(total) : undefined,
          },
        };
        expect(dayOf({ text, timing }), `${text} | ${parts}`).toBe(inWords);
      },
    ),
    SEEDED,
  );
});

test('unknown words in directions never raise a dose, or give one where there was none', async () => {
  const remark = oneOf(
    '',
    '. If dizzy',
    '. Left eye',
    ', stop on Friday',
    ' for 3 days',
    ' as needed',
    '. Max 1 tablet a day',
  );
  const field = oneOf('text', 'alone', 'rendered');
  await fc.assert(
    fc.property(
      fc.tuple(amount, rhythm),
      fc.option(fc.tuple(amount, rhythm)),
      catalogue,
      remark,
      unknownWords,
      fc.nat(),
      field,
      (coded, other, language, more, words, place, where) => {
        const text = worded(dosage(...(other ?? coded)), language) + more;
        const structure = dosage(...coded, { site: { text: 'Right eye' } });
        const totalWith = (said: string) =>
          where === 'rendered'
            ? totalOf(structure, { renderedDosageInstruction: said })
            : totalOf(where === 'alone' ? said : { ...structure, text: said });
        // A rendered text has no words of its own, so a word within one of its phrases is passed over.
        const longer = insert(text, words, place, where === 'rendered' ? '. ' : ' ');
        expect(
          totalWith(longer),
          `${longer} | ${where} | ${worded(structure)}`,
        ).toBeLessThanOrEqual(totalWith(text));
      },
    ),
    SEEDED,
  );
});

test('unknown words in a note never give a dose where there was none', async () => {
  const note = oneOf(
    'Start once INR is below 2',
    'Dose now 20 mg',
    'Once a week only, review in autumn',
    'On Mondays',
    'As needed',
    'Only if swollen, call us',
    'Stopped, cough',
    'Take 3 tablets',
    'Dosis jetzt 20 mg',
    'Sauf le dimanche',
    'Solo los lunes',
  );
  await fc.assert(
    fc.property(note, unknownWords, fc.nat(), (text, words, place) => {
      const noted = (said: string) =>
        totalOf(dosage({ value: 1, unit: 'tablet' }, daily(1)), {
          name: 'Example 40 mg tablet',
          note: [{ text: said }],
        });
      const longer = insert(text, words, place, ', ');
      expect([noted(text), noted(longer)], longer).toEqual([0, 0]);
    }),
    SEEDED,
  );
});

test("unknown words in an allergy, a product's name or a reason for stopping never take away a warning", async () => {
  /** A medicine, and a name for it or for its class. */
  const pair = oneOf(
    ['Amoxicillin 500 mg capsule', 'Augmentin'],
    ['Augmentin 875 mg', 'Penicillin'],
    ['Advil 200 mg', 'NSAIDs'],
    ['Aspirin 81 mg', 'ASA'],
    ['Coumadin 5 mg', 'Warfarin 5 mg'],
    ['Warfarin 5 mg tablet', 'Coumadin'],
    ['Durogesic 25 mcg/h', 'Fentanyl'],
    ['Ramipril 5 mg Tabletten', 'Delix'],
    ['MTX 2.5 mg', 'Methotrexate'],
    ['Losartan potassium 50 mg', 'Cozaar'],
    ['Metoprololsuccinat 95 mg', 'Metoprolol'],
  );
  const taken = (id: string, name: string, fields = {}) =>
    order(id, { ...named(name), authoredOn: '2024-12-01', ...mornings(1), ...fields });
  const against = oneOf(
    (name) => allergy(name),
    (name) => taken('b', name, { doNotPerform: true }),
    (name) => taken('b', name, { authoredOn: '2025-01-01' }),
    (name, text) =>
      taken('b', name, { authoredOn: '2025-02-01', status: 'stopped', statusReason: { text } }),
  );
  await fc.assert(
    fc.property(
      pair,
      against,
      oneOf('Bleeding', 'Duplicate'),
      unknownWords,
      oneOf(0, 1, 2),
      fc.nat(),
      (names, other, reason, words, which, place) => {
        const flagsOf = ([name, otherName, why]: string[]) =>
          entriesOf(taken('a', name!), other(otherName, why)).find(({ ids }) => ids.includes('a'))!
            .flags;
        const texts = [...names, reason];
        const longer = texts.with(which, insert(texts[which]!, words, place));
        expect(flagsOf(longer), longer.join(' | ')).toEqual(
          expect.arrayContaining([...flagsOf(texts)]),
        );
      },
    ),
    SEEDED,
  );
});

test('an allergy that the table does not know covers its medicine among other words', () => {
  const flagsOf = (name: string, to: string) =>
    entriesOf(order('a', named(name)), allergy(to))[0]!.flags.filter(
      (flag) => flag !== 'not-checked',
    );
  expect(flagsOf('Quuxamab 10 mg tablet', 'Quuxamab diarrhoea')).toEqual(['allergy-match']);
  expect(flagsOf('Quuxamab Matrix 10 mg', 'Quuxamab')).toEqual(['allergy-match']);
  expect(flagsOf('Bee pollen', 'Bee venom')).toEqual([]);
});
