/**
 * What version 0.1.0 stored still opens. The files in format-1/ are made up, and connection.json is as that version's
 * Worker wrote it: never make it again with a later one.
 */
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import {
  checkRegistrations,
  findIn,
  providersOf,
  tableOf,
} from '../../src/edge/registrations/index.ts';
import { bundle, request } from './mock-ehr.ts';
import { workerInNode } from './worker-in-node.ts';

const fixture = (name: string) =>
  JSON.parse(readFileSync(`test/edge/format-1/${name}.json`, 'utf8'));
const file = fixture('ehrs');
const { writtenAt, rows, connection, launch } = fixture('connection');

describe('a registration file of format 1', () => {
  const { registrations, faults } = checkRegistrations(file);

  it('is valid, and keeps every field', () => {
    expect([faults, registrations]).toEqual([[], file]);
  });

  it("finds each issuer, with its vendor's defaults and without dispenses", () => {
    for (const entry of file) {
      const found = findIn(tableOf(registrations), entry.iss);
      expect({ ...found, town: entry.town }).toMatchObject(entry);
      expect(found).not.toHaveProperty('dispenses');
    }
    expect(findIn(tableOf(registrations), file[2].iss)).toMatchObject({ needsIntent: true });
    expect(providersOf(registrations).map(({ name }) => name)).toEqual([
      'Alder Health',
      'Cedar Practice',
    ]);
  });
});

describe('stored in format 1,', () => {
  const api = `/api/connections/${connection.id}`;
  let calls: string[];
  let ask: (url: string, method?: string) => Promise<Response>;

  /** Stands in for the network, so nothing is sent. */
  async function ehr(url: string, { headers, body }: any) {
    const form = new URLSearchParams(body ?? '');
    const proof =
      headers.authorization ?? form.get('refresh_token') ?? form.get('token') ?? form.get('code');
    calls.push(`${url.replace('https://alder.example', '')} ${proof}`);
    if (body) return Response.json({ access_token: 'access-2', patient: 'pat' });
    const [type, id] = new URL(url).pathname.split('/').slice(2);
    return Response.json(id ? { resourceType: type, id } : bundle([request('2')]));
  }

  beforeEach(async () => {
    calls = [];
    vi.useFakeTimers({ now: writtenAt + 60_000, toFake: ['Date'] });
    vi.stubGlobal('fetch', ehr);
    vi.spyOn(console, 'log').mockImplementation(() => {});
    const worker = await workerInNode(
      'dist/edge/worker.js',
      { EHRS: tableOf(file) },
      structuredClone(rows),
    );
    const cookie = `${connection.cookie}; ${launch.cookie}`;
    ask = (url, method) => worker(url, { method, headers: { cookie } });
  });
  afterEach(() => void vi.useRealTimers().unstubAllGlobals().restoreAllMocks());

  const json = async (path: string): Promise<any> => (await ask(api + path)).json();

  it('a connection opens with its cookie', async () => {
    expect(await json('')).toMatchObject({
      provider: 'Alder Health',
      patientId: 'pat',
      allergies: true,
      dispenses: false,
    });
    expect(await (await ask(`/c/${connection.id}`)).text()).toContain('data-connection');
  });

  it('the handles of a page, a batch and a linked record still lead there', async () => {
    const { page, batch, link } = connection.handles;
    expect((await json(`/fhir/MedicationRequest?page=${page}`)).keys).toEqual([
      'MedicationRequest/2',
    ]);
    expect((await json(`/fhir/references?batch=${batch}&pick=0`)).results[0].resource.id).toBe('m');
    expect((await json(`/fhir/Patient?link=${link}`)).patient.id).toBe('old');
    expect(calls).toEqual([
      '/fhir/MedicationRequest?page=2 Bearer access-1',
      '/fhir/Medication/m Bearer access-1',
      '/fhir/Patient/old Bearer access-1',
    ]);
  });

  it('its token is refreshed, and revoked at sign-out', async () => {
    vi.setSystemTime(writtenAt + 600_000);
    await json('/fhir/Patient');
    await ask('/api/connections/all', 'DELETE');
    expect(calls).toEqual([
      '/token refresh-1',
      '/fhir/Patient/pat Bearer access-2',
      '/revoke refresh-1',
      '/revoke access-2',
    ]);
    expect((await ask(api)).status).toBe(401);
  });

  it('a sign-in that was under way finishes', async () => {
    const { status } = await ask(`/callback?code=late&state=${launch.state}`);
    expect([status, calls]).toEqual([303, ['/token late']]);
  });
});
