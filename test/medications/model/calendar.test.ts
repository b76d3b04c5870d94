import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  addDays,
  addMonths,
  formatDate,
  isBefore,
  isDay,
  parseDate,
} from '../../../src/medications/model/calendar.ts';

afterEach(() => vi.unstubAllEnvs());

describe('parseDate', () => {
  it.each([
    ['2024', '2024-01-01', '2024-12-31'],
    ['2024-02', '2024-02-01', '2024-02-29'],
    ['2100-02', '2100-02-01', '2100-02-28'],
    ['2025-08', '2025-08-01', '2025-08-31'],
    ['2025-09', '2025-09-01', '2025-09-30'],
    ['2025-03-09T23:30:00', '2025-03-09', '2025-03-09'],
  ])('lets %s cover %s to %s', (text, first, last) => {
    expect(parseDate(text)).toMatchObject({ first, last });
  });

  it.each(['2025-02-29', '2025-13', '11/03/2025', '2025-03-11T25:61:00Z', 'soon', ''])(
    'finds no date in "%s"',
    (text) => {
      expect(parseDate(text)).toBeUndefined();
    },
  );

  it.each([
    ['America/Los_Angeles', '2025-03-10'],
    ['Pacific/Auckland', '2025-03-11'],
  ])('in %s, moves an instant to %s but never a calendar date', (zone, day) => {
    vi.stubEnv('TZ', zone);
    expect(parseDate('2025-03-11T02:00:00Z')?.text).toBe(day);
    expect(formatDate(parseDate('2025-03-11')!, 'en-GB')).toBe('11 March 2025');
  });
});

it('shows a date no more exactly than the record gave it', () => {
  expect(['2025', '2025-03'].map((text) => formatDate(parseDate(text)!, 'de-DE'))).toEqual([
    '2025',
    'März 2025',
  ]);
});

it('puts dates whose days overlap in no order', () => {
  expect(isBefore(parseDate('2025-03-01')!, parseDate('2025-03')!)).toBe(false);
  expect(isBefore(parseDate('2025-03')!, parseDate('2025-03-31')!)).toBe(false);
  expect(isBefore(parseDate('2025-03-01T08:00:00Z')!, parseDate('2025-03-01T09:00:00Z')!)).toBe(
    true,
  );
});

it('adds months without spilling into the next, and days without leaving the calendar', () => {
  expect(addMonths('2025-01-31', 1)).toBe('2025-02-28');
  expect(addDays('2025-03-11', 1e15)).toBe('9999-12-31');
  expect(['2025-03-11', '2025-03', '2025-03-32'].map(isDay)).toEqual([true, false, false]);
});
