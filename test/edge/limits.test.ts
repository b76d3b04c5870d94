import { expect, it, onTestFinished } from 'vitest';
import { startViewer } from '../../src/cli/start-viewer.ts';
import { useMockEhr } from './mock-ehr.ts';
import { Visitor } from './visitor.ts';

const ehr = useMockEhr({}, { launchesPerMinute: 3 });

it('refuses launches past the limit of one address, before asking the EHR, and not those of another', async () => {
  const from = (address: string) =>
    new Visitor({ 'cf-connecting-ip': address }).visit(ehr.launchUrl(), { before: '/authorize' });
  const landings = [];
  // More than twice the limit, as the minute may turn meanwhile.
  for (let count = 0; count < 7; count++) landings.push(await from('192.0.2.1'));
  const refused = landings.filter(({ response }) => response.status === 429);
  expect([refused[0]?.data('problem'), refused[0]?.response.headers.get('retry-after')]).toEqual([
    'too-many-launches',
    '60',
  ]);
  expect(ehr.calls()).toHaveLength(landings.length - refused.length);
  expect((await from('192.0.2.2')).response.status).toBe(302);
});

it('lists 40,000 providers by name, town and issuer alone, in a file that can be kept, and launches the last', async () => {
  const registrations = Array.from({ length: 40_000 }, (_, index) => ({
    name: `Clinic "${index}" é`,
    town: `Town ${index}`,
    iss: ehr.base(`site${index}`),
    clientId: `client-${index}`,
  }));
  const unlisted = { name: 'Staff only', iss: ehr.base('staff'), clientId: 'staff', listed: false };
  const viewer = await startViewer({ registrations: [unlisted, ...registrations] });
  onTestFinished(viewer.close);

  const providers = await (await fetch(`${viewer.url}/api/providers`)).json();
  expect(providers).toEqual(registrations.map(({ name, town, iss }) => ({ name, town, iss })));
  const file = await fetch(`${viewer.url}/providers.json`);
  expect(await file.json()).toEqual(providers);
  const headers = { 'if-none-match': file.headers.get('etag')! };
  expect((await fetch(`${viewer.url}/providers.json`, { headers })).status).toBe(304);

  const { status } = await new Visitor().connect(
    `${viewer.url}/launch?iss=${ehr.base('site39999')}`,
  );
  expect(status.provider).toBe('Clinic "39999" é');
});
