import { expect, test } from 'vitest';
import { listMedicines } from '../../../src/medications/index.ts';
import { phasesOf } from '../../../web/timeline/phases.ts';
import { isOutside, positionOf, scaleOf, ticksOf } from '../../../web/timeline/scale.ts';
import {
  between,
  chartOf,
  morningDose,
  mornings,
  order,
  report,
  TODAY,
} from '../../medications/charts.ts';

const phases = (...resources: unknown[]) =>
  phasesOf(listMedicines(chartOf(...resources), { today: TODAY }).medicines[0]!);
const told = (...resources: unknown[]) =>
  phases(...resources).map(
    ({ start, end, ongoing, changed }) =>
      `${start?.text ?? '?'} ${end?.text ?? (ongoing ? 'on' : '?')}${changed ? ' changed' : ''}`,
  );
const past = (id: string, start?: string, end?: string, value?: number) =>
  order(id, { status: 'completed', ...between(start, end, value) });

test('renewals without a gap are one phase', () => {
  expect(told(past('1', '2023-01-01', '2023-12-31'), order('2', between('2024-01-01')))).toEqual([
    '2023-01-01 on',
  ]);
});

test('a gap stays a gap', () => {
  expect(
    told(past('1', '2023-01-01', '2023-01-07'), past('2', '2024-01-01', '2024-01-07')),
  ).toEqual(['2023-01-01 2023-01-07', '2024-01-01 2024-01-07']);
});

test('an unknown end is not bridged to the next course', () => {
  expect(told(past('1', '2010-01-01'), order('2', between('2024-01-01')))).toEqual([
    '2010-01-01 ?',
    '2024-01-01 on',
  ]);
});

test('another dose is marked as a change', () => {
  expect(
    told(past('1', '2023-01-01', '2023-12-31'), order('2', between('2024-01-01', undefined, 2))),
  ).toEqual(['2023-01-01 2023-12-31', '2024-01-01 on changed']);
});

test.each([
  [undefined, ['2023-01-01 on']],
  [{ text: 'rectal' }, ['2023-01-01 2023-12-31', '2024-01-01 on changed']],
])('a renewal by mouth after a course with the route %j is told as %j', (route, expected) => {
  const given = (boundsPeriod: object, route: unknown) => mornings(1, { boundsPeriod }, { route });
  const before = order('1', {
    status: 'completed',
    ...given({ start: '2023-01-01', end: '2023-12-31' }, route),
  });
  expect(told(before, order('2', given({ start: '2024-01-01' }, { text: 'oral' })))).toEqual(
    expected,
  );
});

test('the steps of a taper are dated only where their lengths are exact', () => {
  const days = (value: number) => ({
    value,
    unit: 'd',
    system: 'http://unitsofmeasure.org',
    code: 'd',
  });
  const taper = (length: object) =>
    order('1', {
      effectiveDosePeriod: { start: '2025-03-10' },
      dosageInstruction: [
        morningDose(2, length, { sequence: 1 }),
        morningDose(1, {}, { sequence: 2 }),
      ],
    });
  expect(phases(taper({ boundsDuration: days(5) }))[0]?.steps).toEqual(['2025-03-15']);
  expect(phases(taper({ boundsRange: { low: days(3), high: days(5) } }))[0]?.steps).toEqual([]);
});

test('the date of writing is no start', () => {
  expect(phases(order('1', { authoredOn: '2024-05-05' }))).toMatchObject([
    { start: undefined, recorded: { text: '2024-05-05' } },
  ]);
});

test('a report that confirms a running order adds nothing', () => {
  expect(
    told(order('1', between('2024-01-01')), report('2', { dateAsserted: '2025-01-01' })),
  ).toEqual(['2024-01-01 on']);
});

test.each([{ doNotPerform: true }, { status: 'cancelled' }])('%j is no treatment', (fields) => {
  expect(told(order('1', { ...between('2024-01-01'), ...fields }))).toEqual([]);
});

test('a shorter range leaves out only what is past', () => {
  const scale = scaleOf('months', [], TODAY);
  expect(isOutside(phases(past('1', '2020-01-01', '2020-02-01'))[0]!, scale)).toBe(true);
  expect(isOutside(phases(order('1', between('2020-01-01')))[0]!, scale)).toBe(false);
});

test.each(['2025-03-01', '2019-06-01', '1950-01-01', '0001-01-01'])(
  'the whole range from %s fits, with a few labels',
  (start) => {
    const scale = scaleOf('all', phases(order('1', between(start))), TODAY);
    expect(positionOf(start, scale)).toBeGreaterThanOrEqual(0);
    expect(positionOf(TODAY, scale)).toBeLessThan(100);
    expect([2, 3, 4, 5, 6]).toContain(ticksOf(scale).days.length);
  },
);
