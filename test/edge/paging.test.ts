import { describe, expect, it } from 'vitest';
import { bundle, request, useMockEhr } from './mock-ehr.ts';
import { redirect, status } from './mock-server.ts';
import { idsOf } from './visitor.ts';

const ehr = useMockEhr();

/** Two pages, joined by `next`. The second is known by `page=2`, wherever below the base it is asked for. */
function twoPages(next: string, second: () => unknown = () => bundle([request('2')])) {
  for (const route of ['MedicationRequest', '', '_pages/*', 'Patient/pat/MedicationRequest']) {
    ehr.on(route, ({ url }) =>
      url.search.includes('page=2') ? second() : bundle([request('1')], next),
    );
  }
}

async function loaded() {
  const fetched = await ehr.load();
  return [fetched.parts.MedicationRequest, ...new Set(idsOf(fetched, 'MedicationRequest'))];
}

describe('a next link is followed, at the registered base, when it', () => {
  it.each<[string, () => string]>([
    ['is absolute', () => `${ehr.base()}/MedicationRequest?patient=pat&page=2`],
    ['is relative', () => 'MedicationRequest?page=2'],
    ['is only a query', () => '?page=2'],
    ["starts at the host's root", () => '/plain/fhir/MedicationRequest?page=2'],
    ["starts at the base's root", () => '/MedicationRequest?page=2'],
    ['is on the bare base', () => `${ehr.base()}?_getpages=abc&page=2`],
    ['has a path of its own', () => `${ehr.base()}/_pages/abc?page=2`],
    ["is in the patient's compartment", () => `${ehr.base()}/Patient/pat/MedicationRequest?page=2`],
    ['changes the case of the base', () => `${ehr.url}/plain/FHIR/MedicationRequest?page=2`],
    ['repeats the port', () => `${ehr.url}:443:443/plain/fhir/MedicationRequest?page=2`],
    [
      'names an internal host',
      () => `${ehr.foreignUrl}/internal/MedicationRequest?patient=pat&page=2`,
    ],
    ['is a stored page on an internal host', () => `${ehr.foreignUrl}/hapi?_getpages=abc&page=2`],
    ['is several kilobytes long', () => `MedicationRequest?page=2&token=${'x'.repeat(6000)}`],
  ])('%s', async (_, next) => {
    twoPages(next());
    expect(await loaded()).toEqual(['complete', '1', '2']);
    expect(ehr.calls().find(({ query }) => query.has('page'))!.path).toMatch(/^\/plain\/fhir/);
  });
});

describe('a next link is not followed, and the list is partial, when it', () => {
  it.each<[string, () => string]>([
    ['leads to another host', () => `${ehr.foreignUrl}/collect?page=2`],
    ['is on another host and names no search', () => `${ehr.foreignUrl}/MedicationRequest?page=2`],
    ['leads out of the base', () => `${ehr.url}/other/collect?page=2`],
    ['climbs out of the base', () => '../../collect?page=2'],
    ['hides a climb in its encoding', () => `${ehr.base()}/..%2f..%2fcollect?page=2`],
    ['only starts like the base', () => `${ehr.base()}-other/collect?page=2`],
    ['is for another patient', () => 'MedicationRequest?patient=other&page=2'],
    ['is for another type', () => 'Observation?page=2'],
    ['is no URL', () => 'http://[?page=2'],
    ['is empty', () => ''],
  ])('%s', async (_, next) => {
    twoPages(next());
    expect(await loaded()).toEqual(['partial', '1']);
    expect(ehr.calls().filter(({ query }) => query.has('page'))).toEqual([]);
  });
});

describe('paging', () => {
  it.each([
    ['500', () => status(500)],
    ['404', () => status(404)],
    ['HTML', () => status(200, '<html>')],
    ['a redirect to another host', () => redirect(ehr.foreignUrl)],
  ])('keeps what arrived when a page gives %s, and completes on a new try', async (_, answer) => {
    twoPages('?page=2', answer);
    const connection = await ehr.connect();
    const first = await connection.load();
    expect([first.parts.MedicationRequest, idsOf(first, 'MedicationRequest')]).toEqual([
      'partial',
      ['1'],
    ]);
    twoPages('?page=2');
    expect(idsOf(await connection.load(), 'MedicationRequest')).toEqual(['1', '2']);
  });

  it('follows a redirect within the base', async () => {
    twoPages('?page=2', () => redirect(`${ehr.base()}/moved`));
    ehr.on('moved', () => bundle([request('2')]));
    expect(await loaded()).toEqual(['complete', '1', '2']);
  });

  it('sends the token through no redirect to another path of the host', async () => {
    twoPages('?page=2', () => redirect(`${ehr.url}/collect`));
    expect(await loaded()).toEqual(['partial', '1']);
    expect(ehr.calls('collect')).toEqual([]);
  });

  it.each<[string, (page: number) => [id: number, next: number]]>([
    ['points at itself', (page) => [page, 2]],
    ['goes round', (page) => [page, (page % 2) + 1]],
    ['repeats its records under ever new links', (page) => [Math.min(page, 2), page + 1]],
  ])('stops when a link %s', async (_, step) => {
    ehr.on('MedicationRequest', ({ query }) => {
      const [id, next] = step(Number(query.get('page') ?? 1));
      return bundle([request(String(id))], `?page=${next}`);
    });
    expect(await loaded()).toEqual(['partial', '1', '2']);
    // The edge is a page ahead when the browser stops, so the last test's search may have asked once more.
    const tokens = ehr
      .calls('MedicationRequest')
      .map(({ headers }) => headers.get('authorization'));
    expect(tokens.filter((token) => token === tokens.at(-1)).length).toBeLessThan(10);
  });

  it('goes on past empty and overlapping pages', async () => {
    const pages = [[], ['1', '2'], [], ['2'], ['2', '3']];
    ehr.on('MedicationRequest', ({ query }) => {
      const page = Number(query.get('page'));
      return bundle(
        pages[page]!.map((id) => request(id)),
        page < 4 ? `?page=${page + 1}` : undefined,
      );
    });
    expect(await loaded()).toEqual(['complete', '1', '2', '3']);
  });

  it.each([
    [20, ['complete', '1']],
    [Infinity, ['partial']],
  ])('after %d empty pages in a row ends as %j', async (empty, expected) => {
    ehr.on('MedicationRequest', ({ query }) => {
      const page = Number(query.get('page'));
      return page < empty ? bundle([], `?page=${page + 1}`) : bundle([request('1')]);
    });
    expect(await loaded()).toEqual(expected);
    expect(ehr.calls('MedicationRequest').length).toBeLessThan(60);
  });

  it('stops at 500 pages', async () => {
    ehr.on('MedicationRequest', ({ query }) => {
      const page = Number(query.get('page'));
      return bundle([request(String(page))], `?page=${page + 1}`);
    });
    expect((await ehr.load()).parts.MedicationRequest).toBe('partial');
    expect(ehr.calls('MedicationRequest')).toHaveLength(500);
  });

  it('reports progress, and nothing as complete before its last page', async () => {
    twoPages('?page=2');
    const seen = new Set<string>();
    await (
      await ehr.connect()
    ).load((fetched) =>
      seen.add(`${idsOf(fetched, 'MedicationRequest')} ${fetched.parts.MedicationRequest}`),
    );
    expect(seen).toContain('1 loading');
    expect([...seen].filter((step) => step.endsWith('complete'))).toEqual(['1,2 complete']);
  });
});

describe('against the total, a search is', () => {
  const orders = (from: number, to: number, patient?: string) =>
    Array.from({ length: to - from }, (_, index) => request(String(from + index), {}, patient));
  const included = (length: number) =>
    Array.from({ length }, (_, index) => ({ resourceType: 'Medication', id: `m${index}` }));
  const warning = { resourceType: 'OperationOutcome' };

  it.each<[string, string, unknown[], object[][]]>([
    ['partial', 'with 20 of 45 and no next link', [45], [orders(0, 20)]],
    ['partial', 'with none of 3', [3], [[]]],
    ['partial', 'when the total is text', ['45'], [orders(0, 20)]],
    [
      'partial',
      'when pages overlap and skip one',
      [45],
      [orders(0, 20), orders(19, 39), orders(40, 45)],
    ],
    ['partial', 'when the links end early', [42], [orders(0, 20), orders(20, 40)]],
    [
      'partial',
      'when only the last page has a total',
      [undefined, 45],
      [orders(0, 20), orders(20, 25)],
    ],
    [
      'partial',
      'when includes do not explain the gap',
      [25],
      [[...orders(0, 20), ...included(12)]],
    ],
    ['partial', 'when a warning does not explain the gap', [25], [[...orders(0, 20), warning]]],
    ['complete', 'when all have come, some twice', [30], [orders(0, 20), orders(19, 30)]],
    ['complete', 'when the total counts includes', [32], [[...orders(0, 20), ...included(12)]]],
    [
      'complete',
      'when it counts each include once',
      [35],
      [
        [...orders(0, 15), ...included(4)],
        [...orders(15, 30), ...included(5)],
      ],
    ],
    ['complete', 'when it counts a warning', [21], [[...orders(0, 20), warning]]],
    ['complete', 'when it counts only its page', [20, 5], [orders(0, 20), orders(20, 25)]],
    [
      'complete',
      'when it is a near estimate',
      [48],
      [orders(0, 20), orders(20, 40), orders(40, 45)],
    ],
    ['complete', 'when an estimate is put right', [200, 25], [orders(0, 20), orders(20, 25)]],
    [
      'complete',
      "when it counts others' records",
      [5],
      [[...orders(0, 2), ...orders(2, 5, 'other')]],
    ],
  ])('%s %s', async (state, _, totals, pages) => {
    ehr.on('MedicationRequest', ({ query }) => {
      const page = Number(query.get('page'));
      const next = page + 1 < pages.length ? `?page=${page + 1}` : undefined;
      return { ...bundle(pages[page]!, next), total: totals[Math.min(page, totals.length - 1)] };
    });
    expect((await ehr.load()).parts.MedicationRequest).toBe(state);
  });

  it('complete when the server says that it estimates', async () => {
    const link = [{ relation: 'self', url: 'MedicationRequest?patient=pat&_total=estimate' }];
    ehr.amend('MedicationRequest', { total: 40, link });
    expect((await ehr.load()).parts.MedicationRequest).toBe('complete');
  });
});
