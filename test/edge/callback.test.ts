import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { useMockEhr } from './mock-ehr.ts';
import { redirect, status } from './mock-server.ts';
import { Visitor } from './visitor.ts';

const ehr = useMockEhr();

async function untilCallback(visitor = new Visitor()) {
  const { url } = await visitor.visit(ehr.launchUrl(), { before: '/callback' });
  return { visitor, url };
}

function answerWith(parameters: Record<string, string>) {
  ehr.on('authorize', ({ query }) =>
    redirect(
      `${query.get('redirect_uri')}?${new URLSearchParams({ state: query.get('state')!, ...parameters })}`,
    ),
  );
}

describe('a callback', () => {
  it('sends the code encoded, with the same redirect URI and a public client id', async () => {
    const { visitor, url } = await untilCallback();
    await visitor.connect(url);
    expect(Object.fromEntries(ehr.calls('token')[0]!.form)).toEqual({
      grant_type: 'authorization_code',
      code: url.searchParams.get('code'),
      redirect_uri: `${ehr.viewerUrl}/callback`,
      code_verifier: expect.any(String),
      client_id: 'viewer',
    });
  });

  it("leads back to its connection after Back, but not with the launch's cookie", async () => {
    const { visitor, url } = await untilCallback();
    const launchCookies = new Map(visitor.cookies);
    const connection = await visitor.connect(url);
    const earlier = new Visitor();
    for (const [name, value] of launchCookies) earlier.cookies.set(name, value);

    expect((await visitor.connect(url)).id).toBe(connection.id);
    expect((await earlier.visit(url)).data('problem')).toBe('launch-expired');
    expect(ehr.calls('token')).toHaveLength(1);
    expect((await connection.get()).status).toBe(200);
    expect((await earlier.request(connection.api)).status).toBe(401);
  });

  it('spends its code once when it arrives several times at once', async () => {
    const { visitor, url } = await untilCallback();
    const responses = await Promise.all(Array.from({ length: 5 }, () => visitor.request(url)));
    expect(responses.map(({ status }) => status)).toEqual([303, 303, 303, 303, 303]);
    expect(new Set(responses.map(({ headers }) => headers.get('set-cookie'))).size).toBe(1);
    expect(ehr.calls('token')).toHaveLength(1);
  });

  it('signs in after a double click, though the browser hung up on the first', async () => {
    const { visitor, url } = await untilCallback();
    const hangUp = new AbortController();
    ehr.on('token', () => (hangUp.abort(), setTimeout(300)));
    await expect(visitor.request(url, { signal: hangUp.signal })).rejects.toThrow();
    expect((await (await visitor.connect(url)).load()).recordCount).toBe(2);
    expect(ehr.calls('token')).toHaveLength(1);
  });

  it('signs in when the EHR gave each click a code, but not with a made-up one', async () => {
    const { visitor, url } = await untilCallback();
    const second = await visitor.visit(ehr.calls('authorize')[0]!.url, { before: '/callback' });
    visitor.keepsCookies = false;
    await visitor.request(url);
    visitor.keepsCookies = true;
    await visitor.connect(second.url);

    const other = await untilCallback();
    other.visitor.keepsCookies = false;
    await other.visitor.request(other.url);
    other.url.searchParams.set('code', 'made-up');
    expect((await other.visitor.visit(other.url)).data('problem')).toBe('sign-in-failed');
  });

  it('that comes twice does not wait for a first one that has failed', async () => {
    const { visitor, url } = await untilCallback();
    ehr.on('token', () => setTimeout(200, status(400)));
    const landings = await Promise.all([visitor.visit(url), visitor.visit(url)]);
    expect(landings.map(({ data }) => data('problem')).sort()).toEqual([
      'launch-expired',
      'sign-in-failed',
    ]);
  });

  it.each([true, false])(
    'needs iss where the server advertises it (its issuer known: %s)',
    async (isKnown) => {
      ehr.amend('.well-known/smart-configuration', {
        issuer: isKnown ? ehr.url : undefined,
        authorization_response_iss_parameter_supported: true,
      });
      for (const more of ['', `&iss=${ehr.foreignUrl}`]) {
        const { visitor, url } = await untilCallback();
        expect((await visitor.visit(url + more)).data('problem')).toBe('sign-in-failed');
      }
      expect(ehr.calls('token')).toEqual([]);
      const { visitor, url } = await untilCallback();
      await visitor.connect(`${url}&iss=${ehr.url}`);
    },
  );

  it.each(['forged', ''])('fails with the state "%s"', async (state) => {
    const { visitor, url } = await untilCallback();
    url.searchParams.set('state', state);
    const { response, data } = await visitor.visit(url);
    expect([response.status, data('problem')]).toEqual([400, 'launch-expired']);
    expect(ehr.calls('token')).toEqual([]);
  });

  it('fails in another browser, and still works in its own', async () => {
    const { visitor, url } = await untilCallback();
    const other = (await untilCallback()).visitor;
    expect((await other.visit(url)).data('problem')).toBe('launch-expired');
    other.cookies.set([...visitor.cookies.keys()][0]!, [...other.cookies.values()][0]!);
    expect((await other.visit(url)).data('problem')).toBe('launch-expired');
    expect(ehr.calls('token')).toEqual([]);
    await visitor.connect(url);
  });

  it('fails when another issuer answered', async () => {
    ehr.amend('.well-known/smart-configuration', { issuer: ehr.url });
    const { visitor, url } = await untilCallback();
    expect((await visitor.visit(`${url}&iss=${ehr.foreignUrl}`)).data('problem')).toBe(
      'sign-in-failed',
    );
    expect(ehr.calls('token')).toEqual([]);
  });
});

describe('a refusal', () => {
  it("is explained without the server's words, and offers a new try", async () => {
    answerWith({ error: 'access_denied', error_description: '<b>hostile</b>' });
    const { response, data, html } = await ehr.launch();
    expect([response.status, data('problem')]).toEqual([403, 'access-denied']);
    expect(data('retry')).toBe(`/launch?${new URLSearchParams({ iss: ehr.base() })}`);
    expect(html).not.toContain('hostile');
  });

  it.each([
    ['https://help.example/a?b=1&c="><i>', 'https://help.example/a?b=1&c=%22%3E%3Ci%3E'],
    ['javascript:void(0)', undefined],
  ])('passes on the error_uri %s only as an https link', async (uri, expected) => {
    answerWith({ error: 'server_error', error_uri: uri });
    const { data } = await ehr.launch();
    expect([data('problem'), data('help')]).toEqual(['sign-in-failed', expected]);
  });
});

describe('the token response', () => {
  it.each([
    ['an OAuth error', () => status(400, { error: 'invalid_grant' }), 'sign-in-failed'],
    ['HTML', () => status(200, '<html>hostile'), 'sign-in-failed'],
    ['a server error', () => status(503, '<html>hostile'), 'provider-unreachable'],
    [
      'a redirect, which would carry the code elsewhere',
      () => redirect(ehr.foreignUrl, 307),
      'sign-in-failed',
    ],
    [
      'another type of token',
      () => ({ access_token: 'a', token_type: 'DPoP', patient: 'pat' }),
      'sign-in-failed',
    ],
  ])('opens nothing when it is %s', async (_, answer, problem) => {
    ehr.on('token', answer);
    const { data, html } = await ehr.launch();
    expect(data('problem')).toBe(problem);
    expect(html).not.toContain('hostile');
  });

  it.each([
    { token_type: 'bearer' },
    { expires_in: '3600' },
    { expires_in: undefined, refresh_token: undefined, scope: undefined },
    { patient: 'Patient/pat' },
  ])('may be as loose as %o', async (fields) => {
    ehr.amend('token', fields);
    expect((await ehr.load()).recordCount).toBe(2);
  });

  it('may hold tokens too large for a cookie', async () => {
    ehr.amend('token', { refresh_token: 'r'.repeat(9000), id_token: 'i'.repeat(9000) });
    const { visitor } = await ehr.connect();
    expect([...visitor.cookies.values()].join('').length).toBeLessThan(100);
  });

  it.each([undefined, '..', 'pat?x=1', 'Practitioner/1'])(
    'opens nothing when its patient is %s',
    async (patient) => {
      ehr.amend('token', { patient });
      expect((await ehr.launch()).data('problem')).toBe('no-patient');
    },
  );
});
