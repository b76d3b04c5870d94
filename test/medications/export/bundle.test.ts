import { expect, test } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { detailsOf } from '../../../src/medications/details/details.ts';
import { toBundle } from '../../../src/medications/export/bundle.ts';
import { readFiles } from '../../../src/medications/files/read-files.ts';
import { readChart } from '../../../src/medications/index.ts';
import type { Chart } from '../../../src/medications/model/chart.ts';
import { allergiesOf } from '../../../src/medications/read/allergies.ts';
import { sandboxPatients } from '../../../src/sandbox/patients/index.ts';
import { bundle, chartOf, medication, order, summarise, to, TODAY } from '../charts.ts';

function saved(
  chart: Chart,
  {
    patient = 'Patient/pat',
    missing = [] as string[],
    base = undefined as string | undefined,
  } = {},
) {
  return JSON.stringify(
    toBundle({ chart, patient, missing, base, timestamp: `${TODAY}T10:00:00Z` }, en),
  );
}

function reopened(json: string) {
  const { sources, problems } = readFiles([
    { name: 'saved.json', bytes: new TextEncoder().encode(json) },
  ]);
  expect(problems).toEqual([]);
  return readChart(sources);
}

const codesOf = (chart: Chart) => summarise(chart).notices.map(({ code }) => code);
const namesOf = (chart: Chart) => summarise(chart).entries.map(({ name }) => name);

test.each(sandboxPatients(TODAY))(
  '$id opens again to the same lists, details and allergies',
  ({ id, resources }) => {
    const [base, patient] = ['https://ehr.example/fhir', `Patient/${id}`];
    const chart = readChart([{ name: 'Clinic', base, resources }]);
    const again = reopened(saved(chart, { patient, base }));
    const details = (one: Chart) => one.records.map((record) => detailsOf([record], one, en));

    expect(summarise(again)).toEqual(summarise(chart));
    expect(again.patients).toEqual(chart.patients);
    expect(details(again)).toEqual(details(chart));
    expect(allergiesOf(again, patient, 'complete')).toEqual(
      allergiesOf(chart, patient, 'complete'),
    );
  },
);

test('holds the records unchanged, each at its address', () => {
  const record = order('1');
  expect(JSON.parse(saved(chartOf(record), { base: 'https://ehr.example/fhir/' }))).toEqual({
    resourceType: 'Bundle',
    meta: { tag: [expect.objectContaining({ code: 'source', display: 'chart.json' })] },
    type: 'collection',
    timestamp: `${TODAY}T10:00:00Z`,
    entry: [{ fullUrl: 'https://ehr.example/fhir/MedicationRequest/1', resource: record }],
  });
});

test('keeps references by urn:uuid', () => {
  const entry = [
    {
      fullUrl: 'urn:uuid:a',
      resource: order(undefined, { medicationReference: to('urn:uuid:b') }),
    },
    { fullUrl: 'urn:uuid:b', resource: { resourceType: 'Medication', code: { text: 'Digoxin' } } },
  ];
  expect(namesOf(reopened(saved(chartOf(bundle([], { entry })))))).toEqual(['Digoxin']);
});

test('keeps apart two files that use one id for different medicines', () => {
  const file = (id: string, name: string) => ({
    name,
    resources: [
      bundle([order(id, { medicationReference: to('Medication/1') }), medication('1', name)]),
    ],
  });
  expect(
    namesOf(reopened(saved(readChart([file('a', 'Aspirin'), file('b', 'Warfarin')])))),
  ).toEqual(['Aspirin', 'Warfarin']);
});

test('stays incomplete where the provider or a file was', () => {
  const firstPage = bundle([order('1')], {
    link: [{ relation: 'next', url: 'https://ehr.example/page2' }],
  });
  const withBadFile = readChart(
    [{ name: 'a', resources: [order('1')] }],
    [{ file: 'b', cause: 'cut-short' }],
  );

  expect(codesOf(reopened(saved(chartOf(order('1')))))).toEqual([]);
  expect(codesOf(reopened(saved(chartOf(order('1')), { missing: ['No statements.'] })))).toEqual([
    'incomplete',
  ]);
  expect(codesOf(reopened(saved(chartOf(firstPage))))).toEqual(['incomplete']);
  expect(codesOf(reopened(saved(reopened(saved(withBadFile)))))).toEqual(['incomplete']);
});

test('holds nothing of the other people in a file', () => {
  const chart = chartOf(
    { resourceType: 'Patient', id: 'pat' },
    order('mine', { priorPrescription: to('MedicationRequest/theirs') }),
    { resourceType: 'Patient', id: 'other' },
    order('theirs', { subject: to('Patient/other'), medicationReference: to('Medication/secret') }),
    medication('secret', 'Methadone'),
    { resourceType: 'AllergyIntolerance', id: 'allergy', patient: to('Patient/other') },
  );
  expect(JSON.parse(saved(chart)).entry.map(({ resource }: any) => resource.id)).toEqual([
    'pat',
    'mine',
  ]);
});
