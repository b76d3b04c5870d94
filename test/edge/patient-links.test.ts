import { describe, expect, it } from 'vitest';
import { bundle, request, useMockEhr } from './mock-ehr.ts';
import { status } from './mock-server.ts';
import { idsOf } from './visitor.ts';

const ehr = useMockEhr();

const link = (from: string, reference: string, type = 'seealso') =>
  ehr.amend(`Patient/${from}`, { link: [{ type, other: { reference } }] });

describe('a linked record', () => {
  it.each(['replaced-by', 'replaces', 'refer', 'seealso'])(
    '(%s) adds its medicines, though inactive',
    async (type) => {
      link('pat', 'Patient/old', type);
      ehr.amend('Patient/old', {
        active: false,
        link: [{ type, other: { reference: 'Patient/pat' } }],
      });
      const fetched = await ehr.load();
      expect(idsOf(fetched, 'Patient')).toEqual(['pat', 'old']);
      expect(idsOf(fetched, 'MedicationRequest').sort()).toEqual(['order-of-old', 'order-of-pat']);
      expect(fetched).toMatchObject({ recordCount: 4, linkUnread: false });
    },
  );

  it("may be whose records the server returns for the launch's patient", async () => {
    link('pat', 'Patient/new', 'replaced-by');
    ehr.on('MedicationRequest', () => bundle([request('1', {}, 'new')]));
    expect(new Set(idsOf(await ehr.load(), 'MedicationRequest'))).toEqual(new Set(['1']));
  });

  it('on another server is reported, not read', async () => {
    link('pat', `${ehr.foreignUrl}/Patient/pat`);
    expect(await ehr.load()).toMatchObject({ recordCount: 2, linkUnread: true });
  });

  it('that the token does not cover is reported, and costs nothing else', async () => {
    link('pat', 'Patient/old');
    ehr.on('MedicationRequest', ({ query }) =>
      query.get('patient') === 'old' ? status(403) : undefined,
    );
    expect(await ehr.load()).toMatchObject({
      linkUnread: true,
      expired: false,
      parts: { MedicationRequest: 'complete' },
    });
  });

  it('is not blamed for a type that the server lacks', async () => {
    link('pat', 'Patient/old');
    ehr.on('MedicationStatement', () => status(404));
    expect((await ehr.load()).linkUnread).toBe(false);
  });

  it('is followed for three hops, and no further', async () => {
    ehr.on('Patient/*', (_, usual) => ({
      ...usual(),
      link: [{ other: { reference: `Patient/${usual().id}x` } }],
    }));
    const fetched = await ehr.load();
    expect([idsOf(fetched, 'Patient'), fetched.linkUnread]).toEqual([
      ['pat', 'patx', 'patxx', 'patxxx'],
      true,
    ]);
  });

  it("that is the person as someone's relative holds no medicines", async () => {
    link('pat', 'RelatedPerson/1');
    expect(await ehr.load()).toMatchObject({ recordCount: 2, linkUnread: false });
  });
});
