import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { Hono } from 'hono';
import { parse } from 'smol-toml';
import { describe, expect, it } from 'vitest';
import { writeCookie } from '../../src/edge/connection/cookie.ts';
import { securityHeaders } from '../../src/edge/routes/headers.ts';
import { bundle, referring, useMockEhr } from './mock-ehr.ts';
import { redirect, status } from './mock-server.ts';
import { Visitor } from './visitor.ts';

const ehr = useMockEhr({
  framed: { frameAncestors: ['https://ehr.example', 'https://*.hospital.example'] },
  unframed: { frameAncestors: [] },
  newTab: { newTab: true },
  all: { allergies: true, dispenses: true },
});

const ancestorsOf = ({ headers }: Response) =>
  /frame-ancestors (.*)/.exec(headers.get('content-security-policy')!)![1];
const inFrame = () => new Visitor({ 'sec-fetch-dest': 'iframe' });

describe('headers', () => {
  it('are the same strict ones on static files, routes and errors', async () => {
    const script = /src="([^"]+\.js)"/.exec(await (await fetch(ehr.viewerUrl)).text())![1]!;
    const inAnyFrame = securityHeaders(undefined, true);
    const expected = {
      '/': inAnyFrame,
      '/launch': inAnyFrame,
      '/callback': inAnyFrame,
      '/c/x': inAnyFrame,
      [script]: { 'Cache-Control': 'public, max-age=31536000, immutable' },
      '/providers.json': { 'Cache-Control': 'public, no-cache' },
      '/assets/missing.js': {},
      '/health': {},
      '/api/providers': {},
      '/api/x': {},
      '/missing': {},
      '/_headers': {},
    };
    for (const [path, differences] of Object.entries(expected)) {
      const { headers } = await fetch(ehr.viewerUrl + path);
      for (const [name, value] of Object.entries({ ...securityHeaders(), ...differences }))
        expect(headers.get(name), `${path} ${name}`).toBe(value);
    }
    expect(inAnyFrame['Content-Security-Policy']).toMatch(/frame-ancestors \*$/);
    expect(securityHeaders()).toMatchObject({
      'Cache-Control': 'no-store',
      'Referrer-Policy': 'no-referrer',
    });
    expect(securityHeaders()['Content-Security-Policy']).toMatch(
      /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'$/,
    );
    expect(securityHeaders()['Content-Security-Policy']).not.toMatch(/unsafe|\*|data:/);
  });

  it.each([
    ['plain', () => ehr.url],
    ['framed', () => 'https://ehr.example https://*.hospital.example'],
    ['unframed', () => "'none'"],
  ])('let only its own EHR frame a %s connection', async (variant, expected) => {
    expect(ancestorsOf((await ehr.launch(variant)).response)).toBe(expected());
  });

  it('send plain http to https, except on loopback', async () => {
    const [response] = await once(
      get(`${ehr.viewerUrl}/launch?iss=x`, { headers: { host: 'medlist.example' } }),
      'response',
    );
    expect([response.resume().statusCode, response.headers.location]).toEqual([
      308,
      'https://medlist.example/launch?iss=x',
    ]);
  });

  it('keep records out of caches', async () => {
    expect((await (await ehr.connect()).get('/fhir/Patient')).headers.get('cache-control')).toBe(
      'no-store',
    );
  });
});

describe("a connection's page has the browser fetch ahead", () => {
  it.each([
    ['nl, de-CH;q=0.8, en;q=0.5', 'de'],
    ['nl', 'en'],
  ])('for the languages "%s", the words in %s', async (wishes, language) => {
    const { html } = await new Visitor({ 'accept-language': wishes }).visit(ehr.launchUrl());
    const preloaded = /rel="modulepreload" crossorigin href="([^"]*first-[^"]+)"/.exec(html)?.[1];
    expect(html).toContain(`<meta name="catalogue-${language}" content="${preloaded}">`);
  });
});

describe('the cookie', () => {
  async function cookieSetFor(visitor: Visitor) {
    const { url } = await visitor.visit(ehr.launchUrl(), { before: '/callback' });
    return (await visitor.request(url)).headers
      .get('set-cookie')!
      .replace(/medlist-[^;]+/, 'medlist')
      .split('; ')
      .sort();
  }

  it('is hidden from script and from other sites, and ends with the browser', async () => {
    expect(await cookieSetFor(new Visitor())).toEqual([
      'HttpOnly',
      'Path=/',
      'SameSite=Lax',
      'medlist',
    ]);
  });

  it('is Secure and bound to the host over https', async () => {
    const app = new Hono<any>().get('/', (c) => (writeCookie(c, 'id', 'key'), c.body(null)));
    const { headers } = await app.request('https://medlist.example/');
    expect(headers.get('set-cookie')).toBe(
      '__Host-medlist-id=key; Path=/; HttpOnly; Secure; SameSite=Lax',
    );
  });

  it('is partitioned in a frame', async () => {
    expect(await cookieSetFor(inFrame())).toEqual([
      'HttpOnly',
      'Partitioned',
      'Path=/',
      'SameSite=None',
      'Secure',
      '__Host-medlist',
    ]);
  });
});

describe('a frame offers a new tab', () => {
  it.each([
    ['that keeps no cookies', 'plain', false],
    ['in which the EHR allows no sign-in', 'newTab', true],
  ])('%s, with the launch id unspent', async (_, variant, keepsCookies) => {
    const { data, response } = await Object.assign(inFrame(), { keepsCookies }).visit(
      ehr.launchUrl(variant),
    );
    expect([data('problem'), ancestorsOf(response), ehr.calls()]).toEqual([
      'needs-new-tab',
      ehr.url,
      [],
    ]);
    expect(ehr.viewerUrl + data('retry')).toBe(ehr.launchUrl(variant));
    await ehr.connect(variant);
  });

  it('that loses its cookie during sign-in', async () => {
    const { url } = await inFrame().visit(ehr.launchUrl(), { before: '/callback' });
    const { data, response } = await inFrame().visit(url);
    expect([data('problem'), ancestorsOf(response)]).toEqual(['needs-new-tab', ehr.url]);
  });
});

describe('logs', () => {
  it("name OAuth's error at sign-in, at the code exchange and at refresh", async () => {
    const connection = await ehr.connect();
    ehr.on('token', ({ form }) =>
      status(400, { error: form.has('code') ? 'invalid_client' : 'invalid_grant' }),
    );
    ehr.dropAccessTokens();
    await connection.get('/fhir/Patient');
    await ehr.launch();
    ehr.on('authorize', ({ query }) =>
      redirect(`${query.get('redirect_uri')}?error=login_required&state=${query.get('state')}`),
    );
    await ehr.launch();
    await expect
      .poll(() => ehr.logs.join())
      .toMatch(/invalid_grant.*invalid_client.*login_required/);
  });

  it('are kept by Cloudflare without the queries of URLs', () => {
    expect(parse(readFileSync('wrangler.toml', 'utf8')).observability).toMatchObject({
      redact_query_string: true,
      logs: { invocation_logs: false },
    });
  });

  it('are JSON, and hold no token, code, state, name, patient id or medicine', async () => {
    ehr.on('MedicationRequest', () =>
      bundle([{ ...referring('1', 'Medication/private-drug'), subject: undefined }]),
    );
    ehr.on('Medication/*', () => status(500, 'private-error'));
    const connection = await ehr.connect('plain', 'private-patient');
    ehr.dropAccessTokens();
    await connection.load();
    await connection.get('/fhir/private-path?private-query');
    ehr.on('authorize', ({ query }) =>
      redirect(`${query.get('redirect_uri')}?error=private-error&state=${query.get('state')}`),
    );
    await ehr.launch();
    await connection.signOut();

    await expect.poll(() => ehr.logs.at(-1)).toContain('"status":204');
    expect(new Set(ehr.logs.map((line) => JSON.parse(line).event))).toEqual(
      new Set(['request', 'refresh', 'revoke']),
    );
    const state = ehr.calls('authorize')[0]!.query.get('state');
    expect(ehr.logs.join()).not.toMatch(
      new RegExp(`private|Name of|access-|refresh-|code\\+|${state}|${connection.id}`),
    );
  });
});
