import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { generateKey } from '../../src/cli/keygen.ts';
import { startDemo } from '../../src/cli/start-demo.ts';
import { listMedicines, readChart } from '../../src/medications/index.ts';
import { localDay } from '../../src/medications/model/calendar.ts';
import type { Source } from '../../src/medications/model/source.ts';
import { SANDBOX_SECRET } from '../../src/sandbox/auth/clients.ts';
import { ENDPOINTS, type Endpoint } from '../../src/sandbox/endpoints.ts';
import { hospitalPatients } from '../../src/sandbox/hospital.ts';
import { sandboxPatients } from '../../src/sandbox/patients/index.ts';
import { fetchChart, stayConnected } from '../../web/connection/index.ts';
import { idsOf, Visitor } from './visitor.ts';

const today = localDay(new Date());
const patients = sandboxPatients(today);
const margaret = patients[0]!;

const r4 = (id: string, more: Partial<Endpoint>): Endpoint => ({
  id,
  name: id,
  version: 'r4',
  ...more,
});
const preset = (id: string, vendor: any) => ({
  ...ENDPOINTS.find((each) => each.id === id)!,
  id: `${id}-preset`,
  registration: { vendor },
});

const SWITCHED = [
  r4('metadata', { behaviour: { discovery: 'metadata', patientInTokenResponse: false } }),
  r4('strict', {
    behaviour: { withoutScope: ['PractitionerRole'], rejectsUnknownScopes: true, errors: 'empty' },
  }),
  r4('relative', { behaviour: { nextLinks: 'relative' } }),
  r4('bare', { behaviour: { nextLinks: 'bare-base' } }),
  r4('case', { behaviour: { nextLinks: 'other-case' } }),
];
const PRESETS = [
  preset('epic', 'epic'),
  preset('oracle', 'oracle'),
  preset('athena', 'athena'),
  preset('ecw', 'eclinicalworks'),
];

const brief = { tokenSeconds: 4 };
const REFRESHING = [
  r4('public', { behaviour: brief }),
  r4('secret', { behaviour: brief, registration: { auth: 'secret' } }),
  r4('rs384', { behaviour: brief, registration: { auth: 'private-key', signingAlg: 'RS384' } }),
  r4('es384', { behaviour: brief, registration: { auth: 'private-key', signingAlg: 'ES384' } }),
  r4('fixed', { behaviour: { ...brief, refreshToken: 'fixed', refreshNeedsScope: true } }),
];

const logs: any[] = [];
const demo = await startDemo({
  endpoints: [...ENDPOINTS, ...SWITCHED, ...PRESETS, ...REFRESHING],
  secrets: {
    CLIENT_SECRET: SANDBOX_SECRET,
    SIGNING_KEYS: JSON.stringify({ keys: await Promise.all(['RS384', 'ES384'].map(generateKey)) }),
  },
  onLog: (line) => logs.push(JSON.parse(line)),
});
afterAll(demo.close);

const connect = (patient: string, endpoint?: string) =>
  new Visitor().connect(demo.launchUrl(patient, endpoint));

/** Each medicine with its list, name and records, whatever the order of arrival. */
function listsOf(source: Source) {
  const lists = listMedicines(readChart([source]), { today });
  return lists.medicines
    .map(({ list, history }) =>
      [
        list,
        ...history.map(({ record: { key, product } }) => `${key} ${product.names[0]?.text}`).sort(),
      ].join(),
    )
    .sort();
}

const direct = (resources: readonly any[]) => listsOf({ name: 'direct', resources });

const without = (...types: string[]) =>
  margaret.resources.filter(({ resourceType }) => !types.includes(String(resourceType)));

describe('the lists are those of the records themselves', () => {
  it.each([...patients, ...hospitalPatients(today)])(
    'for $id ($version)',
    async ({ id, resources }) => {
      const fetched = await (await connect(id)).load();
      const { source, parts } = fetched;
      const fills = resources.filter(({ resourceType }) => resourceType === 'MedicationDispense');
      expect(idsOf(fetched, 'MedicationDispense')).toEqual(fills.map((fill) => fill.id));
      expect(new Set(Object.values(parts))).toEqual(new Set(['complete']));
      expect(listsOf(source)).toEqual(direct(resources));
    },
  );

  it.each(SWITCHED)('with the switches of $id', async ({ id }) => {
    expect(listsOf((await (await connect('margaret', id)).load()).source)).toEqual(
      direct(without('MedicationDispense')),
    );
  });

  it.each(['epic', 'oracle', 'athena', 'ecw', ...PRESETS.map(({ id }) => id)])(
    'at %s, which has no statements',
    async (id) => {
      const { source, parts } = await (await connect('margaret', id)).load();
      expect(parts).toMatchObject({
        Patient: 'complete',
        MedicationRequest: 'complete',
        MedicationStatement: 'not-offered',
      });
      expect(listsOf(source)).toEqual(direct(without('MedicationStatement', 'MedicationDispense')));
    },
  );
});

it('loads the clinic and the hospital side by side in one browser, each with its own records', async () => {
  const visitor = new Visitor();
  const people = [margaret, hospitalPatients(today)[0]!];
  const ids = [];
  for (const { id } of people) ids.push((await visitor.connect(demo.launchUrl(id))).id);
  vi.stubGlobal('fetch', (path: string, init: RequestInit) =>
    visitor.request(demo.url + path, init),
  );
  onTestFinished(() => void vi.unstubAllGlobals());

  const charts = await Promise.all(
    ids.map(async (id) => fetchChart(await stayConnected(id), () => {})),
  );
  expect(charts.map(({ source }) => listsOf(source))).toEqual(
    people.map(({ resources }) => direct(resources)),
  );
  const [atClinic, atHospital] = charts.map(({ source }) => readChart([source]).patients[0]!);
  expect(atHospital).toMatchObject({ name: atClinic!.name, birthDate: atClinic!.birthDate });
  expect(atHospital!.key).not.toBe(atClinic!.key);
});

it('says what the failing endpoint did not send', async () => {
  const { parts, recordCount } = await (await connect('margaret', 'failing')).load();
  expect([parts.MedicationRequest, parts.MedicationStatement, recordCount]).toEqual([
    'partial',
    'failed',
    20,
  ]);
});

it.concurrent.for(REFRESHING)(
  'oidc-provider lets the $id client sign in, refresh twice and revoke',
  async ({ id }, { expect }) => {
    const statuses = (event: string) =>
      logs
        .filter((line) => line.event === event && line.iss.includes(`/${id}/`))
        .map(({ status }) => status);
    const connection = await connect('margaret', id);
    const refreshes = async () => (await connection.get()) && statuses('refresh').length;
    await expect.poll(refreshes, { timeout: 30_000, interval: 500 }).toBeGreaterThanOrEqual(2);
    expect((await connection.json('/fhir/Patient')).patient.id).toBe('margaret');
    expect(new Set(statuses('refresh'))).toEqual(new Set([200]));
    await connection.signOut();
    await expect.poll(() => statuses('revoke'), { timeout: 10_000 }).toEqual([200, 200]);
  },
);
