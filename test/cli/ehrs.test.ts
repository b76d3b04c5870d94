import { expect, it } from 'vitest';
import { useCommand } from './command.ts';

const { save, run } = useCommand();
const EXTENSIONS = 'http://hl7.org/fhir/StructureDefinition';

const iss = (id: string) => `https://${id}.example/fhir`;
const endpoint = (id: string, more = {}) => ({
  resourceType: 'Endpoint',
  id,
  status: 'active',
  address: iss(id),
  ...more,
});
const brand = (name: string, city: string, more = {}) => ({
  resourceType: 'Organization',
  id: name,
  name,
  address: [{ city }],
  ...more,
});
const at = (...ids: string[]) => ({ endpoint: ids.map((id) => ({ reference: `Endpoint/${id}` })) });

async function imported(resources: any[], ...options: string[]) {
  const entry = resources.map((resource) => ({ fullUrl: `urn:uuid:${resource.id}`, resource }));
  save('brands.json', { resourceType: 'Bundle', type: 'collection', entry });
  const result = await run('ehrs', 'import', 'brands.json', '--client-id', 'abc', ...options);
  return { ...result, registrations: result.status === 0 ? JSON.parse(result.stdout) : undefined };
}

it('names each endpoint after its brand, however they are joined, in a file that is valid', async () => {
  const portalEndpoint = { url: 'portalEndpoint', valueReference: { reference: 'urn:uuid:b' } };
  const { registrations, stdout } = await imported(
    [
      endpoint('a', { name: 'FHIR R4 production' }),
      endpoint('b'),
      endpoint('c', { name: 'Cedar Practice' }),
      brand('Alder', 'Northam', at('a')),
      brand('Birch', 'Southam', {
        extension: [{ url: `${EXTENSIONS}/organization-portal`, extension: [portalEndpoint] }],
      }),
    ],
    '--vendor=epic',
    '--auth=private-key',
  );
  const shared = { clientId: 'abc', vendor: 'epic', auth: 'private-key' };
  expect(registrations).toEqual([
    { name: 'Alder', town: 'Northam', iss: iss('a'), ...shared },
    { name: 'Birch', town: 'Southam', iss: iss('b'), ...shared },
    { name: 'Cedar Practice', iss: iss('c'), ...shared },
  ]);
  save('ehrs.json', stdout);
  expect(await run('ehrs', 'check', 'ehrs.json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('3'),
  });
});

it('registers a shared issuer once, under its brands, with facilities and aliases to search for', async () => {
  const { registrations } = await imported([
    endpoint('a'),
    endpoint('again', { address: `${iss('a')}/` }),
    brand('Alder', 'Northam', { ...at('a'), alias: ['Old Alder Infirmary'] }),
    brand('Ash', 'Eastham', at('again')),
    brand('Aspen', 'Northam', { partOf: { reference: 'Organization/Alder' } }),
    brand('Aspen Lab', 'Westham', { partOf: { reference: 'Organization/Aspen' } }),
    brand('Closed', 'Gone', { active: false, ...at('a') }),
  ]);
  expect(registrations).toEqual([
    {
      name: 'Alder / Ash',
      town: 'Northam, Eastham',
      iss: iss('a'),
      clientId: 'abc',
      searchTerms: ['Old Alder Infirmary', 'Aspen, Northam', 'Aspen Lab, Westham'],
    },
  ]);
});

it.each([
  ['facilities', { partOf: { reference: 'Organization/Alder' } }, 'Alder'],
  [
    'facilities that name its endpoint',
    { partOf: { reference: 'Organization/Alder' }, ...at('a') },
    'Alder',
  ],
  ['other brands', at('a'), 'Alder / Site 0 / Site 1'],
])('keeps a name short beside 300 %s, and loses none', async (_, link, name) => {
  const sites = Array.from({ length: 300 }, (_, index) =>
    brand(`Site ${index}`, `Town ${index}`, link),
  );
  const { registrations, stdout } = await imported(
    [endpoint('a'), brand('Alder', 'Northam', at('a')), ...sites],
    '--dispenses',
  );
  expect(registrations).toMatchObject([{ name, dispenses: true }]);
  expect(registrations[0].town.length).toBeLessThan(40);
  expect(registrations[0].searchTerms).toContain('Site 299, Town 299');
  save('ehrs.json', stdout);
  expect((await run('ehrs', 'check', 'ehrs.json')).status).toBe(0);
});

it('copes with organizations that are part of each other', async () => {
  const partOf = (id: string) => ({ partOf: { reference: `Organization/${id}` } });
  const { registrations } = await imported([
    endpoint('a'),
    brand('Alder', 'Northam', { ...at('a'), ...partOf('Ash') }),
    brand('Ash', 'Northam', partOf('Alder')),
  ]);
  expect(registrations[0].name).toMatch(/Alder/);
});

it('says which endpoints it left out, and why', async () => {
  const { registrations, stderr } = await imported([
    endpoint('good'),
    endpoint('old', {
      extension: [{ url: `${EXTENSIONS}/endpoint-fhir-version`, valueCode: '1.0.2' }],
    }),
    endpoint('off', { status: 'off' }),
    endpoint('plain', { address: 'http://plain.example' }),
    endpoint('nameless'),
    brand('Alder', 'Northam', at('good', 'old', 'off', 'plain', 'dangling')),
  ]);
  expect(registrations).toHaveLength(1);
  expect(stderr).toMatch(
    /old.*older than STU3.*\n.*off.*not active.*\n.*plain.*https.*\n.*nameless.*nothing names it/,
  );
});

it('keeps the registrations that it is merged into', async () => {
  const own = { name: 'Ours', iss: iss('a'), clientId: 'own', allergies: true };
  save('own.json', [own]);
  const { registrations } = await imported(
    [endpoint('a'), endpoint('b'), brand('Alder', 'Northam', at('a', 'b'))],
    '--merge=own.json',
  );
  expect(registrations).toEqual([
    own,
    { name: 'Alder', town: 'Northam', iss: iss('b'), clientId: 'abc' },
  ]);
});

it('imports 5,000 brands', async () => {
  const ids = Array.from({ length: 5000 }, (_, index) => `site${index}`);
  expect(
    (await imported(ids.flatMap((id) => [endpoint(id), brand(id.toUpperCase(), 'Town', at(id))])))
      .registrations,
  ).toHaveLength(5000);
});

it('names what is wrong with the file or an option', async () => {
  save('patient.json', { resourceType: 'Patient' });
  expect((await run('ehrs', 'import', 'patient.json', '--client-id', 'a')).stderr).toContain(
    'patient.json is not a FHIR Bundle',
  );
  expect((await run('ehrs', 'import', 'patient.json')).stderr).toContain('needs --client-id');
  expect((await imported([])).stderr).toContain('brands.json holds no usable Endpoint');
  expect(await imported([], '--vendor', 'acme')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('one of epic,'),
  });
});
