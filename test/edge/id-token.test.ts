import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { beforeEach, describe, expect, it } from 'vitest';
import { useMockEhr } from './mock-ehr.ts';

const ehr = useMockEhr();
const [trusted, stranger] = [await generateKeyPair('RS256'), await generateKeyPair('RS256')];

const signed = (claims: any, key = trusted.privateKey) =>
  new SignJWT(claims).setProtectedHeader({ alg: 'RS256' }).sign(key);

/** The token response names no patient, so that the id_token has to. */
function issue(
  changes: () => object = () => ({}),
  encode: (claims: any) => unknown = signed,
  patient?: string,
) {
  ehr.on('token', async (_, usual) => {
    const nonce = ehr.calls('authorize')[0]!.query.get('nonce');
    const exp = Math.floor(Date.now() / 1000) + 600;
    const claims = {
      iss: ehr.url,
      aud: 'viewer',
      sub: 'user',
      exp,
      nonce,
      fhirUser: 'Patient/user',
      ...changes(),
    };
    return { ...usual(), patient, id_token: await encode(claims) };
  });
}

beforeEach(() => {
  ehr.amend('.well-known/smart-configuration', { issuer: ehr.url, jwks_uri: `${ehr.url}/keys` });
  ehr.on('keys', async () => ({ keys: [await exportJWK(trusted.publicKey)] }));
});

describe('an id_token', () => {
  it.each([
    ['relative', () => ({})],
    ['absolute', () => ({ fhirUser: `${ehr.base()}/Patient/user` })],
    ['in a token that echoes no nonce', () => ({ nonce: undefined })],
  ])('names the patient when its fhirUser is one, %s', async (_, changes) => {
    issue(changes);
    expect((await ehr.connect()).status.patientId).toBe('user');
  });

  it('never overrides the patient in context, as the user may be a carer', async () => {
    issue(undefined, signed, 'pat');
    expect((await ehr.connect()).status.patientId).toBe('pat');
  });

  it.each([() => ({ issuer: ehr.url }), () => ({})])(
    'is checked through OpenID discovery without a jwks_uri',
    async (known) => {
      ehr.amend('.well-known/smart-configuration', known());
      ehr.on('.well-known/openid-configuration', () => ({ jwks_uri: `${ehr.url}/keys` }));
      issue();
      expect((await ehr.connect()).status.patientId).toBe('user');
    },
  );

  it('cannot name a host of its own choice for its keys', async () => {
    ehr.amend('.well-known/smart-configuration', {});
    issue(() => ({ iss: ehr.foreignUrl }));
    expect((await ehr.launch()).data('problem')).toBe('sign-in-failed');
  });

  it.each<[string, Parameters<typeof issue>]>([
    ['signed with another key', [undefined, (claims) => signed(claims, stranger.privateKey)]],
    ['unsigned', [undefined, (claims) => new UnsecuredJWT(claims).encode()]],
    ['no JWT', [undefined, () => 'nonsense']],
    ['from another issuer', [() => ({ iss: `${ehr.url}/other` })]],
    ['for another client', [() => ({ aud: 'other' })]],
    ['issued to another party', [() => ({ aud: ['viewer', 'other'], azp: 'other' })]],
    ['expired', [() => ({ exp: 1000 })]],
    ['without an expiry', [() => ({ exp: undefined })]],
    ["another launch's", [() => ({ nonce: 'other' })]],
  ])('is refused when it is %s', async (_, how) => {
    issue(...how);
    expect((await ehr.launch()).data('problem')).toBe('sign-in-failed');
  });

  it.each([
    ['a practitioner', () => ({ fhirUser: 'Practitioner/1' })],
    ['a patient of another server', () => ({ fhirUser: `${ehr.foreignUrl}/Patient/user` })],
  ])('gives no patient when the user is %s', async (_, changes) => {
    issue(changes);
    expect((await ehr.launch()).data('problem')).toBe('no-patient');
  });
});
