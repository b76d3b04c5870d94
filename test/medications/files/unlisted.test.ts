/** Medicines that FHIR holds outside its requests and statements. */
import { describe, expect, it } from 'vitest';
import { bundle, coded, medication, order, report, to } from '../charts.ts';
import { activity, document, medicines, opened } from './documents.ts';

const LOINC = 'http://loinc.org';
const NAME = 'Digoxin 125 mcg tablet';
const PATIENT = {
  resourceType: 'Patient',
  id: 'pat',
  name: [{ given: ['Imke'], family: 'Tarrow' }],
  birthDate: '1948-06-07',
};
const json = (...resources: unknown[]) => JSON.stringify(bundle(resources));
const open = (...resources: unknown[]) => opened(json(PATIENT, ...resources));
const subject = to('Patient/pat');
const words = (text: string) => ({ text: { div: `<div><p>${text}</p></div>` } });
const summary = (section: object, code = '10160-0') => ({
  resourceType: 'Composition',
  subject,
  date: '2025-03-09',
  section: [{ code: coded(LOINC, code), ...section }],
});
const DIGOXIN = medication('m', NAME);
const entry = [to('Medication/m')];

describe('a Medication', () => {
  it.each([
    ['a summary', summary({ entry, ...words(NAME) })],
    ['a summary’s inner section', summary({ section: summary({ entry }).section }, '0')],
    [
      'a List',
      { resourceType: 'List', subject, title: 'Medications', entry: [{ item: entry[0] }] },
    ],
  ])('that %s points straight at is for review', (_, list) => {
    expect(open(list, DIGOXIN)).toMatchObject({
      entries: [{ name: NAME, list: 'review', why: 'status-unknown', patient: 'Patient/pat' }],
      remarks: [],
    });
  });

  it('comes with what else its section says', () => {
    expect(
      open(summary({ entry, ...words('Half a tablet &amp; water') }), DIGOXIN).remarks,
    ).toEqual([{ cause: 'unlisted', detail: 'Half a tablet & water', incomplete: false }]);
  });

  it('that a record tells of is left to that record', () => {
    const stopped = report('a', { status: 'stopped', medicationReference: entry[0] });
    expect(open(summary({ entry }), DIGOXIN, stopped).standing).toEqual({ [NAME]: 'historical' });
  });

  it('that nothing refers to is named in a notice', () => {
    expect(open(DIGOXIN).notices).toMatchObject([{ code: 'not-shown', remark: { detail: NAME } }]);
  });

  it('shares that notice with those in other files', () => {
    const { notices } = opened(json(PATIENT), json(DIGOXIN), json(medication('x', 'Mixture')));
    expect(notices).toMatchObject([
      {
        code: 'not-shown',
        detail: 'file1',
        remark: { cause: 'loose-medications', detail: `${NAME}; Mixture` },
      },
    ]);
  });

  it('is not named when another file, or another Medication, refers to it', () => {
    const mixture = medication('x', 'Mixture', { ingredient: [{ itemReference: entry[0] }] });
    const ordered = order('a', { medicationReference: to('Medication/x') });
    expect(opened(json(DIGOXIN, mixture), json(ordered)).remarks).toEqual([]);
  });
});

it.each([
  ['words alone', summary(words(NAME)), 'medication-narrative', true],
  ['allergies in words alone', summary(words(NAME), '48765-2'), 'allergy-narrative', false],
  [
    'an entry that is missing',
    summary({ entry: [to('MedicationStatement/x', NAME)] }),
    'unlisted',
    true,
  ],
  [
    'a care plan',
    {
      resourceType: 'CarePlan',
      activity: [{ detail: { kind: 'MedicationRequest', productCodeableConcept: { text: NAME } } }],
    },
    'unlisted',
    false,
  ],
])('remarks on %s', (_, resource, cause, incomplete) => {
  expect(open(resource).remarks).toEqual([{ cause, detail: NAME, incomplete }]);
});

it.each([
  ['a denial', summary(words('No known medications'))],
  ['another section', summary(words('Asthma'), '11450-4')],
  ['the words for its records', summary({ entry: [to('MedicationRequest/a')], ...words(NAME) })],
])('does not remark on %s', (_, resource) => {
  expect(open(resource, order('a')).remarks).toEqual([]);
});

it('does not call a record old that a recent summary lists', () => {
  const old = order('a', { authoredOn: '2019-01-01' });
  expect(open(old).entries).toMatchObject([{ flags: ['old-record'] }]);
  expect(open(old, summary({ entry: [to('MedicationRequest/a')] })).entries).toMatchObject([
    { flags: [] },
  ]);
});

describe('an attachment', () => {
  const CCDA = document(medicines(activity(NAME)));
  const data = (text: string) => Buffer.from(text).toString('base64');
  const attached = (attachment: object, fields = {}) => ({
    resourceType: 'DocumentReference',
    description: 'Letter',
    content: [{ attachment }],
    ...fields,
  });
  const binary = { resourceType: 'Binary', id: 'b', data: data(CCDA) };

  it.each([
    ['C-CDA', [attached({ data: data(CCDA) })]],
    ['C-CDA in a Binary', [attached({ url: 'Binary/b' }), binary]],
    ['a contained Binary', [attached({ url: '#b' }, { contained: [binary] })]],
    ['a Binary alone', [binary]],
    ['inside another', [attached({ data: data(json(binary)) })]],
    [
      'FHIR',
      [attached({ data: data(json(DIGOXIN, report('a', { medicationReference: entry[0] }))) })],
    ],
  ])('that is %s is read, as the same person’s', (_, resources) => {
    const { standing, remarks, chart } = open(...resources);
    expect([standing, remarks, chart.patients.length]).toEqual([{ [NAME]: 'active' }, [], 1]);
  });

  it('revives no medicine beside newer records', () => {
    const newer = order('a', { authoredOn: '2025-03-10' });
    expect(open(attached({ data: data(CCDA) }), newer).standing[NAME]).toBe('review');
  });

  it('that was entered in error is not read', () => {
    const voided = attached({ url: 'Binary/b' }, { status: 'entered-in-error' });
    expect(open(voided, binary)).toMatchObject({ entries: [], remarks: [] });
  });

  it('that is damaged makes the lists incomplete', () => {
    expect(open(attached({ data: data(CCDA.slice(0, 500)) })).problems).toMatchObject([
      { file: 'file0/Letter', cause: 'cut-short' },
    ]);
  });

  const pdf = { data: data('%PDF-1.4') };

  it.each([
    ['in a file with no medicine', [attached(pdf)], [true]],
    ['that is superseded', [attached({ data: data(CCDA) }, { status: 'superseded' })], [true]],
    ['that is a summary', [attached(pdf, { type: coded(LOINC, '18842-5') }), order('a')], [false]],
    ['in XML', [attached({ url: 'Binary/x', contentType: 'text/xml' }), order('a')], [false]],
    ['about something else', [attached(pdf), order('a')], []],
  ])('that is not read, %s, is remarked on as incomplete: %j %j', (_, resources, incomplete) => {
    expect(open(...resources).remarks).toEqual(
      incomplete.map((one) => ({ cause: 'unread-documents', detail: 'Letter', incomplete: one })),
    );
  });
});
