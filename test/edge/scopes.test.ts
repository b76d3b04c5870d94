import { describe, expect, it } from 'vitest';
import { bundle, useMockEhr } from './mock-ehr.ts';
import { redirect, status } from './mock-server.ts';

const CONFIGURATION = '.well-known/smart-configuration';
const TYPES = [
  'Patient',
  'MedicationRequest',
  'MedicationStatement',
  'Medication',
  'Practitioner',
  'PractitionerRole',
];

const ehr = useMockEhr({
  allergies: { allergies: true },
  all: { allergies: true, dispenses: true },
  v2: { scopeSyntax: 'v2' },
  oracle: { vendor: 'oracle' },
  chosen: {
    scopeSyntax: 'v1',
    resources: ['MedicationRequest'],
    extraScopes: ['api:fhir'],
    openid: false,
    refresh: false,
  },
});

const scopesAsked = () => ehr.calls('authorize').map(({ query }) => query.get('scope')!.split(' '));

function rejectScopes(matching: RegExp) {
  ehr.on('authorize', ({ query }) => {
    if (!matching.test(query.get('scope')!)) return undefined;
    return redirect(`${query.get('redirect_uri')}?error=invalid_scope&state=${query.get('state')}`);
  });
}

describe('the scopes asked for', () => {
  it.each([
    [[], 'read'],
    [['permission-v1'], 'read'],
    [['permission-v2'], 'rs'],
    [['permission-v1', 'permission-v2'], 'rs'],
  ])('with the capabilities %j end in .%s, and hold no wildcard', async (capabilities, suffix) => {
    ehr.amend(CONFIGURATION, { capabilities });
    await ehr.connect();
    const resources = TYPES.map((type) => `patient/${type}.${suffix}`);
    expect(scopesAsked()).toEqual([
      ['launch', ...resources, 'openid', 'fhirUser', 'online_access'],
    ]);
  });

  it('in a standalone launch ask for a patient, and for offline access', async () => {
    await ehr.connect('plain', '');
    expect(scopesAsked()[0]).toEqual(expect.arrayContaining(['launch/patient', 'offline_access']));
    expect(scopesAsked()[0]).not.toContain('launch');
  });

  it('cover allergies only where they are enabled', async () => {
    await ehr.connect('allergies');
    expect(scopesAsked()[0]).toContain('patient/AllergyIntolerance.read');
  });

  it('follow the registration over the server', async () => {
    ehr.amend(CONFIGURATION, { capabilities: ['permission-v2'] });
    await ehr.connect('chosen');
    expect(scopesAsked()).toEqual([['launch', 'patient/MedicationRequest.read', 'api:fhir']]);
    expect(ehr.calls('authorize')[0]!.query.has('nonce')).toBe(false);
  });

  it('narrow until a server that rejects one takes them', async () => {
    rejectScopes(/MedicationStatement/);
    await ehr.connect();
    expect(scopesAsked().at(-1)).toEqual([
      'launch',
      'patient/Patient.read',
      'patient/MedicationRequest.read',
      'patient/Medication.read',
      'openid',
      'fhirUser',
    ]);
  });

  it.each([
    [/online_access/, /openid|Statement|Allergy|Dispense/g],
    [/Dispense/, /openid|Statement|Allergy|\/Medication\./g],
    [/Allergy/, /openid|Statement|Request|\/Medication\./g],
    [/Statement/, /openid|Allergy|Request|\/Medication\./g],
    [/openid/, /Statement|Allergy|Request|\/Medication\./g],
    [/\.rs/, /openid|online_access|Allergy\w+\.read|Dispense\.read/g],
  ])('without %s still hold each of %s', async (rejected, kept) => {
    ehr.amend(CONFIGURATION, { capabilities: ['permission-v2'] });
    rejectScopes(rejected);
    await ehr.connect('all');
    expect(scopesAsked().at(-1)!.join(' ').match(kept)).toHaveLength(4);
  });

  it('never change a syntax that the registration sets', async () => {
    rejectScopes(/\.rs/);
    expect((await ehr.launch('v2')).data('problem')).toBe('sign-in-failed');
    expect(scopesAsked().join()).not.toContain('.read');
  });

  it('stop narrowing when nothing is taken', async () => {
    rejectScopes(/./);
    expect((await ehr.launch()).data('problem')).toBe('sign-in-failed');
    expect(scopesAsked()).toHaveLength(7);
    expect(new Set(scopesAsked().map(String)).size).toBe(7);
  });
});

describe('a narrower grant', () => {
  const NARROW = { scope: 'launch patient/Patient.r patient/MedicationRequest.rs' };

  it.each([
    ['refusal', () => status(403)],
    ['empty answer', () => bundle([])],
  ])('explains a type’s %s', async (_, answer) => {
    ehr.amend('token', NARROW);
    ehr.on('MedicationStatement', answer);
    expect((await ehr.load()).parts).toMatchObject({
      MedicationRequest: 'complete',
      MedicationStatement: 'not-granted',
    });
  });

  it('does not stop a search, as access may follow the registration', async () => {
    ehr.amend('token', { scope: 'launch openid' });
    expect((await ehr.load()).recordCount).toBe(2);
  });

  it('is not blamed for a refusal that a wildcard covers', async () => {
    ehr.amend('token', { scope: 'patient/*.read' });
    ehr.on('MedicationStatement', () => status(403));
    expect((await ehr.load()).parts.MedicationStatement).toBe('denied');
  });

  it('is no alarm where the server is known to have no statements', async () => {
    ehr.on('MedicationStatement', () => status(403));
    expect((await ehr.load('oracle')).parts.MedicationStatement).toBe('not-offered');
    ehr.amend('token', NARROW);
    ehr.amend(CONFIGURATION, {
      scopes_supported: ['patient/Patient.read', 'patient/MedicationRequest.read'],
    });
    expect((await ehr.load()).parts.MedicationStatement).toBe('not-offered');
  });
});
