import { describe, expect, it } from 'vitest';
import { bundle, request, statement, useMockEhr } from './mock-ehr.ts';
import { never, status } from './mock-server.ts';
import { idsOf, resourcesOf } from './visitor.ts';

const ehr = useMockEhr({
  allergies: { allergies: true },
  quick: { timeoutSeconds: 2 },
  athena: { vendor: 'athena' },
});

const queries = (type: string) => ehr.calls(type).map(({ url }) => url.search);
const outcome = (code: string) => ({
  resourceType: 'OperationOutcome',
  issue: [{ severity: 'error', code }],
});

describe('a chart', () => {
  it('is the patient read by id and both types searched by patient, as JSON', async () => {
    const fetched = await ehr.load();
    expect(queries('MedicationRequest')).toEqual([
      '?patient=pat&_include=MedicationRequest:medication&_count=100',
    ]);
    expect(queries('MedicationStatement')).toEqual([
      '?patient=pat&_include=MedicationStatement:medication&_count=100',
    ]);
    expect(ehr.calls('Patient/pat')[0]!.headers.get('accept')).toBe('application/fhir+json');
    expect(fetched).toMatchObject({
      recordCount: 2,
      source: { name: 'Mock Health', base: ehr.base() },
    });
  });

  it('asks for all three at once', async () => {
    const { promise: allAsked, resolve } = Promise.withResolvers<undefined>();
    const routes = ['Patient/pat', 'MedicationRequest', 'MedicationStatement'];
    for (const route of routes) {
      ehr.on(route, () => {
        if (routes.every((each) => ehr.calls(each).length > 0)) resolve(undefined);
        return allAsked;
      });
    }
    expect((await ehr.load()).recordCount).toBe(2);
  });

  it('has allergies only where the registration enables them', async () => {
    const plain = await ehr.connect();
    expect((await plain.load()).parts.AllergyIntolerance).toBe('not-offered');
    expect((await plain.get('/fhir/AllergyIntolerance')).status).toBe(403);
    expect(queries('AllergyIntolerance')).toEqual([]);
    expect((await ehr.load('allergies')).parts.AllergyIntolerance).toBe('complete');
    expect(queries('AllergyIntolerance')).toEqual(['?patient=pat&_count=100', '?patient=pat']);
  });

  it("keeps the server's warnings, and does not count them", async () => {
    ehr.on('MedicationRequest', () => ({
      ...bundle([request('1'), outcome('processing')]),
      total: 1,
    }));
    const fetched = await ehr.load();
    expect(resourcesOf(fetched, 'OperationOutcome')).toHaveLength(1);
    expect(fetched).toMatchObject({ recordCount: 2, parts: { MedicationRequest: 'complete' } });
  });

  it('is read whatever the Content-Type, with a byte-order mark or in Latin-1', async () => {
    const json = (id: string) => JSON.stringify(bundle([request(id, { note: 'Müller' })]));
    const latin = { headers: { 'content-type': 'application/json+fhir; charset=ISO-8859-1' } };
    ehr.on('MedicationRequest', () =>
      status(200, `\uFEFF${json('1')}`, { 'content-type': 'text/plain' }),
    );
    ehr.on('MedicationStatement', () => new Response(Buffer.from(json('2'), 'latin1'), latin));
    expect(resourcesOf(await ehr.load(), 'MedicationRequest').map(({ note }) => note)).toEqual([
      'Müller',
      'Müller',
    ]);
  });
});

describe('a search is narrowed', () => {
  it.each([
    ['400', () => status(400, outcome('invalid'))],
    ['403', () => status(403)],
    ['405', () => status(405)],
    ['500', () => status(500)],
    ['504', () => status(504)],
    ['no answer', never],
    ['an empty page', () => bundle([])],
  ])('to no _include when that gives %s', async (_, answer) => {
    for (const type of ['MedicationRequest', 'MedicationStatement']) {
      ehr.on(type, ({ query }) => (query.has('_include') ? answer() : undefined));
    }
    expect((await ehr.load('quick')).recordCount).toBe(2);
    expect(queries('MedicationRequest')).toHaveLength(2);
  });

  it('to no _count when that is refused, and keeps its _include', async () => {
    ehr.on('MedicationRequest', ({ query }) => (query.has('_count') ? status(400) : undefined));
    expect((await ehr.load()).parts.MedicationRequest).toBe('complete');
    expect(queries('MedicationRequest').at(-1)).toBe(
      '?patient=pat&_include=MedicationRequest:medication',
    );
  });

  it.each([100, 130])('to no _count when that may have cut off a chart of %i', async (size) => {
    const records = Array.from({ length: size }, (_, index) => request(String(index)));
    ehr.on('MedicationRequest', ({ query }) =>
      bundle(records.slice(0, Number(query.get('_count') ?? size))),
    );
    expect(idsOf(await ehr.load(), 'MedicationRequest')).toHaveLength(size);
  });

  it('to every intent when one is demanded, so that no kind of order is lost', async () => {
    ehr.on('MedicationRequest', ({ query }) =>
      query.has('intent') ? undefined : status(403, outcome('forbidden')),
    );
    expect((await ehr.load()).parts.MedicationRequest).toBe('complete');
    expect(queries('MedicationRequest').at(-1)).toMatch(/intent=order,plan,.*original-order/);
  });

  it.each([() => status(400), () => bundle([])])(
    'to order and plan when the server knows no others',
    async (answer) => {
      ehr.on('MedicationRequest', ({ query }) => {
        if (!query.has('intent')) return status(403);
        return query.get('intent') === 'order,plan' ? undefined : answer();
      });
      expect(idsOf(await ehr.load(), 'MedicationRequest')).toEqual(['order-of-pat']);
    },
  );

  it('from the start where the registration says so', async () => {
    await ehr.load('athena');
    expect(queries('MedicationRequest')).toEqual(['?patient=pat&intent=order,plan&_count=100']);
  });
});

describe('one type failing neither ends the connection nor loses the others', () => {
  const html = (code: number) => () =>
    status(code, '<html>gateway says no</html>', { 'content-type': 'text/html' });

  it.each<[string, string, () => unknown, string]>([
    ['MedicationStatement', '401', html(401), 'denied'],
    ['MedicationStatement', '403', () => status(403), 'denied'],
    ['MedicationStatement', '404', html(404), 'not-offered'],
    [
      'MedicationStatement',
      'not-supported',
      () => status(400, outcome('not-supported')),
      'not-offered',
    ],
    ['MedicationStatement', '400', html(400), 'failed'],
    ['MedicationStatement', '500', () => status(500, outcome('exception')), 'failed'],
    ['MedicationRequest', '401', html(401), 'denied'],
    ['MedicationRequest', '404', html(404), 'failed'],
    ['MedicationRequest', 'HTML with 200', html(200), 'failed'],
    ['MedicationRequest', 'an outcome with 200', () => outcome('exception'), 'failed'],
    [
      'MedicationRequest',
      'cut-off JSON',
      () => status(200, '{"resourceType":"Bundle","entry":['),
      'failed',
    ],
    ['Patient/pat', '401', html(401), 'denied'],
    ['Patient/pat', 'another patient', () => ({ resourceType: 'Patient', id: 'other' }), 'failed'],
  ])('%s: %s', async (route, _, answer, state) => {
    ehr.on(route, answer);
    const connection = await ehr.connect();
    const { parts, expired } = await connection.load();
    const complete = {
      Patient: 'complete',
      MedicationRequest: 'complete',
      MedicationStatement: 'complete',
    };
    expect(parts).toMatchObject({ ...complete, [route.split('/')[0]!]: state });
    expect(expired).toBe(false);
    expect(connection.visitor.received).not.toContain('gateway says no');
    expect((await connection.get()).status).toBe(200);
  });

  it('a time-out, which is tried again only once', async () => {
    ehr.on('MedicationRequest', never);
    expect((await ehr.load('quick')).parts).toMatchObject({
      MedicationRequest: 'failed',
      MedicationStatement: 'complete',
    });
    expect(queries('MedicationRequest')).toHaveLength(2);
  });

  it('an answer that never ends', async () => {
    const chunk = new Uint8Array(1 << 20).fill(32);
    ehr.on(
      'MedicationRequest',
      () => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(chunk) })),
    );
    const connection = await ehr.connect();
    const [issue] = (await connection.json('/fhir/MedicationRequest')).issue;
    expect(issue).toMatchObject({
      code: 'too-long',
      diagnostics: expect.stringContaining('16 MiB'),
    });
  });
});

describe('a busy server', () => {
  it.each([
    [429, () => '1'],
    [503, () => new Date(Date.now() + 2000).toUTCString()],
  ])('that answers %i is asked again after its Retry-After', async (code, retryAfter) => {
    const times: number[] = [];
    ehr.on('MedicationStatement', () =>
      times.push(Date.now()) === 1
        ? status(code, null, { 'retry-after': retryAfter() })
        : bundle([statement('1')]),
    );
    expect((await ehr.load()).parts.MedicationStatement).toBe('complete');
    expect(times[1]! - times[0]!).toBeGreaterThanOrEqual(990);
  });

  it('that wants a long wait is left alone, and reported', async () => {
    ehr.on('MedicationStatement', () => status(429, null, { 'retry-after': '3600' }));
    expect((await ehr.load()).parts.MedicationStatement).toBe('failed');
    expect(queries('MedicationStatement')).toHaveLength(1);
  });

  it('is asked four times at most', async () => {
    ehr.on('MedicationStatement', () => status(429, null, { 'retry-after': '1' }));
    expect((await ehr.load()).parts.MedicationStatement).toBe('failed');
    expect(queries('MedicationStatement')).toHaveLength(4);
  });
});
