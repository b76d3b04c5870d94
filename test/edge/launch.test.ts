import { describe, expect, it } from 'vitest';
import { endpointOf } from '../../src/edge/smart/discovery.ts';
import { useMockEhr } from './mock-ehr.ts';
import { never, redirect, status } from './mock-server.ts';
import { Visitor } from './visitor.ts';

const CONFIGURATION = '.well-known/smart-configuration';

const ehr = useMockEhr({
  slash: { iss: '/' },
  quick: { timeoutSeconds: 1 },
  secretless: { auth: 'secret' },
});

const asked = () => ehr.calls('authorize').at(-1)!.query;

describe('the authorization request', () => {
  it('holds what SMART requires, and the launch id only in an EHR launch', async () => {
    await ehr.connect('plain', 'pat');
    expect(Object.fromEntries(asked())).toMatchObject({
      response_type: 'code',
      client_id: 'viewer',
      redirect_uri: `${ehr.viewerUrl}/callback`,
      aud: ehr.base(),
      launch: 'pat',
    });
    await ehr.connect('plain', '');
    expect(asked().has('launch')).toBe(false);
  });

  it('has a new, URL-safe state of 256 bits each time', async () => {
    await ehr.connect();
    await ehr.connect();
    const [first, second] = ehr.calls('authorize').map(({ query }) => query.get('state'));
    expect(first).toMatch(/^[\w-]{43}$/);
    expect(second).not.toBe(first);
  });

  it('uses PKCE though the server does not advertise it', async () => {
    await ehr.connect();
    expect(asked().get('code_challenge_method')).toBe('S256');
    expect(ehr.calls('token')[0]!.form.get('code_verifier')).toMatch(/^[\w-]{43,128}$/);
  });

  it('sends aud exactly as registered, however the launch spells the issuer', async () => {
    await ehr.connect('slash');
    expect(asked().get('aud')).toBe(`${ehr.base('slash')}/`);
  });

  it("ignores query parameters that would override fhirclient's options", async () => {
    const extra = new URLSearchParams({
      clientId: 'other',
      patientId: 'other',
      fhirServiceUrl: ehr.foreignUrl,
    });
    const { status } = await new Visitor().connect(`${ehr.launchUrl()}&${extra}`);
    expect(asked().get('client_id')).toBe('viewer');
    expect(status).toMatchObject({ patientId: 'pat', base: ehr.base() });
  });

  it('keeps the query that the authorization endpoint already has', async () => {
    ehr.amend(CONFIGURATION, { authorization_endpoint: `${ehr.url}/authorize?tenant=a%20b` });
    await ehr.connect();
    expect([asked().get('tenant'), asked().get('response_type')]).toEqual(['a b', 'code']);
  });

  it('passes on a launch id with reserved characters unchanged', async () => {
    await ehr.launch('plain', 'a+b&c=d é');
    expect(asked().get('launch')).toBe('a+b&c=d é');
  });
});

describe('an issuer', () => {
  it.each([
    ['that is not registered', () => `iss=${ehr.foreignUrl}/fhir`],
    ['that only starts like a registered one', () => `iss=${ehr.base()}/other`],
    ['given as fhirServiceUrl', () => `fhirServiceUrl=${ehr.base()}`],
    ['that is no URL', () => 'iss=%3Cscript%3E'],
  ])('%s is refused before any request', async (_, query) => {
    const { response, data } = await new Visitor().visit(`${ehr.viewerUrl}/launch?${query()}`);
    expect([response.status, data('problem')]).toEqual([400, 'unknown-provider']);
    expect(ehr.calls()).toEqual([]);
  });

  it('whose secret is not set fails before the user signs in', async () => {
    const { response, data } = await ehr.launch('secretless');
    expect([response.status, data('problem')]).toEqual([500, 'misconfigured']);
    expect(ehr.calls('authorize')).toEqual([]);
  });
});

it('every request names Medlist as its agent, as firewalls demand', async () => {
  const connection = await ehr.connect();
  await connection.load();
  await connection.signOut();
  const ours = ehr.calls().filter(({ path }) => path !== '/authorize');
  expect(new Set(ours.map(({ headers }) => headers.get('user-agent')?.split(' ')[0]))).toEqual(
    new Set(['Medlist']),
  );
});

describe('discovery', () => {
  const capabilityStatement = () => {
    const extension = ['authorize', 'token'].map((url) => ({ url, valueUri: `${ehr.url}/${url}` }));
    const url = 'http://fhir-registry.smarthealthit.org/StructureDefinition/oauth-uris';
    return {
      resourceType: 'CapabilityStatement',
      rest: [{ security: { extension: [{ url, extension }] } }],
    };
  };

  it.each([
    ['missing', status(404)],
    ['HTML', status(200, '<html>')],
    ['without endpoints', {}],
  ])(
    'falls back to /metadata when the configuration is %s, and asks for JSON',
    async (_, answer) => {
      ehr.on(CONFIGURATION, () => answer);
      ehr.on('metadata', capabilityStatement);
      await ehr.connect();
      expect(ehr.calls(CONFIGURATION)[0]!.headers.get('accept')).toBe('application/json');
      expect(ehr.calls('metadata')[0]!.headers.get('accept')).toBe('application/fhir+json');
    },
  );

  it('names the client, as Epic may have other endpoints for it', async () => {
    ehr.on(CONFIGURATION, () => status(404));
    ehr.on('metadata', capabilityStatement);
    await ehr.connect();
    for (const route of [CONFIGURATION, 'metadata'])
      expect(ehr.calls(route)[0]!.headers.get('epic-client-id')).toBe('viewer');
  });

  it('resolves a relative endpoint against the base', async () => {
    ehr.amend(CONFIGURATION, { token_endpoint: 'token' });
    await ehr.connect();
    expect(ehr.calls('token')[0]!.path).toBe('/plain/fhir/token');
  });

  it('remembers neither a failure nor an endpoint that has moved', async () => {
    ehr.on(CONFIGURATION, () => status(500));
    const { response, data } = await ehr.launch();
    expect([response.status, data('problem')]).toEqual([502, 'provider-unreachable']);
    for (const tenant of ['first', 'second']) {
      ehr.amend(CONFIGURATION, { authorization_endpoint: `${ehr.url}/authorize?tenant=${tenant}` });
      await new Visitor().connect(ehr.viewerUrl + data('retry'));
      expect(asked().get('tenant')).toBe(tenant);
    }
  });

  it('refuses an endpoint that is not a web address', async () => {
    ehr.amend(CONFIGURATION, { authorization_endpoint: 'javascript:void(0)' });
    expect((await ehr.launch()).data('problem')).toBe('provider-unreachable');
  });

  it.each([
    ['https://auth.example/token', true],
    ['http://auth.example/token', false],
    ['https://user:password@auth.example/token', false],
    ['http://127.0.0.1/token', false],
  ])('of a remote EHR judges the endpoint %s usable: %s', (url, usable) => {
    expect(endpointOf(url, { name: '', clientId: '', iss: 'https://ehr.example/fhir' })).toBe(
      usable ? url : undefined,
    );
  });

  it('follows no redirect to another host', async () => {
    ehr.on(CONFIGURATION, () => redirect(ehr.foreignUrl));
    expect((await ehr.launch()).data('problem')).toBe('provider-unreachable');
  });

  it('gives up on a server that never answers', async () => {
    ehr.on(CONFIGURATION, never);
    expect((await ehr.launch('quick')).data('problem')).toBe('provider-unreachable');
  });
});
