import { describe, expect, test } from 'vitest';
import { isComplete } from '../../../src/medications/dosage/course.ts';
import { structureKey } from '../../../src/medications/dosage/equality.ts';
import { courseDays, treatmentSpan } from '../../../src/medications/dosage/span.ts';
import { onDay } from '../../../src/medications/model/calendar.ts';
import {
  daily,
  days,
  dosage,
  every,
  localInstant,
  mg,
  read,
  remark,
  tablets,
  ucum,
} from './examples.ts';

const during = (start, end?, more = {}) =>
  dosage(mg(5), daily(1, { boundsPeriod: { start, end }, ...more }));
const lasting = (sequence, length) =>
  dosage(mg(40 / sequence), daily(1, { boundsDuration: length }), { sequence });

function spanOf(raw, start?, end?) {
  const span = treatmentSpan(read(raw), { start: start && onDay(start), end: end && onDay(end) });
  return [span.start?.text, span.end?.text];
}

describe('the treatment period', () => {
  test('is the stated one before any bounds', () => {
    expect(spanOf(during('2026-01-01', '2026-01-31'), '2026-02-01', '2026-02-28')).toEqual([
      '2026-02-01',
      '2026-02-28',
    ]);
  });

  test('spans all bounds, and is open if one of them is', () => {
    const first = during('2026-01-01', '2026-01-31');
    expect(spanOf([during('2026-02-01', '2026-02-28'), first])).toEqual([
      '2026-01-01',
      '2026-02-28',
    ]);
    expect(spanOf([first, during('2026-02-01')])).toEqual(['2026-01-01', undefined]);
  });

  test.each([
    ['7 days', lasting(1, days(7)), '2026-02-06'],
    ['a calendar month', lasting(1, ucum(1, 'mo')), '2026-02-27'],
    ['a taper', [lasting(2, ucum(1, 'wk')), lasting(1, days(3))], '2026-02-09'],
    [
      'the longer end of a range',
      dosage(mg(5), { boundsRange: { low: days(3), high: days(5) } }),
      '2026-02-04',
    ],
    ['20 doses at 3 a day', dosage(mg(5), daily(3, { count: 20 })), '2026-02-06'],
    ['4 weekly doses', dosage(mg(5), every(1, 'wk', { count: 4 })), '2026-02-27'],
    [
      'a count that runs out before the length',
      dosage(mg(5), daily(1, { count: 2, boundsDuration: days(9) })),
      '2026-02-01',
    ],
    ['at least 3 days', dosage(mg(5), { boundsRange: { low: days(3) } }), undefined],
    ['10 doses when needed', dosage(mg(5), daily(1, { count: 10 }), { asNeeded: true }), undefined],
    ['a taper with an open last step', [lasting(1, days(3)), lasting(2, undefined)], undefined],
  ])('from a known start: %s', (_, raw, end) =>
    expect(spanOf(raw, '2026-01-31')).toEqual(['2026-01-31', end]),
  );

  test('has no end where a length has no start', () => {
    expect(spanOf(lasting(1, days(7)))).toEqual([undefined, undefined]);
  });

  test('that starts in the evening runs into the day after', () => {
    expect(spanOf(during(localInstant('2026-06-01', '18:00'), undefined, { count: 5 }))).toEqual([
      '2026-06-01',
      '2026-06-06',
    ]);
  });
});

test('a course’s days add up over its steps, and are unknown if one is', () => {
  expect(courseDays(read([lasting(1, days(3)), lasting(2, ucum(2, 'wk'))]))).toBe(17);
  expect(courseDays(read(dosage(mg(5), every(8, 'h', { count: 21 }))))).toBe(7);
  expect(courseDays(read([lasting(1, days(3)), lasting(2, undefined)]))).toBeUndefined();
  expect(courseDays([])).toBeUndefined();
});

describe('the structure’s key', () => {
  const key = (raw) => structureKey(read(raw));
  const [morning, evening] = [
    dosage(tablets(1), { when: ['MORN'] }),
    dosage(tablets(2), { when: ['EVE'] }),
  ];

  test.each([
    ['order', [morning, evening], [evening, morning]],
    ['free text', { ...morning, text: 'One each morning', ...remark('With food') }, morning],
    ['the course’s dates', during('2025-01-01', '2025-12-31'), during('2026-01-01')],
    ['the unit’s spelling', dosage({ value: 1, unit: 'Tabl.' }, { when: ['MORN'] }), morning],
    ['a frequency that the times imply', dosage(tablets(1), daily(1, { when: ['MORN'] })), morning],
  ])('does not depend on %s', (_, one, other) => expect(key(one)).toBe(key(other)));

  test.each([
    ['the dose', morning, dosage(tablets(2), { when: ['MORN'] })],
    [
      'a week for a day',
      dosage(mg(5), every(1, 'd', { when: ['MORN'] })),
      dosage(mg(5), every(1, 'wk', { when: ['MORN'] })),
    ],
    ['need', morning, { ...morning, asNeeded: true }],
    ['a condition', morning, { ...morning, ...remark('if the pulse is above 60') }],
    [
      'the order of steps',
      [lasting(1, days(3)), lasting(2, days(3))],
      [{ ...lasting(1, days(3)), sequence: 3 }, lasting(2, days(3))],
    ],
  ])('changes with %s', (_, one, other) => expect(key(one)).not.toBe(key(other)));

  test('is empty only where there is nothing to word', () => {
    expect(key({ text: 'As directed', sequence: 1, asNeededBoolean: false })).toBe('');
    expect(key(remark('With food'))).toBe('With food');
  });
});

test('directions are complete when they say how much and how often', () => {
  const complete = (raw) => isComplete(read(raw));
  expect([dosage(mg(5), daily(1)), dosage(mg(5), { when: ['HS'] })].map(complete)).toEqual([
    true,
    true,
  ]);
  expect(
    [dosage(mg(5)), dosage(undefined, daily(1)), dosage(mg(5), daily(1, { when: ['?'] })), []].map(
      complete,
    ),
  ).not.toContain(true);
});
