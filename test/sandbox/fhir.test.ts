import { createHash } from 'node:crypto';
import { afterAll, describe, expect, it } from 'vitest';
import { startSandbox } from '../../src/sandbox/index.ts';
import { Visitor } from '../edge/visitor.ts';

const sandbox = await startSandbox();
sandbox.admit(sandbox.url);
afterAll(sandbox.close);

const VERIFIER = 'v'.repeat(43);
const SCOPE =
  'launch patient/Patient.r patient/MedicationRequest.rs patient/MedicationStatement.rs';
const client = { client_id: 'medlist', redirect_uri: `${sandbox.url}/callback` };
const launchId = (site: string) =>
  new URL(sandbox.launchUrl('margaret', site)).searchParams.get('launch')!;

async function authorize(site: string, changes = {}) {
  const query = new URLSearchParams({
    ...client,
    response_type: 'code',
    scope: SCOPE,
    aud: `${sandbox.url}/${site}/fhir`,
    launch: launchId(site),
    code_challenge: createHash('sha256').update(VERIFIER).digest('base64url'),
    code_challenge_method: 'S256',
    ...changes,
  });
  return (
    await new Visitor().visit(`${sandbox.url}/${site}/auth/authorize?${query}`, {
      before: '/callback',
    })
  ).url.searchParams;
}

async function signIn(site: string, changes = {}) {
  const code = (await authorize(site, changes)).get('code')!;
  const body = new URLSearchParams({
    ...client,
    code,
    grant_type: 'authorization_code',
    code_verifier: VERIFIER,
  });
  const token: any = await (
    await fetch(`${sandbox.url}/${site}/auth/token`, { method: 'POST', body })
  ).json();
  const headers = {
    authorization: `Bearer ${token.access_token}`,
    accept: 'application/fhir+json',
  };
  return {
    token,
    get: (path: string) => fetch(new URL(path, `${sandbox.url}/${site}/fhir/`), { headers }),
  };
}

describe('sign-in', () => {
  it.each([
    ['r4', { aud: 'https://other.example' }],
    ['r4', { launch: 'unknown' }],
    ['r4', { code_challenge: '', code_challenge_method: '' }],
    ['athena', { scope: `openid ${SCOPE}` }],
  ])('at %s refuses %o', async (site, changes) => {
    expect((await authorize(site, changes)).get('error')).toBe('invalid_request');
  });

  it('takes a launch id once', async () => {
    const launch = launchId('r4');
    expect((await signIn('r4', { launch })).token).toMatchObject({
      patient: 'margaret',
      scope: SCOPE,
    });
    expect((await authorize('r4', { launch })).get('error')).toBe('invalid_request');
  });

  it('at the Oracle-like endpoint drops v1 scopes and names no patient', async () => {
    const { token } = await signIn('oracle', { scope: 'launch patient/Patient.read' });
    expect([token.scope, token.patient]).toEqual(['launch', undefined]);
  });
});

describe('the FHIR endpoint', () => {
  it.each([
    ['r4', 'Patient/margaret', 200],
    ['r4', 'Patient/sam', 404],
    ['r4', 'MedicationRequest?patient=sam', 403],
    ['r4', 'MedicationRequest', 403],
    ['r4', 'Patient?patient=margaret', 403],
    ['r4', 'AllergyIntolerance?patient=margaret', 403],
    ['r4', 'MedicationDispense?patient=margaret', 403],
    ['r4', '/hospital/fhir/Patient/rgh-204817', 401],
    ['r4', '/epic/fhir/Patient/margaret', 401],
    ['epic', 'MedicationStatement?patient=margaret', 404],
    ['oracle', 'MedicationRequest?patient=margaret&_include=MedicationRequest:medication', 400],
    ['athena', 'MedicationRequest?patient=margaret', 403],
    ['athena', 'MedicationRequest?patient=margaret&intent=order,plan', 200],
  ])('at %s answers %s with %i', async (site, path, status) => {
    expect((await (await signIn(site)).get(path)).status).toBe(status);
  });

  it('pages its results', async () => {
    const { get } = await signIn('r4');
    const pages: any[] = [];
    for (let next = 'MedicationRequest?patient=margaret'; next;) {
      pages.push(await (await get(next)).json());
      next = pages.at(-1).link.find(({ relation }: any) => relation === 'next')?.url;
    }
    expect(pages.length).toBeGreaterThan(1);
    expect(
      new Set(pages.flatMap(({ entry }) => entry.map(({ fullUrl }: any) => fullUrl))).size,
    ).toBe(pages[0].total);
  });
});
