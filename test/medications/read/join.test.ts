import { expect, it } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { toBundle } from '../../../src/medications/export/index.ts';
import { listMedicines, readChart } from '../../../src/medications/index.ts';
import { differentPeople, joinCharts } from '../../../src/medications/read/index.ts';
import { sourcesOf } from '../../../src/medications/wording/index.ts';
import {
  allergy,
  chartOf,
  fill,
  medication,
  mornings,
  named,
  order,
  summarise,
  to,
  TODAY,
} from '../charts.ts';

const person = (id: string, birthDate?: string) => ({ resourceType: 'Patient', id, birthDate });
const source = (name: string, ...resources: unknown[]) => ({
  chart: readChart([{ name, resources }]),
});
const byId = (text: string) => [
  person('pat', '1950-02-03'),
  order('1', { medicationReference: to('Medication/1'), ...mornings(1) }),
  medication('1', text),
];
const elsewhere = { subject: to('Patient/h7') };
const shown = (chart: any) =>
  summarise(chart).entries.map(({ name, list, flags }) => `${list} ${name} ${flags}`.trim());

it('keeps ids and references within their source', () => {
  const chart = joinCharts([
    source('Clinic', ...byId('Ramipril 5 mg')),
    source('Hospital', ...byId('Digoxin 125 mcg')),
  ]);
  expect(summarise(chart).entries).toMatchObject([
    { ids: '1~2', name: 'Digoxin 125 mcg' },
    { ids: '1', name: 'Ramipril 5 mg' },
  ]);
  const dangling = joinCharts([
    source('Clinic', ...byId('Ramipril 5 mg')),
    source('Hospital', order('2', { medicationReference: to('Medication/1') })),
  ]);
  expect(shown(dangling)).toContain('active Medicine without a name unnamed,not-checked');
});

it('does not take one id at two providers for two copies of a record', () => {
  expect(
    shown(
      joinCharts([
        source('Clinic', order('1')),
        source('Hospital', order('1', { status: 'completed' })),
      ]),
    ),
  ).toEqual(['active Ramipril 5 mg tablet']);
});

const clinic = source(
  'Clinic',
  person('pat', '1950-02-03'),
  order('1'),
  order('2', named('Amoxil 500 mg')),
  order('3', { ...named('Warfarin 5 mg'), authoredOn: '2025-01-01' }),
);
const hospital = source(
  'Hospital',
  person('h7', '1950'),
  order('1', elsewhere),
  fill('f', '2025-03-01', elsewhere),
  allergy('Penicillin', { patient: to('Patient/h7') }),
  order('2', {
    ...named('Warfarin 5 mg'),
    ...elsewhere,
    status: 'stopped',
    authoredOn: '2025-02-01',
  }),
);
const BOTH = [
  'review Warfarin 5 mg conflict',
  'active Amoxil 500 mg allergy-match',
  'active Ramipril 5 mg tablet',
];

it('merges and cross-checks everything else, and names the sources', () => {
  const chart = joinCharts([clinic, hospital]);
  expect(shown(chart)).toEqual(BOTH);
  expect(listMedicines(chart, { today: TODAY }).medicines.map(sourcesOf)).toEqual([
    ['Clinic', 'Hospital'],
    ['Clinic'],
    ['Clinic', 'Hospital'],
  ]);
});

it('opens a saved Bundle as the same one list', () => {
  const chart = joinCharts([clinic, hospital]);
  const saved = toBundle(
    {
      chart,
      patient: chart.patients[0]!.key,
      missing: ['A page was lost'],
      timestamp: '2025-03-11T10:00:00Z',
    },
    en,
  );
  const reopened = chartOf(JSON.parse(JSON.stringify(saved)));
  expect(shown(reopened)).toEqual(BOTH);
  expect(reopened).toMatchObject({
    patients: [{ birthDate: { text: '1950-02-03' } }],
    fills: [{ origin: { source: 'Hospital' } }],
    notices: [{ code: 'incomplete' }],
  });
});

it('leaves out the other people in a file, and their allergies', () => {
  const family = source(
    'Family',
    person('pat'),
    person('kid'),
    order('9', { ...named('Amoxil'), subject: to('Patient/kid') }),
    allergy('Ramipril', { patient: to('Patient/kid') }),
  );
  const chart = joinCharts([source('Clinic', order('1')), { ...family, patient: 'pat' }]);
  expect(summarise(chart, chart.patients[0]!.key)).toMatchObject({
    entries: [{ ids: '1', flags: [] }],
    leftOut: ['9 other-patient'],
  });
});

it.each([
  ['1950-02-03', '1950-03-02', true],
  ['1950-02-03', '1950-02', false],
  ['1950-02-03', undefined, false],
  ['1950-02-03', '03/02/1950', true],
])('people born %s and %s differ: %s', (one, other, differ) => {
  const parts = [source('a', person('p', one)), source('b', person('p', other))];
  expect(Boolean(differentPeople(parts.flatMap(({ chart }) => chart.patients)))).toBe(differ);
  if (differ) expect(() => joinCharts(parts)).toThrow('different birth dates');
});

it('says when a birth date cannot be read', () => {
  expect(summarise(chartOf(person('pat', '03/02/1950'), order('1'))).notices).toMatchObject([
    { cause: 'unreadable-birth-date', detail: '03/02/1950' },
  ]);
});
