/** Several pages of a search in one answer, and a search that begins at the callback. */
import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { SEARCHED_TYPES } from '../../src/contract/index.ts';
import { bundle, request, useMockEhr } from './mock-ehr.ts';
import { status } from './mock-server.ts';
import { idsOf, Visitor } from './visitor.ts';

const ehr = useMockEhr({ all: { allergies: true, dispenses: true } });

const PAGES = '/pages/MedicationRequest';

/** Page `n` holds the order `n`. Where `instead` gives an answer, that is sent. */
function pages(count: number, instead: (page: number) => unknown = () => {}) {
  ehr.on('MedicationRequest', async ({ query }) => {
    const page = Number(query.get('page') ?? 1);
    const next = page < count ? `?page=${page + 1}` : undefined;
    return (await instead(page)) ?? bundle([request(String(page))], next);
  });
}

const pagesAsked = () =>
  ehr.calls('MedicationRequest').map(({ query }) => Number(query.get('page') ?? 1));
const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);

async function linesOf(response: Response | Promise<Response>) {
  const lines = (await (await response).text()).split('\n');
  expect(lines.pop()).toBe('');
  return lines.map((line) => JSON.parse(line));
}

const gistOf = (line: any) => line.failure ?? Number(line.bundle.entry[0].resource.id);

describe('one answer', () => {
  it('holds every page of a short search, as the route for one page gives it', async () => {
    pages(3);
    const connection = await ehr.connect();
    const lines = await linesOf(connection.get(PAGES));
    expect([lines.map(gistOf), pagesAsked()]).toEqual([upTo(3), upTo(3)]);
    expect(lines[2]).toEqual(
      await connection.json(`/fhir/MedicationRequest?page=${lines[1].next}`),
    );
  });

  it('ends after ten pages, and the next goes on from there', async () => {
    pages(12);
    const connection = await ehr.connect();
    const first = await linesOf(connection.get(PAGES));
    expect([first.map(gistOf), pagesAsked()]).toEqual([upTo(10), upTo(10)]);
    const rest = await linesOf(connection.get(`${PAGES}?page=${first[9].next}`));
    expect(rest.map(gistOf)).toEqual([11, 12]);
  });

  it('ends with a failure, of which it tells and logs only the kind', async () => {
    pages(3, (page) => (page === 2 ? status(403, 'Secret words') : undefined));
    const lines = await linesOf((await ehr.connect()).get(PAGES));
    expect(lines.slice(1)).toEqual([{ failure: 'denied' }]);
    await expect
      .poll(() =>
        ehr.logs.filter((line) => line.includes('"page"')).map((line) => JSON.parse(line)),
      )
      .toEqual([{ event: 'page', status: 'denied', iss: ehr.base() }]);
  });

  it('asks the EHR for nothing more after a sign-out', async () => {
    const connection = await ehr.connect();
    pages(5, async (page) => void (page === 2 && (await connection.signOut())));
    expect((await linesOf(connection.get(PAGES))).map(gistOf)).toEqual([1, 2, 'expired']);
    expect(pagesAsked()).toEqual([1, 2]);
  });

  it('is given for no handle of another connection or type, and no type that is off', async () => {
    pages(2);
    const [mine, theirs] = [await ehr.connect(), await ehr.connect('plain', 'other')];
    const { next } = await mine.json('/fhir/MedicationRequest');
    for (const refused of [
      theirs.get(`${PAGES}?page=${next}`),
      mine.get(`/pages/MedicationStatement?page=${next}`),
      mine.get('/pages/AllergyIntolerance'),
    ])
      expect(await linesOf(refused)).toEqual([{ failure: 'not-allowed' }]);
    expect((await theirs.visitor.request(mine.api + PAGES)).status).toBe(401);
    expect(pagesAsked()).toEqual([1]);
  });
});

describe('the page', () => {
  const loaded = async (connection: Awaited<ReturnType<typeof ehr.connect>>) => {
    const fetched = await connection.load();
    return [fetched.parts.MedicationRequest, ...idsOf(fetched, 'MedicationRequest').map(Number)];
  };

  it('gets a later page that fails once', async () => {
    pages(3, (page) => (page === 2 && pagesAsked().length === 2 ? status(500) : undefined));
    expect(await loaded(await ehr.connect())).toEqual(['complete', 1, 2, 3]);
    expect(pagesAsked()).toEqual([1, 2, 2, 3]);
  });

  it('gives up on one that fails twice', async () => {
    pages(3, (page) => (page === 2 ? status(500) : undefined));
    expect(await loaded(await ehr.connect())).toEqual(['partial', 1]);
    expect(pagesAsked()).toEqual([1, 2, 2]);
  });

  /** Passes the answers to searches through `alter`, a byte at a time. */
  async function connectThrough(alter: (text: string) => string) {
    const connection = await ehr.connect();
    const send = connection.visitor.request.bind(connection.visitor);
    vi.spyOn(connection.visitor, 'request').mockImplementation(async (url, init) => {
      const response = await send(url, init);
      if (!String(url).includes(PAGES)) return response;
      const bytes = Buffer.from(alter(await response.text()));
      return new Response(ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte))));
    });
    return connection;
  }

  it('goes on from the last whole page of an answer that breaks off', async () => {
    pages(3);
    const connection = await connectThrough((text) => text.slice(0, text.indexOf('\n') + 40));
    expect(await loaded(connection)).toEqual(['complete', 1, 2, 3]);
  });

  it.each([0, 40])('does not take an answer of %d bytes for an empty chart', async (length) => {
    expect(await loaded(await connectThrough((text) => text.slice(0, length)))).toEqual(['failed']);
  });

  it('keeps letters and line breaks whole, wherever the network parts the bytes', async () => {
    const order = request('1', { note: [{ text: '½ µg\n💊\u2028' }] });
    pages(1, () => bundle([order]));
    const { source } = await (await connectThrough((text) => text)).load();
    expect(source.resources).toContainEqual(
      expect.objectContaining({ entry: [{ resource: order }] }),
    );
  });
});

describe("a browser's callback", () => {
  /** `fetch` cannot say that it navigates. */
  async function callBack(visitor: Visitor, url: URL) {
    const cookie = [...visitor.cookies].map((pair) => pair.join('=')).join('; ');
    const headers = { cookie, 'sec-fetch-mode': 'navigate' };
    const [response] = await once(get(url, { headers }), 'response');
    return response.resume().headers;
  }

  async function signIn(variant?: string) {
    const visitor = new Visitor();
    const { url } = await visitor.visit(ehr.launchUrl(variant), { before: '/callback' });
    const answer = await callBack(visitor, url);
    await expect.poll(pagesAsked).toContain(1);
    const api = ehr.viewerUrl + answer.location.replace('/c/', '/api/connections/');
    const headers = { cookie: answer['set-cookie'][0].split(';')[0] };
    return { visitor, url, answer, api, headers };
  }

  it('begins the search, which only the first request is given', async () => {
    pages(2);
    const { api, headers } = await signIn();
    await expect.poll(pagesAsked).toEqual([1, 2]);
    expect((await linesOf(fetch(api + PAGES, { headers }))).map(gistOf)).toEqual([1, 2]);
    expect(pagesAsked()).toEqual([1, 2]);
    await linesOf(fetch(api + PAGES, { headers }));
    expect(pagesAsked()).toEqual([1, 2, 1, 2]);
  });

  it('pauses a search once half a megabyte waits for the browser', async () => {
    const note = [{ text: 'x'.repeat(300_000) }];
    pages(8, (page) =>
      bundle([request(String(page), { note })], page < 8 ? `?page=${page + 1}` : undefined),
    );
    const { api, headers } = await signIn();
    await expect.poll(pagesAsked).toContain(3);
    await sleep(300);
    expect(pagesAsked()).toEqual(upTo(3));
    expect((await linesOf(fetch(api + PAGES, { headers }))).map(gistOf)).toEqual(upTo(8));
  });

  it('begins every search that the registration enables', async () => {
    await signIn('all');
    await expect.poll(() => SEARCHED_TYPES.filter((type) => !ehr.calls(type).length)).toEqual([]);
  });

  it('keeps what it found from another key, and from all after a sign-out', async () => {
    const { visitor, api, headers } = await signIn();
    expect((await visitor.request(api + PAGES)).status).toBe(401);
    await fetch(api, { method: 'DELETE', headers });
    expect((await fetch(api + PAGES, { headers })).status).toBe(401);
  });

  it('gives nothing of its search to a double that signed in with a code of its own', async () => {
    const visitor = new Visitor();
    const signInPage = (await visitor.visit(ehr.launchUrl(), { before: '/authorize' })).url;
    const click = async () => (await visitor.visit(signInPage, { before: '/callback' })).url;
    const [first, second] = [await click(), await click()];
    pages(1, () => bundle([request('7')]));
    await callBack(visitor, first);
    await expect.poll(pagesAsked).toEqual([1]);
    pages(1);
    const connection = await visitor.connect(second);
    expect((await linesOf(connection.get(PAGES))).map(gistOf)).toEqual([1]);
  });

  it('still hands the key to its double', async () => {
    const { visitor, url, answer } = await signIn();
    expect((await callBack(visitor, url))['set-cookie']).toEqual(answer['set-cookie']);
  });

  it("differs from a program's, which may want no record", async () => {
    await (await ehr.connect()).get('/fhir/Patient');
    expect(pagesAsked()).toEqual([]);
  });
});
