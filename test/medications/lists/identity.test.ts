import { describe, expect, test } from 'vitest';
import { listMedicines, readChart } from '../../../src/medications/index.ts';
import { identityOf } from '../../../src/medications/lists/index.ts';
import { unique, type Chart } from '../../../src/medications/model/index.ts';
import { joinCharts } from '../../../src/medications/read/index.ts';
import { dayPlanOf } from '../../../src/medications/schedule/index.ts';
import { allergy, chartOf, fill, mornings, named, order, report, TODAY } from '../charts.ts';

function findingsIn(chart: Chart, today = TODAY) {
  return listMedicines(chart, { today }).medicines.flatMap((medicine) =>
    unique([...medicine.findings, ...dayPlanOf(medicine, today).findings]),
  );
}
const identitiesIn = (chart: Chart, today?: string) =>
  findingsIn(chart, today).map(identityOf).sort();
const identities = (kind: string, resources: unknown[]) =>
  findingsIn(chartOf(...resources))
    .filter((finding) => finding.kind === kind)
    .map(identityOf)
    .sort();

let count = 0;
/** Each has an id that no other has, as after a fetch from a server that changes them. */
const taken = (name: string, fields = {}) =>
  order(`id${count++}`, { ...named(name), authoredOn: '2025-01-01', ...mornings(1), ...fields });
const RENEWED = { authoredOn: '2025-03-01' };
const WEEKLY = { frequency: 1, period: 1, periodUnit: 'wk' };
const FIVE_DAYS = mornings(1, { boundsDuration: { value: 5, unit: 'd', code: 'd' } });

const warfarin = (fields = {}) => taken('Warfarin 5 mg tablet', fields);
const coumadin = (fields = {}) => taken('Coumadin 5 mg tablet', fields);
const weakerCoumadin = (fields = {}) =>
  taken('Coumadin 2 mg tablet', { authoredOn: '2024-12-01', ...fields });
const stop = (fields = {}) => coumadin({ status: 'stopped', authoredOn: '2025-02-01', ...fields });
const amoxicillin = (fields = {}) => taken('Amoxicillin 500 mg capsule', fields);
const reacting = (text: string) => ({ reaction: [{ manifestation: [{ text }] }] });

describe('on a chart with findings of many kinds', () => {
  const resources = () => [
    warfarin(),
    coumadin(),
    amoxicillin(),
    allergy('Penicillin'),
    taken('Ramipril 5 mg tablet'),
    report(`id${count++}`, { status: 'not-taken', dateAsserted: '2025-02-01' }),
    taken('Methotrexate 2.5 mg tablet'),
    taken('Alendronate 70 mg tablet', mornings(1, WEEKLY)),
    taken('Advil 200 mg tablet'),
    taken('NSAIDs', { doNotPerform: true }),
    taken('Sertraline 50 mg tablet'),
    taken('Sertraline 50 mg tablet', mornings(2)),
  ];
  const chart = chartOf(...resources());
  const expected = identitiesIn(chart);

  test('each finding has an identity of its own, also the two of one pair', () => {
    expect(
      findingsIn(chart)
        .map(({ kind }) => kind)
        .sort(),
    ).toEqual([
      'allergy',
      'conflict',
      'due-once',
      ...Array(4).fill('interaction'),
      'listed-again',
      'prohibited',
      'several-directions',
      'weekly',
      'which-day',
    ]);
    expect(unique(expected)).toHaveLength(12);
  });

  test('identities survive new ids in another order', () => {
    const again = resources().reverse();
    const ids = again.map((resource, index) => ({ ...resource, id: `new${index}` }));
    expect(identitiesIn(chartOf(...ids))).toEqual(expected);
  });

  test('they survive the next day', () => {
    expect(identitiesIn(chart, '2025-03-12')).toEqual(expected);
  });

  test('they survive being split between sources, in either order', () => {
    const all = resources();
    const parts = ['Clinic', 'Hospital'].map((name, half) => {
      const own = all.filter((_, index) => index % 2 === half);
      return { chart: readChart([{ name, resources: own }]) };
    });
    expect(identitiesIn(joinCharts(parts))).toEqual(expected);
    expect(identitiesIn(joinCharts(parts.toReversed()))).toEqual(expected);
  });
});

type Case = [change: string, kind: string, before: unknown[], after: unknown[]];

test.each<Case>([
  [
    'a renewal',
    'duplicate',
    [warfarin(), weakerCoumadin()],
    [warfarin({ status: 'completed' }), warfarin(RENEWED), weakerCoumadin()],
  ],
  [
    'a renewal beside the old order',
    'duplicate',
    [warfarin(), weakerCoumadin()],
    [warfarin(), warfarin(RENEWED), weakerCoumadin()],
  ],
  [
    'a renewal',
    'which-day',
    [warfarin(mornings(1, WEEKLY))],
    [warfarin({ ...mornings(1, WEEKLY), ...RENEWED })],
  ],
  [
    'an unrelated medicine',
    'allergy',
    [amoxicillin(), allergy('Penicillin')],
    [amoxicillin(), warfarin(), allergy('Penicillin')],
  ],
  [
    'a refill',
    'supplied',
    ...(['2025-01-02', '2025-03-02'].map((day) => [
      order('a', mornings(1)),
      fill('f', day, {
        ...named('Ramipril 10 mg tablet'),
        authorizingPrescription: [{ reference: 'MedicationRequest/a' }],
      }),
    ]) as [unknown[], unknown[]]),
  ],
])('%s leaves a finding of %s the same', (_, kind, before, after) => {
  expect(identities(kind, before)).not.toEqual([]);
  expect(identities(kind, after)).toEqual(identities(kind, before));
});

const penicillin = allergy('Penicillin');
const changed = (change: string, fields: object): Case => [
  change,
  'allergy',
  [amoxicillin(), penicillin],
  [amoxicillin(fields), penicillin],
];

test.each<Case>([
  changed('another dose', mornings(2)),
  changed('another strength', named('Amoxicillin 250 mg capsule')),
  changed('other words', mornings(1, {}, { text: 'One each morning' })),
  changed('new advice', mornings(1, {}, { additionalInstruction: [{ text: 'With food' }] })),
  changed('a note to stop', { note: [{ text: 'Stop taking this' }] }),
  changed('a hold', { status: 'on-hold' }),
  [
    'a new dose of either medicine',
    'duplicate',
    [warfarin(), weakerCoumadin()],
    [warfarin(), weakerCoumadin(mornings(2))],
  ],
  [
    'another allergy',
    'allergy',
    [amoxicillin(), penicillin],
    [amoxicillin(), allergy('Amoxicillin')],
  ],
  [
    'a new reaction',
    'allergy',
    [amoxicillin(), allergy('Penicillin', reacting('Rash'))],
    [amoxicillin(), allergy('Penicillin', reacting('Anaphylaxis'))],
  ],
  [
    'an allergy turning severe',
    'allergy',
    [amoxicillin(), penicillin],
    [amoxicillin(), allergy('Penicillin', { criticality: 'high' })],
  ],
  ['a later stop', 'stopped', [warfarin(), stop()], [warfarin(), stop(RENEWED)]],
  [
    'another reason for a stop',
    'stopped',
    [warfarin(), stop()],
    [warfarin(), stop({ statusReason: { text: 'Bleeding' } })],
  ],
  [
    'a new prohibition',
    'prohibited',
    [warfarin(), coumadin({ doNotPerform: true })],
    [warfarin(), coumadin({ doNotPerform: true, ...RENEWED })],
  ],
  [
    'a second course',
    'may-be-finished',
    [amoxicillin({ ...FIVE_DAYS, authoredOn: '2024-06-01' })],
    [amoxicillin(FIVE_DAYS)],
  ],
])('%s makes a new finding of %s', (_, kind, before, after) => {
  const [old, now] = [identities(kind, before), identities(kind, after)];
  expect(old).not.toEqual([]);
  expect(now).toHaveLength(old.length);
  expect(now.filter((identity) => old.includes(identity))).toEqual([]);
});
