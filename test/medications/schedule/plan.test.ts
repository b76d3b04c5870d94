import { describe, expect, test } from 'vitest';
import de from '../../../src/languages/de/index.ts';
import en from '../../../src/languages/en/index.ts';
import { isEveryDay, planDay } from '../../../src/medications/schedule/plan.ts';
import { wordDose } from '../../../src/medications/wording/dose.ts';
import {
  atMost,
  daily,
  days,
  dosage,
  every,
  gapOf,
  localInstant,
  mg,
  plan,
  read,
  remark,
  tablets,
  TODAY,
  ucum,
} from '../dosage/examples.ts';

const MORNING = { when: ['MORN'] };
const TWICE = { when: ['MORN', 'EVE'] };
const one = (repeat, more = {}) => dosage(tablets(1), repeat, more);
const step = (sequence, dose, repeat) => dosage(mg(dose), { ...MORNING, ...repeat }, { sequence });

describe('the time of day', () => {
  test.each(
    Object.entries({
      morning: ['WAKE', 'ACM', 'MORN.late', '04:00:00', '10:59:00'],
      noon: ['NOON', 'CD', '11:00:00', '13:59:00'],
      afternoon: ['AFT', '14:00:00', '16:59:00'],
      evening: ['PCV', 'EVE', '17:00:00', '20:59:00'],
      night: ['HS', 'PHS', 'NIGHT', '21:00:00', '03:59:00'],
    }).flatMap(([slot, times]) => times.map((time) => [time, slot])),
  )('%s is %s', (time, slot) =>
    expect(plan(one({ [time.includes(':') ? 'timeOfDay' : 'when']: [time] }))).toBe(`${slot} 1`),
  );

  test.each([
    ['twice a day', daily(2), 'no-set-time'],
    ['before meals', daily(3, { when: ['AC'] }), 'no-set-time'],
    ['before meals and at bedtime', { when: ['AC', 'HS'] }, 'no-set-time'],
    ['once or twice', daily(1, { frequencyMax: 2, ...TWICE }), 'no-set-time'],
    ['every 8 hours from one clock time', every(8, 'h', { timeOfDay: ['06:00:00'] }), 'ask'],
    ['morning and breakfast, which are one dose', { when: ['MORN', 'CM'] }, 'morning 1'],
    ['the morning and two events in it', { when: ['MORN', 'WAKE', 'CM'] }, 'no-set-time'],
    ['morning and breakfast, once a day', daily(1, { when: ['MORN', 'CM'] }), 'morning 1'],
    [
      'morning and evening after a meal, twice a day',
      daily(2, { when: ['MORN', 'EVE', 'PC'] }),
      'morning 1, evening 1',
    ],
    ['the evening, at 20:00', { when: ['EVE'], timeOfDay: ['20:00:00'] }, 'evening 1'],
    ['noon, at 14:00', { when: ['NOON'], timeOfDay: ['14:00:00'] }, 'no-set-time'],
    ['the same time twice over', { when: ['MORN', 'MORN'] }, 'morning 1'],
    ['6 hours after breakfast', { when: ['PCM'], offset: 360 }, 'ask'],
  ])('%s', (_, repeat, expected) => expect(plan(one(repeat))).toBe(expected));
});

describe('the amount', () => {
  test.each([
    ['by weight', dosage(ucum(2, 'mg/kg'), MORNING), 'ask'],
    ['by a weight that we do not know', dosage({ value: 2, unit: 'mg/lb' }, MORNING), 'ask'],
    ['for a whole day', dosage(ucum(40, 'mg/d'), TWICE), 'ask'],
    ['with an open limit', dosage({ high: tablets(2) }, MORNING), 'ask'],
    ['a rate', dosage(undefined, MORNING, { rateQuantity: ucum(5, 'mL/h') }), 'ask'],
    ['a 3-day patch with no rhythm', one({ ...MORNING, duration: 72, durationUnit: 'h' }), 'ask'],
    ['zero beside a dose', [one(MORNING), dosage(tablets(0), { when: ['EVE'] })], 'morning 1'],
    ['as needed', one(MORNING, { asNeeded: true }), 'as-needed'],
    [
      'regular and as needed',
      [one(MORNING), one(undefined, { asNeeded: true })],
      'morning 1, as-needed',
    ],
    ['beside an entry that is only advice', [one(MORNING), remark('With food')], 'morning 1'],
    ['more doses than a maximum with no unit', one(TWICE, atMost({ value: 1 }, days(1))), 'ask'],
    ['two for one time', [one(MORNING), dosage(tablets(2), { timeOfDay: ['08:00:00'] })], 'ask'],
    ['over the day’s maximum', dosage(mg(600), TWICE, atMost(ucum(1, 'g'), ucum(24, 'h'))), 'ask'],
    [
      'at the day’s maximum',
      dosage(mg(500), TWICE, atMost(ucum(1, 'g'), days(1))),
      'morning 500, evening 500',
    ],
    ['over the week’s maximum', dosage(mg(15), MORNING, atMost(mg(25), ucum(1, 'wk'))), 'ask'],
    [
      'over the maximum for one dose',
      dosage(mg(15), MORNING, { maxDosePerAdministration: mg(10) }),
      'ask',
    ],
    [
      'over the maximum for some hours',
      one({ timeOfDay: ['01:00:00', '23:00:00'] }, atMost(tablets(1), ucum(4, 'h'))),
      'ask',
    ],
    [
      'closer than the minimum gap',
      one({ timeOfDay: ['08:00:00', '11:00:00'] }, gapOf(ucum(4, 'h'))),
      'ask',
    ],
    [
      'at the minimum gap',
      one({ timeOfDay: ['08:00:00', '12:00:00'] }, gapOf(ucum(4, 'h'))),
      'morning 1, noon 1',
    ],
  ])('%s', (_, raw, expected) => expect(plan(raw)).toBe(expected));

  test('comes with its exact words', () => {
    const { doses } = planDay(
      read(dosage({ low: tablets(0.5), high: tablets(2) }, { when: ['ACM'], offset: 30 })),
      {},
      TODAY,
    );
    expect(doses.map((dose) => wordDose(dose, en))).toEqual([
      {
        slot: 'morning',
        amount: 0.5,
        amountMax: 2,
        unit: 'tablet',
        text: '½ to 2 tablets',
        time: '30 minutes before breakfast',
        remarks: [],
      },
    ]);
  });

  test('is not made up where the record has none', () => {
    const [dose] = planDay(read(dosage(undefined, MORNING)), {}, TODAY).doses;
    expect(wordDose(dose, de)).toMatchObject({ amount: null, unit: null, text: 'Siehe Anweisung' });
  });

  test('is the same for a renewal with other text and dates', () => {
    const renewal = one(daily(1, { ...MORNING, boundsPeriod: { start: '2026-01-01' } }), {
      text: 'One each morning',
    });
    expect(planDay(read(renewal), {}, TODAY)).toEqual(planDay(read(one(MORNING)), {}, TODAY));
  });
});

describe('the day', () => {
  test.each([
    ['this weekday', { dayOfWeek: ['wed'] }, undefined, 'morning 1'],
    ['another weekday', every(1, 'wk', { dayOfWeek: ['tue'] }), undefined, 'not-today'],
    [
      '3 weekdays, 3 times a week',
      every(1, 'wk', { frequency: 3, dayOfWeek: ['mon', 'wed', 'fri'] }),
      undefined,
      'morning 1',
    ],
    ['3 times a week', every(1, 'wk', { frequency: 3 }), TODAY, 'ask'],
    ['every other day with no start', every(2, 'd'), undefined, 'ask'],
    ['every other day, on', every(2, 'd'), '2026-06-11', 'morning 1'],
    ['every other day, off', every(48, 'h'), '2026-06-12', 'not-today'],
    ['every 2 to 3 days', every(2, 'd', { periodMax: 3 }), TODAY, 'ask'],
    [
      'every second Wednesday, on',
      every(2, 'wk', { dayOfWeek: ['wed'] }),
      '2026-06-03',
      'morning 1',
    ],
    [
      'every second Wednesday, off',
      every(2, 'wk', { dayOfWeek: ['wed'] }),
      '2026-06-10',
      'not-today',
    ],
    [
      'every second Wednesday from a Friday',
      every(2, 'wk', { dayOfWeek: ['wed'] }),
      '2026-06-05',
      'ask',
    ],
    ['monthly, on', every(1, 'mo'), '2026-01-17', 'morning 1'],
    ['monthly, 30 days on', every(1, 'mo'), '2026-05-18', 'not-today'],
    ['a course with no start', { boundsDuration: days(7) }, undefined, 'ask'],
    ['a course’s last day', { boundsDuration: days(7) }, '2026-06-11', 'morning 1'],
    ['the day after it', { boundsDuration: days(7) }, '2026-06-10', 'not-today'],
    [
      'day 3 of 3 to 5',
      { boundsRange: { low: days(3), high: days(5) } },
      '2026-06-15',
      'morning 1',
    ],
    ['day 4 of 3 to 5', { boundsRange: { low: days(3), high: days(5) } }, '2026-06-14', 'ask'],
    ['a start some time this month', { boundsPeriod: { start: '2026-06' } }, undefined, 'ask'],
    ['a count that runs out on the first day', { ...TWICE, count: 1 }, TODAY, 'ask'],
    ['a count that runs out at noon', { ...TWICE, count: 5 }, '2026-06-15', 'ask'],
  ])('%s', (_, repeat, start, expected) =>
    expect(plan(one({ ...MORNING, ...repeat }), { start })).toBe(expected),
  );

  test('listed dates are the only days', () => {
    const on = (event) =>
      plan(dosage(tablets(1), undefined, { timing: { event, repeat: MORNING } }));
    expect([on([TODAY, '2026-06-24']), on(['2026-06-24'])]).toEqual(['morning 1', 'not-today']);
  });

  test('bounds cut a day at their time', () => {
    const clock = { timeOfDay: ['07:00:00', '18:00:00'] };
    const [noon, nine] = [localInstant(TODAY, '12:00'), localInstant(TODAY, '09:00')];
    expect(plan(one({ ...clock, boundsPeriod: { end: noon } }))).toBe('morning 1');
    expect(plan(one({ ...TWICE, boundsPeriod: { start: noon } }))).toBe('evening 1');
    expect(plan(one({ ...TWICE, boundsPeriod: { start: nine } }))).toBe('ask');
  });

  test('a rhythm is not counted from a start that came after that day’s dose', () => {
    const start = localInstant('2026-06-14', '19:00');
    expect(plan(one(every(3, 'd', { timeOfDay: ['07:00:00'], boundsPeriod: { start } })))).toBe(
      'ask',
    );
  });
});

describe('a taper', () => {
  const taper = [
    step(3, 10, {}),
    step(1, 40, { boundsDuration: days(3) }),
    step(2, 20, { count: 2 }),
  ];

  test('is dated from the record’s start', () => {
    const week = ['16', '17', '19', '20', '21', '22'].map((day) =>
      plan(taper, { start: TODAY, day: `2026-06-${day}` }),
    );
    expect(week).toEqual([
      'not-today',
      'morning 40',
      'morning 40',
      'morning 20',
      'morning 20',
      'morning 10',
    ]);
  });

  test.each([
    ['with no start', taper, undefined],
    [
      'after a step with no length',
      [step(1, 60, {}), step(2, 50, { boundsDuration: days(7) })],
      TODAY,
    ],
    [
      'after a step of up to 5 days',
      [step(1, 60, { boundsRange: { high: days(5) } }), step(2, 50, {})],
      '2026-06-14',
    ],
    [
      'on a day that two steps claim',
      [
        step(1, 60, { boundsPeriod: { end: TODAY } }),
        step(2, 50, { when: ['EVE'], boundsPeriod: { start: TODAY } }),
      ],
      undefined,
    ],
  ])('gives no slot %s', (_, raw, start) => expect(plan(raw, { start })).toBe('ask'));

  test('ends a step where the next one starts', () => {
    const raw = [
      step(1, 60, { boundsPeriod: { start: '2026-06-01' } }),
      step(2, 50, { boundsPeriod: { start: TODAY } }),
    ];
    expect([plan(raw, { day: '2026-06-16' }), plan(raw)]).toEqual(['morning 60', 'morning 50']);
  });

  test('has nothing to take in a break', () => {
    expect(
      plan([step(1, 5, { boundsDuration: days(2) }), step(2, 0, {})], { start: '2026-06-15' }),
    ).toBe('not-today');
  });
});

describe('free text', () => {
  test.each([
    'With food',
    'If a rash appears, contact your doctor',
    'Take with 200 mL of water, 30 minutes before food',
    'May make you sleepy. If affected, do not drive',
    'Do not stop taking this unless your doctor tells you to',
    'Keep taking it until the course is finished, unless you are told to stop',
    'Take when your stomach is empty',
    'Unzerkaut bei den Mahlzeiten einnehmen',
    'Au cours du repas, avec un verre d’eau',
  ])('"%s" keeps the slot', (text) => expect(plan(one(MORNING, remark(text)))).toBe('morning 1'));

  test.each([
    'If your ankles are swollen',
    'Hold for pulse < 50',
    'Skip it if you feel faint, and call us',
    'Except Sundays',
    'Until the rash has cleared',
    'On days 1 to 14',
    'Bei Bluthochdruck',
    'Selon la glycémie',
    'Zo nodig',
    '痛い時',
  ])('the instruction "%s" costs it', (text) =>
    expect(plan(one(MORNING, remark(text)))).toBe('ask'),
  );

  test.each([
    ['One in the morning as needed', 'as-needed'],
    ['One in the morning if your ankles are swollen', 'ask'],
    ['1 comprimé en cas de migraine', 'as-needed'],
    ['One when you wake up. If you miss a dose, do not take two', 'morning 1'],
    ['One tablet once weekly', 'ask'],
    ['1 Tablette jeden zweiten Tag', 'ask'],
    ['One daily for 21 days, then 7 days off', 'ask'],
    ['Two for 3 days, then one', 'ask'],
    ['One each morning, starting Monday 6/15/2026, until Tue 6/15/2027', 'morning 1'],
    ['One each morning. Call us if you feel dizzy', 'morning 1'],
    ['One each morning for 2 weeks', 'ask'],
  ])('the text "%s" gives %s', (text, expected) =>
    expect(plan(one(MORNING, { text }))).toBe(expected),
  );

  test('only a weekday in the text gives a weekly dose its day', () => {
    const weekly = (text) => plan(one(every(1, 'wk', MORNING), { text }), { start: TODAY });
    expect([weekly('Once a week'), weekly('Once a week on Sunday')]).toEqual(['ask', 'not-today']);
  });
});

test('only directions that are the same each day fit a daily grid', () => {
  const fits = (raw) => isEveryDay(read(raw));
  expect([one(TWICE), [one(MORNING), one(undefined, { asNeeded: true })]].map(fits)).toEqual([
    true,
    true,
  ]);
  const others = [
    one({ ...MORNING, dayOfWeek: ['wed'] }),
    one(every(2, 'd', MORNING)),
    one(MORNING, { asNeeded: true }),
    [step(1, 40, { boundsDuration: days(3) }), step(2, 20, {})],
    [one(MORNING), one({ when: ['EVE'], boundsDuration: days(3) })],
    [],
  ];
  expect(others.map(fits)).not.toContain(true);
});
