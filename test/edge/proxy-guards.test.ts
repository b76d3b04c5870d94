import { describe, expect, it } from 'vitest';
import { bundle, referring, request, useMockEhr } from './mock-ehr.ts';
import { idsOf, Visitor } from './visitor.ts';

const ehr = useMockEhr();

const fhirCalls = () => ehr.calls().filter(({ headers }) => headers.has('authorization'));

describe('the browser cannot make the proxy', () => {
  it.each([
    '/fhir/Observation',
    '/fhir/Medication',
    '/fhir/Medication/1',
    '/fhir/Patient/other',
    '/fhir/Patient/pat/$everything',
    '/fhir/Patient?_id=other',
    '/fhir/Patient?link=other',
    '/fhir/MedicationRequest?patient=other',
    '/fhir/MedicationRequest?_include=*',
    '/fhir/MedicationRequest?page=MedicationRequest%3Fpatient%3Dother',
    '/fhir/MedicationRequest?page=',
    '/fhir/MedicationRequest/..%2FObservation',
    '/fhir/MedicationRequest%2F..%2FObservation',
    '/fhir/references?batch=Medication/1&pick=0',
    '/pages/Observation',
    '/pages/Patient',
    '/pages/MedicationRequest?patient=other',
  ])('ask for %s', async (path) => {
    const response = await (await ehr.connect()).get(path);
    expect([response.status, ((await response.json()) as any).resourceType]).toEqual([
      403,
      'OperationOutcome',
    ]);
    expect(fhirCalls()).toEqual([]);
  });

  it.each(['POST', 'PUT', 'PATCH', 'DELETE'])('send a %s', async (method) => {
    const { visitor, api } = await ehr.connect();
    expect((await visitor.request(`${api}/fhir/MedicationRequest`, { method })).status).toBe(403);
    expect(fhirCalls()).toEqual([]);
  });

  it('pass on its headers', async () => {
    const { visitor, api } = await ehr.connect();
    await visitor.request(`${api}/fhir/Patient`, {
      headers: { 'x-http-method-override': 'DELETE' },
    });
    const { headers } = fhirCalls()[0]!;
    expect([headers.get('x-http-method-override'), headers.get('cookie')]).toEqual([null, null]);
  });

  it('take a handle that is altered, meant for something else, or from another connection', async () => {
    const [mine, theirs] = [await ehr.connect(), await ehr.connect('plain', 'other')];
    ehr.on('MedicationRequest', () => bundle([referring('1', 'Medication/m')], '?page=2'));
    const { next, batches } = await mine.json('/fhir/MedicationRequest');
    const batch = `/fhir/references?batch=${batches[0].handle}`;
    const refused = await Promise.all([
      theirs.get(`/fhir/MedicationRequest?page=${next}`),
      theirs.get(`${batch}&pick=0`),
      mine.get(`/fhir/MedicationRequest?page=AAAA${next.slice(4)}`),
      mine.get(`/fhir/MedicationStatement?page=${next}`),
      mine.get(`/fhir/Patient?link=${next}`),
      mine.get(`${batch}&pick=1`),
      mine.get(`${batch}&pick=0,0`),
    ]);
    expect(new Set(refused.map(({ status }) => status))).toEqual(new Set([403]));
    expect(fhirCalls()).toHaveLength(1);
    expect((await mine.get(`${batch}&pick=0`)).status).toBe(200);
  });

  it('read for another site', async () => {
    const { visitor, api } = await ehr.connect();
    const response = await visitor.request(`${api}/fhir/Patient`, {
      headers: { 'sec-fetch-site': 'cross-site' },
    });
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([
      403,
      null,
    ]);
  });
});

describe('the browser never gets', () => {
  it('a token', async () => {
    const connection = await ehr.connect();
    await connection.load();
    ehr.dropAccessTokens();
    await connection.load();
    expect(connection.visitor.received).toContain('order-of-pat');
    expect(connection.visitor.received).not.toMatch(/(access|refresh)-[\da-f]{8}/);
  });

  it("another patient's records from a server that ignores the patient parameter", async () => {
    const theirs = {
      ...referring('hidden-order', 'Medication/hidden-drug'),
      subject: { reference: 'Patient/hidden' },
    };
    ehr.on('MedicationRequest', () =>
      bundle([
        referring('mine', 'Medication/m'),
        theirs,
        request('hidden-too', { subject: { reference: `${ehr.base()}/Patient/pat2/_history/1` } }),
        { resourceType: 'Medication', id: 'm' },
        { resourceType: 'Medication', id: 'hidden-drug' },
        { resourceType: 'Patient', id: 'hidden' },
        { resourceType: 'DocumentReference', id: 'hidden-letter' },
      ]),
    );
    const connection = await ehr.connect();
    const fetched = await connection.load();
    expect([idsOf(fetched, 'MedicationRequest'), idsOf(fetched, 'Medication')]).toEqual([
      ['mine', 'masked'],
      ['m'],
    ]);
    expect(connection.visitor.received).not.toMatch(/hidden-|Patient\/hidden|"id":"hidden"/);
  });
});

describe('connections stay apart', () => {
  it("when one's address is opened without its cookie, or with another's", async () => {
    const [mine, theirs] = [
      await ehr.connect('plain', 'my-id'),
      await ehr.connect('plain', 'their-id'),
    ];
    const renamed = new Visitor();
    renamed.cookies.set(
      [...mine.visitor.cookies.keys()][0]!,
      [...theirs.visitor.cookies.values()][0]!,
    );
    for (const stranger of [new Visitor(), theirs.visitor, renamed]) {
      expect((await stranger.request(`${mine.api}/fhir/Patient`)).status).toBe(401);
      await stranger.request(mine.api, { method: 'DELETE' });
      await stranger.visit(mine.page);
      expect(stranger.received).not.toContain('my-id');
    }
    expect((await mine.get()).status).toBe(200);
  });

  it('when one browser has two launches under way', async () => {
    const visitor = new Visitor();
    const first = await visitor.visit(ehr.launchUrl('plain', 'first'), { before: '/callback' });
    const second = await visitor.connect(ehr.launchUrl('plain', 'second'));
    const connections = [await visitor.connect(first.url), second];
    const patients = await Promise.all(
      connections.map(async ({ json }) => (await json('/fhir/Patient')).patient.id),
    );
    expect(patients).toEqual(['first', 'second']);
  });

  it('when 200 launch, refresh and read at once', async () => {
    const ids = Array.from({ length: 200 }, (_, index) => `p${index}`);
    const connections = await Promise.all(ids.map((id) => ehr.connect('plain', id)));
    ehr.dropAccessTokens();
    // The answer follows the token, so that a swapped token shows as well as a swapped patient.
    ehr.on('MedicationRequest', ({ query }) => query.delete('patient'));
    const pages = await Promise.all(connections.map(({ json }) => json('/fhir/MedicationRequest')));
    expect(pages.map(({ keys }) => keys)).toEqual(
      ids.map((id) => [`MedicationRequest/order-of-${id}`]),
    );
  }, 120_000);
});
