/** Files of every kind, downloaded and opened again. */
import { expect, test } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { toBundle } from '../../../src/medications/export/bundle.ts';
import { bundle, coded, medication, named, order, to, TODAY } from '../charts.ts';
import { activity, document, during, medicines, opened, related, sig } from '../files/documents.ts';

const NAME = 'Digoxin 125 mcg tablet';
const PATIENT = { resourceType: 'Patient', id: 'pat', birthDate: '1948-06-07' };
const subject = to('Patient/pat');
const json = (...resources: unknown[]) => JSON.stringify(bundle([PATIENT, ...resources]));

function download({ chart }: ReturnType<typeof opened>) {
  const patient = chart.patients[0]?.key ?? '';
  return JSON.stringify(
    toBundle({ chart, patient, missing: [], timestamp: `${TODAY}T10:00:00Z` }, en),
  );
}

const summary = (reference: string) => ({
  resourceType: 'Composition',
  title: 'Psychiatry summary',
  subject,
  date: '2025-03-01',
  section: [
    { code: coded('http://loinc.org', '10160-0'), entry: [to(reference)] },
    { title: 'Problems', text: { div: '<div>Psychosis</div>' }, entry: [to('Condition/c')] },
  ],
});
const CONDITION = { resourceType: 'Condition', id: 'c', subject, code: { text: 'Psychosis' } };
const OLD = { ...named(NAME), authoredOn: '2019-01-01' };
const CCDA = document(
  medicines(
    activity(
      NAME,
      during('20190101') +
        sig('Take 1 tablet daily') +
        related('<supply moodCode="INT"><author><time value="20190101"/></author></supply>'),
    ),
  ),
);
const ACUTE = {
  ...named('Amoxicillin 500mg capsules'),
  status: 'completed',
  authoredOn: '2025-03-09',
  extension: [
    {
      url: 'https://fhir.nhs.uk/STU3/StructureDefinition/Extension-CareConnect-GPC-PrescriptionType-1',
      valueCodeableConcept: { coding: [{ code: 'acute' }] },
    },
  ],
  dispenseRequest: { validityPeriod: { start: '2025-03-09', end: '2025-03-16' } },
};

test.each([
  ['a C-CDA document', CCDA, 'active'],
  [
    'an attached one',
    json({
      resourceType: 'DocumentReference',
      subject,
      content: [{ attachment: { data: Buffer.from(CCDA).toString('base64') } }],
    }),
    'active',
  ],
  [
    'a summary of old orders',
    json(summary('MedicationRequest/a'), order('a', OLD), CONDITION),
    'active',
  ],
  [
    'one whose orders have no id',
    JSON.stringify({
      resourceType: 'Bundle',
      entry: [
        { resource: PATIENT },
        { resource: summary('urn:uuid:a') },
        { fullUrl: 'urn:uuid:a', resource: order(undefined, OLD) },
      ],
    }),
    'active',
  ],
  [
    'one that points at a Medication',
    json(summary('Medication/m'), medication('m', NAME), CONDITION),
    'review',
  ],
  [
    'GP Connect',
    json(
      order('plan', { ...ACUTE, intent: 'plan' }),
      order('issue', { ...ACUTE, basedOn: [to('MedicationRequest/plan')] }),
    ),
    'active',
  ],
])('%s opens again as the same list, without the rest of a summary', (_, file, list) => {
  const first = opened(file);
  const again = opened(download(first));
  const listed = ({ chart }: typeof first) => chart.records.map((record) => record.listed?.text);

  expect(first.entries).toMatchObject([{ list }]);
  expect(first.entries[0]?.flags).not.toContain('old-record');
  expect(again.entries).toEqual(first.entries);
  expect(again.notices).toEqual(first.notices);
  expect(listed(opened(download(again)))).toEqual(listed(first));
  expect(download(first)).not.toMatch(/Psych/);
});
