import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Chart } from '../../../src/medications/model/index.ts';
import { chartReader, readChart } from '../../../src/medications/read/index.ts';
import { sandboxPatients } from '../../../src/sandbox/patients/index.ts';
import { bundle, coded, fill, medication, order, report, summarise, to, TODAY } from '../charts.ts';

const SERVER = { name: 'Clinic', base: 'https://ehr.example/fhir' };

/** Links are compared by what they lead to, which must be this very chart's resource. */
function comparable(chart: Chart) {
  const { records, fills, allergies, patients, notices } = chart;
  const placed = (_: string, value: any) =>
    value?.resource && value.source
      ? [chart.resources.indexOf(value.container ?? value), value.resource.id]
      : value;
  return [
    JSON.stringify({ records, fills, allergies, patients, notices }, placed),
    summarise(chart),
  ];
}

function expectAsIfAtOnce(resources: unknown[], step = 1) {
  const read = chartReader(SERVER);
  for (let count = 0; count < resources.length; count += step) read(resources.slice(0, count));
  expect(comparable(read(resources))).toEqual(comparable(readChart([{ ...SERVER, resources }])));
}

const using = (reference: string) => ({ medicationReference: to(reference) });
const version = (versionId: string) => ({ meta: { versionId } });
const madeOf = (reference: string) => ({ ingredient: [{ itemReference: to(reference) }] });

describe('a chart that is read as it arrives is the same as one read at once', () => {
  it('when what comes later changes what came before', async () => {
    const pieces = [
      order('1', { ...using('Medication/a'), ...version('1') }),
      order('1', { ...using('Medication/a'), ...version('2'), status: 'stopped' }),
      order('2', { ...using('Medication/mixture'), priorPrescription: to('MedicationRequest/1') }),
      order('3', { ...using('#own'), contained: [medication('own', '', madeOf('Medication/a'))] }),
      order('4', { category: [coded('', 'inpatient')], encounter: to('Encounter/stay') }),
      order('5', { subject: undefined, reasonReference: [to('Condition/c')] }),
      order('6', { status: 'completed' }),
      order('6', { subject: to('Patient/old') }),
      report('7', { basedOn: [to('MedicationRequest/2')] }),
      fill('8', '2025-03-01', { authorizingPrescription: [to('MedicationRequest/1')] }),
      medication('a', 'Digoxin 125 mcg', version('1')),
      medication('a', 'Digoxin 250 mcg', version('2')),
      medication('mixture', '', madeOf('Substance/s')),
      { resourceType: 'Substance', id: 's', code: { text: 'Urea' } },
      { resourceType: 'Encounter', id: 'stay', status: 'finished' },
      { resourceType: 'Condition', id: 'c', code: { text: 'Gout' } },
      {
        resourceType: 'Patient',
        id: 'pat',
        link: [{ type: 'replaces', other: to('Patient/old') }],
      },
    ];
    const arrivals = fc.shuffledSubarray(pieces, { minLength: 6 });
    const paging = fc.array(fc.boolean(), { minLength: pieces.length });
    await fc.assert(
      fc.property(arrivals, paging, (all, isPaged) =>
        expectAsIfAtOnce(all.map((one, index) => (isPaged[index] ? bundle([one]) : one))),
      ),
      { seed: 20250311, numRuns: 200 },
    );
  });

  it.each(sandboxPatients(TODAY))('for the sandbox patient $id', ({ resources }) => {
    expectAsIfAtOnce(resources, 5);
    expectAsIfAtOnce(resources.toReversed(), 5);
  });
});

it('reads again only the records that what arrived has changed', () => {
  const read = chartReader(SERVER);
  const page = bundle([
    order('1'),
    order('2', { ...using('#own'), contained: [medication('own', 'Urea')] }),
    order('3', using('Medication/a')),
  ]);
  const before = read([page]).records;
  const after = read([page, medication('a', 'Digoxin')]).records;
  expect(after.map((record, index) => record === before[index])).toEqual([true, true, false]);
  expect(after[2]!.product.names[0]!.text).toBe('Digoxin');
});
