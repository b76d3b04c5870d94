import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { openFiles, readFiles } from '../../../src/medications/files/index.ts';
import { bundle, named, order, to } from '../charts.ts';
import { activity, allergies, allergy, document, FULL, medicines, opened } from './documents.ts';
import { pack, repeated, zipOf } from './zips.ts';

const json = JSON.stringify;
const RECORD = json(order('a'));
const PORTAL = {
  'INDEX.HTM': '<!DOCTYPE html><html></html>',
  'Summary.PDF': '%PDF-1.4',
  'IHE_XDM/Imke/METADATA.XML': '<SubmitObjectsRequest/>',
  'IHE_XDM/Imke/STYLE.XSL': '<!DOCTYPE xsl:stylesheet []><xsl:stylesheet/>',
  'IHE_XDM/Imke/DOC0001': FULL,
  'IHE_XDM/Imke/DOC0002.XML': Buffer.from(`\ufeff${FULL}`, 'utf16le'),
  '__MACOSX/._DOC0001': '{',
  'settings.json': '{"theme": "dark"}',
};

it.each([
  ['zip', zipOf(PORTAL)],
  ['zip64', zipOf(PORTAL, { zip64: true })],
  ['stored zip', zipSync({ 'a.xml': Buffer.from(FULL) }, { level: 0 })],
])('a portal’s %s gives what its document gives alone, once', (_, bytes) => {
  expect(opened(bytes)).toMatchObject({ sources: opened(FULL).sources, problems: [], remarks: [] });
});

it.each([
  ['pdf', zipOf({ 'a.pdf': '%PDF-1.4', 'index.htm': '<html/>' })],
  ['no-records', zipOf({ 'a.txt': 'Hello' })],
  ['no-records', zipOf({})],
  ['spreadsheet', zipOf({ '[Content_Types].xml': '<Types/>', 'xl/workbook.xml': '<workbook/>' })],
  [
    'password',
    zipOf({ 'a.xml': { ...pack(FULL), flags: 1 }, 'b.xml': { ...pack(FULL), flags: 1 } }),
  ],
  ['compression', zipOf({ 'a.xml': { ...pack(FULL), method: 12 } })],
  ['nested-zip', zipOf({ 'a.zip': zipOf(PORTAL) })],
  ['damaged-zip', zipOf(PORTAL).subarray(0, 900)],
  ['damaged-zip', zipOf({ 'a.json': { ...pack(RECORD), crc: 1 } })],
  ['inflates', zipOf({ 'a.json': { ...pack(RECORD), size: 20 } })],
  ['apple-empty', zipOf({ 'a/export.xml': '<HealthData/>', 'a/export_cda.xml': FULL })],
])('refuses a zip as %s', (cause, bytes) => {
  expect(opened(bytes)).toMatchObject({ sources: [], problems: [{ cause }] });
});

it('reads a member that takes many steps to inflate', () => {
  const padding = Array.from({ length: 50_000 }, (_, index) => index * 7919).join();
  const padded = FULL.replace('<component>', `<!-- ${padding} --><component>`);
  expect(opened(zipOf({ 'a.xml': padded })).sources).toEqual(opened(FULL).sources);
});

it('refuses members that share their bytes', () => {
  const bytes = zipOf({ a: RECORD, b: RECORD });
  bytes.writeUInt32LE(0, bytes.lastIndexOf('PK\x01\x02') + 42);
  expect(opened(bytes).problems).toMatchObject([{ cause: 'damaged-zip' }]);
});

it('names a bad member, and reads the rest', () => {
  const { entries, problems } = opened(zipOf({ 'a.json': RECORD, 'b.xml': FULL.slice(0, 900) }));
  expect(entries).toHaveLength(1);
  expect(problems).toEqual([{ file: 'file0/b.xml', cause: 'cut-short' }]);
});

it('points to the PDFs when they are all that could hold medicines', () => {
  const { remarks } = opened(
    zipOf({ 'a.json': '{"resourceType": "Patient"}', 'list.pdf': '%PDF-1.4' }),
  );
  expect(remarks).toEqual([{ cause: 'only-pdf', detail: 'list.pdf', incomplete: true }]);
});

describe('several documents', () => {
  const list = (names: string[], header = {}, more = '') =>
    document(medicines(names.map((name) => activity(name)).join('')) + more, header);
  const together = (...documents: string[]) =>
    opened(zipOf(Object.fromEntries(documents.entries())));
  const old = list(['Atenolol', 'Digoxin'], { date: '20200101' });

  it.each([
    ['in one zip', together],
    ['unpacked', opened],
  ])('%s, the newest list decides', (_, open) => {
    const { standing, chart, resources } = open(old, list(['Digoxin', 'Losartan']));
    expect(standing).toEqual({ Atenolol: 'historical', Digoxin: 'active', Losartan: 'active' });
    expect(chart.patients).toHaveLength(1);
    expect(
      resources('MedicationRequest').find(
        (one) => one.medicationCodeableConcept.text === 'Atenolol',
      ),
    ).toMatchObject({
      status: 'completed',
      statusReason: { text: expect.stringContaining('The list of 2025-03-01 replaces it') },
    });
  });

  it('an old visit does not revive a medicine, though its document was made last', () => {
    const visit = list(['Atenolol'], { date: '20250301093059', visit: '20190405' });
    expect(together(visit, list(['Digoxin'])).standing).toEqual({
      Atenolol: 'historical',
      Digoxin: 'active',
    });
  });

  it.each([
    ['No known medications', 'historical'],
    ['No information', 'active'],
    ['Digoxin as before', 'review'],
  ])('a newer list that says "%s" leaves the old one in %s', (text, expected) => {
    expect(together(old, document(medicines('', text))).standing).toEqual({
      Atenolol: expected,
      Digoxin: expected,
    });
  });

  it('another provider’s list replaces nothing', () => {
    const { standing, chart } = together(old, list(['Losartan'], { provider: 'Birch Hospital' }));
    expect(standing).toEqual({ Atenolol: 'active', Digoxin: 'active', Losartan: 'active' });
    expect(chart.patients).toHaveLength(1);
  });

  it.each([{ given: 'Jorn' }, { born: '19800101' }])('someone with %o stays apart', (header) => {
    const { standing, chart } = together(old, list(['Losartan'], header));
    expect(chart.patients).toHaveLength(2);
    expect(standing.Atenolol).toBe('active');
  });

  it('an allergy that the newest lacks stays, as unconfirmed', () => {
    const { listed } = together(
      list([], { date: '20200101' }, allergies(allergy('Latex'))),
      list([], {}, allergies(allergy('Codeine'))),
    ).allergies;
    expect(Object.fromEntries(listed.map(({ name, notes }) => [name, notes]))).toEqual({
      Latex: ['unconfirmed'],
      Codeine: [],
    });
  });

  it('a Patient in FHIR beside them is the same person', () => {
    const patient = {
      resourceType: 'Patient',
      id: 'pat',
      name: [{ text: 'Imke Tarrow' }],
      birthDate: '1948-06-07',
    };
    expect(together(old, json(bundle([patient, order('a')]))).chart.patients).toHaveLength(1);
  });
});

describe('an Apple export', () => {
  const exportOf = (...resources: any[]) =>
    zipOf(
      {
        'apple_health_export/Export.xml': repeated(
          '<!DOCTYPE HealthData []><HealthData>',
          '<Record/>'.repeat(1e5),
          5000,
        ),
        'apple_health_export/export_cda.xml': FULL,
        ...Object.fromEntries(
          resources.map((one, index) => [
            `apple_health_export/clinical-records/${one.resourceType}-${index}.json`,
            json(one),
          ]),
        ),
      },
      { zip64: true },
    );
  const from = (patient: string, text: string, version: string) =>
    order('1', { ...named(text), subject: to(`Patient/${patient}`), meta: { versionId: version } });
  const born = (id: string, birthDate: string) => ({ resourceType: 'Patient', id, birthDate });
  const records = [from('a', 'Atenolol', '1'), from('b', 'Digoxin', '2')];

  it('is one person’s, whatever the providers’ ids and versions', () => {
    const dstu2 = {
      resourceType: 'MedicationOrder',
      id: '1',
      status: 'active',
      patient: to('Patient/c'),
      ...named('Losartan'),
    };
    const { standing, chart, problems } = opened(
      exportOf(...records, dstu2, born('a', '1948-06-07')),
    );
    expect([standing, problems]).toEqual([
      { Atenolol: 'active', Digoxin: 'active', Losartan: 'active' },
      [],
    ]);
    expect(chart.patients).toMatchObject([{ birthDate: { text: '1948-06-07' } }]);
  });

  it('is two people’s where birth dates differ', () => {
    const { entries } = opened(
      exportOf(...records, born('a', '1948-06-07'), born('b', '2010-01-01')),
    );
    expect(entries.map(({ name, patient }) => `${name} ${patient}`)).toEqual([
      'Atenolol Patient/a',
      'Digoxin Patient/b',
    ]);
  });

  it('is read by range, with progress, and gives what the whole file gives', async () => {
    const bytes = exportOf(...records);
    const lengths: number[] = [];
    const progress: number[] = [];
    const slice = async (start: number, end: number) => (
      lengths.push(end - start),
      bytes.subarray(start, end)
    );
    const read = await openFiles([{ name: 'a', size: bytes.length, slice }], (done, total) =>
      progress.push(done / total),
    );
    expect(read).toEqual(readFiles([{ name: 'a', bytes }]));
    expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(bytes.length / 2);
    expect(progress).toEqual([expect.closeTo(0.5), 1, 1]);
  });
});

it('names a file that fails while it is read', async () => {
  const { problems } = await openFiles([
    { name: 'a', size: 9, slice: () => Promise.reject(new Error('It was moved')) },
  ]);
  expect(problems).toEqual([{ file: 'a', cause: 'cannot-open', detail: 'It was moved' }]);
});
