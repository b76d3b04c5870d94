import { describe, expect, it } from 'vitest';
import { bundle, referring, request, useMockEhr } from './mock-ehr.ts';
import { never, status } from './mock-server.ts';
import { idsOf } from './visitor.ts';

const ehr = useMockEhr();

const serve = (...resources: object[]) => ehr.on('MedicationRequest', () => bundle(resources));
const reads = () =>
  ehr.calls().flatMap(({ path }) => /fhir\/((?!Patient)[A-Z]\w+\/.*)/.exec(path)?.[1] ?? []);
const range = (length: number) => Array.from({ length }, (_, index) => index);

describe('a Medication', () => {
  const LONG_ID = `e${'x.Y-'.repeat(20)}`;

  it.each<[string, () => object, string]>([
    ['relative', () => referring('1', 'Medication/m'), 'm'],
    ['absolute', () => referring('1', `${ehr.base()}/Medication/m`), 'm'],
    ['versioned', () => referring('1', 'Medication/m/_history/2'), 'm'],
    ['over 64 characters', () => referring('1', `Medication/${LONG_ID}`), LONG_ID],
    [
      'in the shape of R5',
      () => request('1', { medication: { reference: { reference: 'Medication/m' } } }),
      'm',
    ],
  ])('that was not included is read when its reference is %s', async (_, record, id) => {
    serve(record());
    expect(idsOf(await ehr.load(), 'Medication')).toEqual([id]);
  });

  it('that was included or contained is not read', async () => {
    serve(
      referring('1', 'Medication/m'),
      { resourceType: 'Medication', id: 'm' },
      referring('2', '#m'),
    );
    expect(idsOf(await ehr.load(), 'Medication')).toEqual(['m']);
    expect(reads()).toEqual([]);
  });

  it('is read once, however many pages name it and however many there are', async () => {
    const records = range(120).map((index) => referring(String(index), `Medication/${index % 75}`));
    ehr.on('MedicationRequest', ({ query }) =>
      query.has('page') ? bundle(records.slice(60)) : bundle(records.slice(0, 60), '?page=2'),
    );
    const fetched = await ehr.load();
    expect([idsOf(fetched, 'Medication').length, reads().length, fetched.parts.Medication]).toEqual(
      [75, 75, 'complete'],
    );
  });

  it('is read in batches that fit 50 subrequests', async () => {
    serve(...range(60).map((index) => referring(String(index), `Medication/${index}`)));
    const { batches } = await (await ehr.connect()).json('/fhir/MedicationRequest');
    expect(batches.map(({ references }: any) => references.length)).toEqual([
      10, 10, 10, 10, 10, 10,
    ]);
  });

  it('is read while later pages are still coming', async () => {
    const { promise: read, resolve } = Promise.withResolvers<undefined>();
    ehr.on('Medication/m', () => resolve(undefined));
    ehr.on('MedicationRequest', ({ query }) =>
      query.has('page') ? read : bundle([referring('1', 'Medication/m')], '?page=2'),
    );
    expect((await ehr.load()).parts.MedicationRequest).toBe('complete');
  });

  it('brings its ingredients, even in a circle', async () => {
    serve(referring('1', 'Medication/a'));
    const ingredient = ['a', 'b'].map((id) => ({
      itemReference: { reference: `Medication/${id}` },
    }));
    ehr.amend('Medication/*', { ingredient });
    expect(idsOf(await ehr.load(), 'Medication')).toEqual(['a', 'b']);
  });

  it('that cannot be read costs neither its record nor the others', async () => {
    serve(referring('1', 'Medication/dead'), referring('2', 'Medication/m'));
    ehr.on('Medication/dead', () => status(404));
    const fetched = await ehr.load();
    expect([idsOf(fetched, 'MedicationRequest'), idsOf(fetched, 'Medication')]).toEqual([
      ['1', '2'],
      ['m'],
    ]);
    expect(fetched.parts.Medication).toBe('partial');
  });

  it('is not asked for hundreds of times once whole batches are refused', async () => {
    serve(...range(200).map((index) => referring(String(index), `Medication/${index}`)));
    ehr.amend('token', { scope: 'patient/MedicationRequest.rs' });
    ehr.on('Medication/*', () => status(403));
    expect([(await ehr.load()).parts.Medication, reads().length]).toEqual(['not-granted', 40]);
  });

  it('over 2 MiB is reported as missing', async () => {
    serve(referring('1', 'Medication/m'));
    ehr.amend('Medication/m', { code: { text: 'x'.repeat(2 ** 21) } });
    expect((await ehr.load()).parts.Medication).toBe('partial');
  });

  it('that met a 429 is read again, alone', async () => {
    serve(referring('1', 'Medication/a'), referring('2', 'Medication/b'));
    ehr.on('Medication/b', () =>
      ehr.calls('Medication/b').length > 1 ? undefined : status(429, null, { 'retry-after': '1' }),
    );
    const fetched = await ehr.load();
    expect([idsOf(fetched, 'Medication'), reads().length, fetched.parts.Medication]).toEqual([
      ['a', 'b'],
      3,
      'complete',
    ]);
  });
});

describe('a reference is never read when it', () => {
  it.each<[string, () => string]>([
    ['is to another host', () => `${ehr.foreignUrl}/Medication/m`],
    ['is to another base on the host', () => `${ehr.url}/other/fhir/Medication/m`],
    ['climbs', () => 'Medication/..'],
    ['climbs further', () => 'Medication/../Patient/other'],
    ['is a search', () => 'Medication/m?patient=other'],
    ['is to a type that the page has no use for', () => 'DocumentReference/1'],
    ['is to another patient', () => 'Patient/other'],
  ])('%s', async (_, reference) => {
    serve(referring('1', reference()));
    await ehr.load();
    const withToken = ehr.calls().filter(({ headers }) => headers.has('authorization'));
    expect(withToken.map(({ path }) => path.replace('/plain/fhir/', '')).sort()).toEqual([
      'MedicationRequest',
      'MedicationStatement',
      'Patient/pat',
    ]);
  });
});

describe('details', () => {
  it('lead from a role to its practitioner, but not from a visit to the rest of the record', async () => {
    serve(
      request('1', {
        requester: { reference: 'PractitionerRole/r' },
        encounter: { reference: 'Encounter/e' },
      }),
    );
    ehr.amend('PractitionerRole/r', { practitioner: { reference: 'Practitioner/p' } });
    ehr.amend('Encounter/e', { diagnosis: [{ condition: { reference: 'Condition/c' } }] });
    await ehr.load();
    expect(reads().sort()).toEqual(['Encounter/e', 'Practitioner/p', 'PractitionerRole/r']);
  });

  it('that are refused, or about someone else, leave the chart complete without them', async () => {
    serve(
      request('1', {
        requester: { reference: 'Practitioner/p' },
        encounter: { reference: 'Encounter/e' },
      }),
    );
    ehr.on('Practitioner/p', () => status(403));
    ehr.amend('Encounter/e', { subject: { reference: 'Patient/other' } });
    const fetched = await ehr.load();
    expect([reads().length, idsOf(fetched, 'Encounter'), fetched.parts.Medication]).toEqual([
      2,
      [],
      'complete',
    ]);
  });

  it('that never come are given up together, and keep no Medication waiting', async () => {
    const visits = range(100).map((index) =>
      request(String(index), { encounter: { reference: `Encounter/${index}` } }),
    );
    ehr.on('MedicationRequest', ({ query }) =>
      query.has('page') ? bundle([referring('last', 'Medication/m')]) : bundle(visits, '?page=2'),
    );
    // One in each batch answers, so that no batch looks hopeless.
    ehr.on('Encounter/*', ({ path }) => (path.endsWith('0') ? undefined : never()));
    const fetched = await ehr.load();
    expect([idsOf(fetched, 'Medication'), fetched.parts.Medication]).toEqual([['m'], 'complete']);
    expect(reads().length).toBeLessThan(100);
  });

  it('stop at a hundred, and skip what is already named', async () => {
    const requester = { reference: 'Practitioner/p', display: 'Dr Named' };
    serve(
      ...range(130).map((index) =>
        request(String(index), { requester, encounter: { reference: `Encounter/${index}` } }),
      ),
    );
    await ehr.load();
    expect(reads()).toHaveLength(100);
    expect(reads()).not.toContain('Practitioner/p');
  });
});
