import { createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { describe, expect, it } from 'vitest';
import { generateKey } from '../../src/cli/keygen.ts';
import { useMockEhr } from './mock-ehr.ts';
import { status } from './mock-server.ts';

const CONFIGURATION = '.well-known/smart-configuration';
const [rsa, ec, standby] = await Promise.all(['RS384', 'ES384', 'ES384'].map(generateKey));

const ehr = useMockEhr(
  {
    secret: { auth: 'secret', secretName: 'CLIENT_SECRET_MOCK' },
    key: { auth: 'private-key' },
    ec: { auth: 'private-key', signingAlg: 'ES384' },
  },
  {
    secrets: {
      CLIENT_SECRET_MOCK: 'se+cret',
      SIGNING_KEYS: JSON.stringify({ keys: [ec, rsa] }),
      STANDBY_KEYS: JSON.stringify({ keys: [standby] }),
    },
  },
);

/** The requests of a code exchange, a refresh and a sign-out. */
async function wholeLife(variant: string) {
  const connection = await ehr.connect(variant);
  ehr.dropAccessTokens();
  await connection.get('/fhir/Patient');
  await connection.signOut();
  const calls = [...ehr.calls('token'), ...ehr.calls('revoke')];
  expect(calls).toHaveLength(4);
  return calls;
}

const publishedKeys = async (): Promise<any> =>
  (await fetch(`${ehr.viewerUrl}/.well-known/jwks.json`)).json();

describe('at the code exchange, at refresh and at revocation', () => {
  it('a public client sends its id', async () => {
    for (const { form, headers } of await wholeLife('plain')) {
      expect([form.get('client_id'), headers.get('authorization')]).toEqual(['viewer', null]);
    }
  });

  it('a secret goes in HTTP Basic alone', async () => {
    for (const { form, headers } of await wholeLife('secret')) {
      expect(headers.get('authorization')).toBe(`Basic ${btoa('viewer:se+cret')}`);
      expect([form.has('client_id'), form.has('client_secret')]).toEqual([false, false]);
    }
  });

  it('a secret goes in the form where the server takes nothing else', async () => {
    ehr.amend(CONFIGURATION, { token_endpoint_auth_methods_supported: ['client_secret_post'] });
    for (const { form, headers } of await wholeLife('secret')) {
      expect([
        form.get('client_id'),
        form.get('client_secret'),
        headers.get('authorization'),
      ]).toEqual(['viewer', 'se+cret', null]);
    }
  });

  it.each([
    ['key', undefined, rsa],
    ['key', ['ES384'], ec],
    ['ec', ['RS384', 'ES384'], ec],
  ])(
    'a %s client signs a fresh assertion for a server that takes %j',
    async (variant, algs, key) => {
      ehr.amend(CONFIGURATION, { token_endpoint_auth_signing_alg_values_supported: algs });
      const keys = createLocalJWKSet(await publishedKeys());
      const ids = new Set();
      for (const { form } of await wholeLife(variant)) {
        const assertion = form.get('client_assertion')!;
        const { payload } = await jwtVerify(assertion, keys, {
          issuer: 'viewer',
          subject: 'viewer',
          audience: `${ehr.url}/token`,
        });
        expect(decodeProtectedHeader(assertion)).toEqual({
          typ: 'JWT',
          alg: key!.alg,
          kid: key!.kid,
        });
        expect(payload.exp! - Date.now() / 1000).toBeLessThanOrEqual(300);
        expect(form.get('client_assertion_type')).toBe(
          'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
        );
        expect(form.has('client_id')).toBe(false);
        ids.add(payload.jti);
      }
      expect(ids.size).toBe(4);
    },
  );
});

it('form-encodes a secret for a server that refuses it as it is', async () => {
  const encoded = `Basic ${btoa('viewer:se%2Bcret')}`;
  ehr.on('token', ({ headers }) =>
    headers.get('authorization') === encoded ? undefined : status(401),
  );
  expect((await ehr.load('secret')).recordCount).toBe(2);
});

it('publishes the signing and the standby keys, without their private parts', async () => {
  const { keys } = await publishedKeys();
  expect(keys.map(({ kid }: any) => kid)).toEqual([ec!.kid, rsa!.kid, standby!.kid]);
  expect(new Set(keys.flatMap(Object.keys))).toEqual(
    new Set(['kty', 'kid', 'alg', 'use', 'n', 'e', 'crv', 'x', 'y']),
  );
});
