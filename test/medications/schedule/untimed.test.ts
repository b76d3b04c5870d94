import { describe, expect, test } from 'vitest';
import { onDay } from '../../../src/medications/model/index.ts';
import { dailyAmountOf } from '../../../src/medications/dosage/index.ts';
import { isEveryDay } from '../../../src/medications/schedule/index.ts';
import { planDay } from '../../../src/medications/schedule/plan.ts';
import {
  atMost,
  daily,
  days,
  dosage,
  every,
  localInstant,
  mg,
  read,
  tablets,
  TODAY,
  ucum,
} from '../dosage/examples.ts';
import { dayOf, recordOf, summary } from '../text/orders.ts';

const one = (repeat, more = {}) => dosage(tablets(1), repeat, more);

test.each([
  ['twice a day', one(daily(2)), '2 × 1 tablet'],
  ['2 to 3 times a day', one(daily(2, { frequencyMax: 3 })), '2 to 3 × 1 tablet'],
  ['every 8 hours', one(every(8, 'h')), '3 × 1 tablet'],
  ['14 times a week', one(every(1, 'wk', { frequency: 14 })), '2 × 1 tablet'],
  ['twice on this weekday', one(daily(2, { dayOfWeek: ['wed', 'sat'] })), '2 × 1 tablet'],
  [
    'twice a week, on two weekdays',
    one(every(1, 'wk', { frequency: 2, dayOfWeek: ['wed', 'sat'] })),
    '1 × 1 tablet',
  ],
  [
    'every other day, on',
    one(every(2, 'd', { boundsPeriod: { start: '2026-06-15' } })),
    '1 × 1 tablet',
  ],
  [
    'every other day, off',
    one(every(2, 'd', { boundsPeriod: { start: '2026-06-16' } })),
    'not-today',
  ],
  ['weekly, with no day', one(every(1, 'wk')), 'which-day'],
  ['every 15 minutes', one(every(15, 'min')), 'count-open'],
  ['every 5 hours', one(every(5, 'h')), 'count-open'],
  ['every 4 to 6 hours', one(every(4, 'h', { periodMax: 6 })), 'count-open'],
  ['before meals', one({ when: ['AC'] }), 'count-open'],
  ['no rhythm', one(undefined), 'no-rhythm'],
  ['by weight', dosage(ucum(2, 'mg/kg'), daily(2)), 'not-an-amount'],
  ['over its maximum', one(daily(4), atMost(tablets(3), days(1))), 'over-limit'],
  ['two rhythms for the same days', [one(daily(1)), one(daily(2))], 'overlap'],
  ['a rhythm beside a timed dose', [one({ when: ['MORN'] }), one(daily(2))], 'overlap'],
  [
    'from this afternoon',
    one(daily(3, { boundsPeriod: { start: localInstant(TODAY, '15:00') } })),
    'course-unknown',
  ],
])('%s', (_, raw, day) => expect(dayOf(raw)).toBe(day));

describe('a cycle', () => {
  const pill = read(one(daily(1, { boundsDuration: days(21) })));
  const cycle = { value: 28, measure: { name: 'd' } } as const;
  const on = (day, period = { start: onDay('2026-01-01') }) =>
    summary(planDay(pill, period, day, { cycle }));

  test('starts again, with no dose on the days left over', () =>
    expect(
      ['2026-01-21', '2026-01-22', '2026-01-28', '2026-01-29', '2026-02-19'].map((day) => on(day)),
    ).toEqual(['1 × 1 tablet', 'not-today', 'not-today', '1 × 1 tablet', 'not-today']));

  test('cannot be counted without a start', () => expect(on(TODAY, {} as never)).toBe('which-day'));

  test('is not the same every day', () =>
    expect(isEveryDay({ understood: pill, cycle })).toBe(false));
});

test('a day read from words can be the same every day', () =>
  expect(
    ['One twice daily', 'One on Mondays', 'As directed'].map((text) => isEveryDay(recordOf(text))),
  ).toEqual([true, false, false]));

test.each([
  [dosage(mg(250), every(8, 'h')), 750],
  ['2 tablets in the morning and 1 at night', 3],
  ['7 tablets once a week', 1],
  ['1 tablet every other day', 0.5],
  ['1-2 tablets daily', undefined],
  ['1 tablet daily and 1 as needed', undefined],
  ['2 daily for 3 days, then 1 daily', undefined],
  ['1 drop in each eye daily', undefined],
  [one(daily(1), { text: 'Two daily' }), undefined],
])('the daily amount of %j is %s', (raw, value) =>
  expect(dailyAmountOf(recordOf(raw))?.value).toBe(value),
);
