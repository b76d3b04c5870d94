import { describe, expect, it } from 'vitest';
import { bundle, dispense, referring, useMockEhr } from './mock-ehr.ts';
import { status } from './mock-server.ts';
import { idsOf } from './visitor.ts';

const ehr = useMockEhr({ fills: { dispenses: true } });

const naming = (id: string, medication: string, patient?: string) =>
  dispense(id, { medicationReference: { reference: `Medication/${medication}` } }, patient);
const serve = (...resources: object[]) => ehr.on('MedicationDispense', () => bundle(resources));
const scopeAsked = () => ehr.calls('authorize')[0]!.query.get('scope');

describe('dispenses', () => {
  it('are neither asked for nor searched unless the registration enables them', async () => {
    const connection = await ehr.connect();
    expect((await connection.load()).parts.MedicationDispense).toBe('not-offered');
    expect((await connection.get('/fhir/MedicationDispense')).status).toBe(403);
    expect(ehr.calls('MedicationDispense')).toEqual([]);
    expect(scopeAsked()).not.toContain('Dispense');
  });

  it('come with their scope, every page and their Medications', async () => {
    ehr.on('MedicationDispense', ({ query }) =>
      query.has('page') ? bundle([naming('2', 'm')]) : bundle([dispense('1')], '?page=2'),
    );
    const fetched = await ehr.load('fills');
    expect(scopeAsked()).toContain('patient/MedicationDispense.read');
    expect(ehr.calls('MedicationDispense')[0]!.url.search).toBe(
      '?patient=pat&_include=MedicationDispense:medication&_count=100',
    );
    expect([idsOf(fetched, 'MedicationDispense'), idsOf(fetched, 'Medication')]).toEqual([
      ['1', '2'],
      ['m'],
    ]);
    expect(fetched).toMatchObject({ recordCount: 2, parts: { MedicationDispense: 'complete' } });
  });

  it('of another patient never reach the browser, nor does what they took', async () => {
    serve(dispense('mine'), naming('hidden-fill', 'hidden-drug', 'hidden'), {
      resourceType: 'Medication',
      id: 'hidden-drug',
    });
    const connection = await ehr.connect('fills');
    expect(idsOf(await connection.load(), 'MedicationDispense')).toEqual(['mine', 'masked']);
    expect(connection.visitor.received).not.toMatch(/hidden-|Patient\/hidden/);
  });

  it('take no parameter from the browser, and no handle of another type', async () => {
    ehr.on('MedicationRequest', () => bundle([], '?page=2'));
    const connection = await ehr.connect('fills');
    const { next } = await connection.json('/fhir/MedicationRequest');
    for (const query of ['patient=other', `page=${next}`])
      expect((await connection.get(`/fhir/MedicationDispense?${query}`)).status).toBe(403);
    expect(ehr.calls('MedicationDispense')).toEqual([]);
  });
});

describe('what goes wrong with dispenses stays in their part', () => {
  async function expectOnly(state: string) {
    const { parts, linkUnread, expired } = await ehr.load('fills');
    expect({ ...parts, linkUnread, expired }).toEqual({
      Patient: 'complete',
      Medication: 'complete',
      MedicationRequest: 'complete',
      MedicationStatement: 'complete',
      MedicationDispense: state,
      AllergyIntolerance: 'not-offered',
      linkUnread: false,
      expired: false,
    });
  }

  it.each([
    ['a server without them', () => status(404), 'not-offered'],
    ['a refusal', () => status(403), 'denied'],
    ['a failure', () => status(500), 'failed'],
    ['fewer than the total', () => ({ ...bundle([dispense('1')]), total: 4 }), 'partial'],
  ])('%s', async (_, answer, state) => {
    ehr.on('MedicationDispense', answer);
    await expectOnly(state);
  });

  it('a Medication that only a fill names', async () => {
    serve(naming('1', 'dead'));
    ehr.on('Medication/dead', () => status(500));
    await expectOnly('partial');
    ehr.on('MedicationRequest', () => bundle([referring('1', 'Medication/dead')]));
    expect((await ehr.load('fills')).parts.Medication).toBe('partial');
  });

  it('those of a linked record', async () => {
    ehr.amend('Patient/pat', { link: [{ other: { reference: 'Patient/old' } }] });
    ehr.on('MedicationDispense', ({ query }) =>
      query.get('patient') === 'old' ? status(500) : undefined,
    );
    await expectOnly('partial');
  });
});
