import { describe, expect, test } from 'vitest';
import { dayText } from '../../../src/cli/day-output.ts';
import { dayJson } from '../../../src/library/day-json.ts';
import de from '../../../src/languages/de/index.ts';
import en from '../../../src/languages/en/index.ts';
import fr from '../../../src/languages/fr/index.ts';
import { directionsOf, stepsWithDates, wordDay } from '../../../src/medications/wording/index.ts';
import { cautionsOf } from '../../../src/medications/wording/cautions.ts';
import { wordDosages } from '../../../src/medications/wording/sentences.ts';
import {
  atMost,
  coded,
  daily,
  days,
  dosage,
  every,
  mg,
  read,
  remark,
  SNOMED,
  tablets,
  TODAY,
  worded,
} from '../dosage/examples.ts';
import { medicineOf, planOf, recordOf } from '../text/orders.ts';

const one = (repeat, more = {}) => dosage(tablets(1), repeat, more);
const directions = (raw, options?) => directionsOf([recordOf(raw, options)], en);
const APPLY = { method: coded(SNOMED, '417924000') };

describe('the author’s words and ours', () => {
  test.each([
    [one(daily(2), { text: 'One tablet twice daily' }), true],
    [one(daily(2), { text: 'One tablet' }), false],
    [one(daily(2), { text: 'One tablet twice daily. Keep it dry' }), false],
    [one(daily(2), { text: 'One tablet twice daily', ...remark('With food') }), false],
    [one(daily(2), { text: 'One tablet twice daily', ...atMost(tablets(2), days(1)) }), false],
    [one({ timeOfDay: ['09:00:00'] }, { text: 'One tablet daily' }), false],
    [one(daily(2)), false],
  ])('case %# needs only theirs: %s', (raw, agrees) => expect(directions(raw).agrees).toBe(agrees));

  test('where they differ, the structure gives no caution', () =>
    expect(directions(one(every(1, 'wk'), { text: 'One daily' }))).toMatchObject({
      differs: true,
      agrees: false,
      oursLeads: false,
      cautions: [],
    }));

  test('a caution knows where the author gives it', () => {
    const quotes = (raw) => {
      const { cautions, written } = directions(raw);
      return cautions.map(
        ({ inWritten }) =>
          inWritten && written[inWritten.index]!.text.slice(inWritten.start, inWritten.end),
      );
    };
    const needed = { asNeededBoolean: true, ...atMost(tablets(4), days(1)) };
    expect(
      quotes(one(undefined, { ...needed, text: 'One as needed, max 4 tablets a day' })),
    ).toEqual(['as needed', 'max 4 tablets a day']);
    expect(quotes(one(undefined, { ...needed, text: 'One tablet' }))).toEqual([
      undefined,
      undefined,
    ]);
    expect(quotes('Take 6 tablets once a week on Friday with food')).toEqual([
      'once a week on Friday',
    ]);
  });
});

test('each step has its dates and its sentences', () => {
  const step = (sequence, dose, more = {}) =>
    dosage(mg(dose), daily(1, { boundsDuration: days(3), ...more }), { sequence });
  const record = recordOf([step(1, 40, { boundsPeriod: { start: TODAY } }), step(2, 20)]);
  const steps = stepsWithDates(record, en).map(({ start, end, sentences }) => [
    start?.text,
    end?.text,
    sentences,
  ]);
  expect(steps).toEqual([
    ['2026-06-17', '2026-06-19', [0]],
    ['2026-06-20', '2026-06-22', [1]],
  ]);
});

describe('a day in words', () => {
  test('has the count, the interval and the remarks', () =>
    expect(wordDay(planOf('1 drop in the left eye every 8 hours'), en).untimed).toMatchObject([
      {
        text: '1 drop',
        count: '3 times today, every 8 hours',
        remarks: [{ text: 'in the left eye', language: 'en' }],
      },
    ]));

  test.each([
    ['1 in the morning with food and 2 at night', [['with food'], []]],
    ['1 in the morning and 2 at night, with food', [['with food'], ['with food']]],
    [one({ timeOfDay: ['08:00:00'] }, { text: 'One before breakfast' }), [['before breakfast']]],
    [
      one({ when: ['HS'] }, { route: coded(SNOMED, '37839007'), ...remark('With or after food') }),
      [['under the tongue', 'with or after food']],
    ],
  ])('gives each dose of %j its own remarks', (raw, remarks) =>
    expect(
      wordDay(planOf(raw), en).doses.map((dose) => dose.remarks.map(({ text }) => text)),
    ).toEqual(remarks),
  );

  test('is in the command’s JSON and text', () => {
    const range = medicineOf('1-2 tablets 3 to 4 times a day');
    expect(dayJson(range, TODAY, en)).toEqual({
      doses: [],
      day: {
        state: 'untimed',
        why: null,
        times: 3,
        timesMax: 4,
        amount: 1,
        amountMax: 2,
        unit: 'tablet',
        source: 'text',
      },
    });
    expect(dayText(range, TODAY, en)).toBe(
      '1 to 2 tablets, 3 to 4 times today. Medlist read this from the written directions.',
    );
    expect(dayJson(medicineOf('One daily', { status: 'stopped' }), TODAY, en).day).toBeNull();
    expect(dayText(medicineOf('One daily', { note: [{ text: 'On hold' }] }), TODAY, en)).toMatch(
      /^A note .* Note: On hold$/,
    );
  });
});

test.each([
  [dosage(tablets(0), { duration: 12, durationUnit: 'h' }), en, 'No dose, for 12 hours'],
  [one(daily(1, { dayOfWeek: ['mon', 'thu'] })), de, 'Montags und donnerstags je 1 Tablette'],
  [one({ when: ['MORN', 'ACM'] }), de, 'Morgens vor dem Frühstück 1 Tablette'],
  [dosage({ value: 1, unit: 'patch' }, undefined, APPLY), de, '1 Pflaster aufkleben'],
  [dosage(undefined, daily(2), APPLY), de, 'Zweimal täglich auftragen'],
  [dosage({ value: 1, unit: 'application' }, undefined, APPLY), fr, 'Faire 1 application'],
  [
    one(undefined, { asNeededCodeableConcept: { text: 'zo nodig' } }),
    en,
    '1 tablet, only when needed (“zo nodig”)',
  ],
  [
    [1, 2].map((sequence) =>
      dosage(mg(20 / sequence), daily(1, { boundsDuration: days(3) }), {
        sequence,
        ...remark('If tolerated'),
      }),
    ),
    en,
    '20 mg once a day, for 3 days (If tolerated) | Then 10 mg once a day, for 3 days (If tolerated)',
  ],
])('wording %#', (raw, catalogue, sentence) => expect(worded(raw, catalogue)).toBe(sentence));

test('a cycle is a sentence and a caution', () => {
  const dosages = read(one(daily(1, { boundsDuration: days(21) })));
  const round = { value: 28, measure: { name: 'd' } } as const;
  const { sentences } = wordDosages(dosages, en, round);
  const cautions = cautionsOf([dosages], en, round);
  const cycle = 'Start again every 28 days, with no dose on any days left over';
  expect([sentences[1]?.text, cautions]).toEqual([cycle, [{ kind: 'not-daily', text: cycle }]]);
});
