import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { bundle, request, useMockEhr } from './mock-ehr.ts';
import { status, type Call } from './mock-server.ts';
import { Visitor } from './visitor.ts';

const ehr = useMockEhr();

const isRefresh = ({ form }: Call) => form.get('grant_type') === 'refresh_token';
const onRefresh = (script: (usual: () => any) => unknown) =>
  ehr.on('token', (call, usual) => (isRefresh(call) ? script(usual) : undefined));

describe('a refresh', () => {
  it('runs once however many requests wait for it', async () => {
    const connection = await ehr.connect();
    onRefresh(() => setTimeout(200));
    ehr.dropAccessTokens();
    const responses = await Promise.all(
      Array.from({ length: 20 }, () => connection.get('/fhir/Patient')),
    );
    expect(new Set(responses.map(({ status }) => status))).toEqual(new Set([200]));
    expect(ehr.refreshes()).toHaveLength(1);
  });

  it('comes before the token runs out, without waiting for a 401', async () => {
    ehr.on('token', (call, usual) => ({ ...usual(), expires_in: isRefresh(call) ? 3600 : 0.2 }));
    const connection = await ehr.connect();
    await setTimeout(250);
    await connection.get('/fhir/Patient');
    expect([ehr.refreshes().length, ehr.calls('Patient/pat').length]).toEqual([1, 1]);
  });

  it('uses each rotated token once', async () => {
    const connection = await ehr.connect();
    for (let round = 0; round < 3; round++) {
      ehr.dropAccessTokens();
      expect((await connection.get('/fhir/Patient')).status).toBe(200);
    }
    expect(new Set(ehr.refreshes().map(({ form }) => form.get('refresh_token'))).size).toBe(3);
  });

  it('keeps a token that does not rotate', async () => {
    const connection = await ehr.connect();
    onRefresh(() => ({ access_token: `new-${ehr.refreshes().length}`, token_type: 'Bearer' }));
    ehr.dropAccessTokens();
    await connection.get('/fhir/Patient');
    await connection.get('/fhir/Patient');
    const [first, second] = ehr.refreshes().map(({ form }) => form.get('refresh_token'));
    expect(first).toMatch(/^refresh-/);
    expect(second).toBe(first);
  });

  it('names the granted scopes and the redirect URI, and needs no offline scope', async () => {
    ehr.amend('token', { scope: 'patient/*.read' });
    const connection = await ehr.connect();
    ehr.dropAccessTokens();
    await connection.get('/fhir/Patient');
    const expected = { scope: 'patient/*.read', redirect_uri: `${ehr.viewerUrl}/callback` };
    expect(Object.fromEntries(ehr.refreshes()[0]!.form)).toMatchObject(expected);
  });

  it('cannot change the patient', async () => {
    const connection = await ehr.connect();
    onRefresh((usual) => ({ ...usual(), patient: 'other' }));
    ehr.dropAccessTokens();
    expect((await connection.json('/fhir/Patient')).patient.id).toBe('pat');
  });

  it.each([503, 429, 403])(
    'that fails for a moment, with a bare %i, loses nothing',
    async (code) => {
      const connection = await ehr.connect();
      onRefresh(() => status(code));
      ehr.dropAccessTokens();
      expect(await connection.load()).toMatchObject({
        expired: false,
        parts: { MedicationRequest: 'failed' },
      });
      onRefresh(() => undefined);
      expect((await connection.load()).recordCount).toBe(2);
    },
  );

  it.each(['invalid_scope', 'invalid_request'])(
    'that meets %s for its scope goes without',
    async (error) => {
      const connection = await ehr.connect();
      ehr.on('token', ({ form }) => (form.has('scope') ? status(400, { error }) : undefined));
      ehr.dropAccessTokens();
      expect(await connection.load()).toMatchObject({ expired: false, recordCount: 2 });
      expect(ehr.refreshes()).toHaveLength(2);
    },
  );

  it.each([400, 401, 403, 422])(
    'with invalid_grant at %i is not tried again, and asks for a new sign-in',
    async (code) => {
      const connection = await ehr.connect();
      onRefresh(() => status(code, { error: 'invalid_grant' }));
      ehr.dropAccessTokens();
      expect((await connection.load()).expired).toBe(true);
      expect(ehr.refreshes()).toHaveLength(1);
    },
  );
});

describe('without a refresh token', () => {
  it('the connection ends with the access token, and says so beforehand', async () => {
    ehr.amend('token', { refresh_token: undefined, expires_in: 300 });
    const { status } = await ehr.connect();
    expect(status.renewable).toBe(false);
    expect(status.expiresIn).toBeLessThanOrEqual(300_000);
  });

  it('a token that ends between pages keeps what arrived', async () => {
    ehr.amend('token', { refresh_token: undefined });
    ehr.on('MedicationRequest', ({ query }) =>
      query.has('page') ? status(401) : bundle([request('1')], '?page=2'),
    );
    expect(await ehr.load()).toMatchObject({
      expired: true,
      recordCount: 2,
      parts: { MedicationRequest: 'partial' },
    });
  });
});

describe('signing out', () => {
  it('ends the connection at once, even for a copy of the cookie, and revokes both tokens', async () => {
    const connection = await ehr.connect();
    const copy = new Visitor();
    for (const [name, value] of connection.visitor.cookies) copy.cookies.set(name, value);
    expect((await copy.request(connection.api)).status).toBe(200);

    expect((await connection.signOut()).status).toBe(204);
    expect(connection.visitor.cookies.size).toBe(0);
    expect((await copy.request(`${connection.api}/fhir/Patient`)).status).toBe(401);
    const revoked = ehr.calls('revoke').map(({ form }) => form.get('token')!.split('-')[0]);
    expect(revoked.sort()).toEqual(['access', 'refresh']);
  });

  it("of everything ends each of the browser's connections and launches, and nobody else's", async () => {
    const visitor = new Visitor();
    const first = await visitor.connect(ehr.launchUrl('plain', 'first'));
    const second = await visitor.connect(ehr.launchUrl('plain', 'second'));
    const underWay = await visitor.visit(ehr.launchUrl(), { before: '/callback' });
    const others = await ehr.connect();
    const copy = new Visitor();
    for (const [name, value] of visitor.cookies) copy.cookies.set(name, value);

    expect((await second.signOutAll()).status).toBe(204);
    expect(visitor.cookies.size).toBe(0);
    for (const { api } of [first, second]) expect((await copy.request(api)).status).toBe(401);
    expect((await visitor.visit(underWay.url)).data('problem')).toBe('launch-expired');
    expect(ehr.calls('revoke')).toHaveLength(4);
    expect((await others.get()).status).toBe(200);
  });

  it("of one connection leaves the browser's others open", async () => {
    const first = await ehr.connect();
    const second = await first.visitor.connect(ehr.launchUrl());
    await first.signOut();
    expect([(await first.get()).status, (await second.get()).status]).toEqual([401, 200]);
  });

  it('works though revocation fails', async () => {
    ehr.on('revoke', () => status(500));
    expect((await (await ehr.connect()).signOut()).status).toBe(204);
  });

  it('during a refresh revokes the new token', async () => {
    const connection = await ehr.connect();
    let signedOut: Promise<Response> | undefined;
    onRefresh(async (usual) => {
      signedOut = connection.signOut();
      await setTimeout(200);
      return { ...usual(), refresh_token: 'newest' };
    });
    ehr.dropAccessTokens();
    await connection.get('/fhir/Patient');
    await signedOut;
    expect(ehr.calls('revoke').map(({ form }) => form.get('token'))).toContain('newest');
  });

  it.each<Record<string, string>>([
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { origin: 'https://other.example' },
  ])('cannot be asked for with %o', async (headers) => {
    const { visitor, api, get } = await ehr.connect();
    for (const url of [api, api.replace(/[^/]+$/, 'all')])
      expect((await visitor.request(url, { method: 'DELETE', headers })).status).toBe(403);
    expect((await get()).status).toBe(200);
  });
});
