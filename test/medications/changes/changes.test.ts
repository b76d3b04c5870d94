import { expect, it } from 'vitest';
import { changesOf } from '../../../src/medications/changes/index.ts';
import { listMedicines } from '../../../src/medications/index.ts';
import { between, chartOf, coded, mornings, named, order, TODAY } from '../charts.ts';

function changes(...resources: unknown[]) {
  const { medicines } = listMedicines(chartOf(...resources), { today: TODAY });
  return changesOf(medicines, TODAY).map(({ kind, date, before, after }) =>
    [kind, date.text, before?.origin.resource.id, after?.origin.resource.id].join(' ').trim(),
  );
}

const earlier = order('old', { status: 'completed', ...between('2024-06-01', '2025-03-01') });
const atClinic = {
  category: [
    coded('http://terminology.hl7.org/CodeSystem/medicationrequest-category', 'inpatient'),
  ],
};

it.each([
  ['a start', [order('a', between('2025-03-02'))], ['started 2025-03-02']],
  ['a start to come', [order('a', between('2025-04-10'))], ['started 2025-04-10']],
  ['a stop', [earlier], ['stopped 2025-03-01']],
  [
    'a short course',
    [order('a', between('2025-03-09', '2025-03-15'))],
    ['started 2025-03-09', 'stopped 2025-03-15'],
  ],
  [
    'a new dose',
    [earlier, order('new', between('2025-03-02', undefined, 2))],
    ['changed 2025-03-02 old new'],
  ],
  [
    'a new strength',
    [earlier, order('new', { ...named('Ramipril 10 mg tablet'), ...between('2025-03-02') })],
    ['changed 2025-03-02 old new'],
  ],
  [
    'a dose that is about to change',
    [
      order('now', between('2024-06-01', '2025-03-20')),
      order('next', between('2025-03-21', undefined, 2)),
    ],
    ['changed 2025-03-21 now next'],
  ],
])('tells of %s', (_, resources, expected) => {
  expect(changes(...resources)).toEqual(expected);
});

it.each([
  ['a renewal', [earlier, order('new', between('2025-03-02'))]],
  [
    'the day on which an order was written',
    [order('a', { authoredOn: '2025-03-10', ...mornings(1) })],
  ],
  ['a start that is known only to the month', [order('a', between('2025-03'))]],
  ['a start 31 days ago', [order('a', between('2025-02-08'))]],
  ['a start in 31 days', [order('a', between('2025-04-11'))]],
  ['a proposal', [order('a', { intent: 'proposal', ...between('2025-03-20') })]],
  ['what a clinic gives', [order('a', { ...atClinic, ...between('2025-03-10') })]],
])('says nothing of %s', (_, resources) => {
  expect(changes(...resources)).toEqual([]);
});
