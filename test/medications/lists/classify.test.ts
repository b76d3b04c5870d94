import { describe, expect, it } from 'vitest';
import {
  between,
  chartOf,
  coded,
  entryOf,
  listsOf,
  medication,
  morningDose,
  mornings,
  named,
  order,
  report,
  SNOMED,
  summarise,
  to,
} from '../charts.ts';

const modifier = {
  modifierExtension: [{ url: 'https://ehr.example/negated', valueBoolean: true }],
};
const category = (...codes: string[]) => ({
  category: codes.map((code) => coded('https://ehr.example/category', code)),
});
const adherence = (code: string) => ({
  status: 'recorded',
  adherence: { code: coded('https://ehr.example/adherence', code) },
});
const week = { boundsDuration: { value: 7, code: 'd' } };

describe('one record', () => {
  it.each([
    ['an active order', order('a'), 'active', 'prescribed', []],
    ['an order without an intent', order('a', { intent: undefined }), 'active', 'prescribed', []],
    ['an original order', order('a', { intent: 'original-order' }), 'active', 'prescribed', []],
    ['a plan', order('a', { intent: 'plan' }), 'active', 'prescribed', []],
    ['an order on hold', order('a', { status: 'on-hold' }), 'active', 'paused', ['paused']],
    [
      'a completed order',
      order('a', { status: 'completed', ...between('2025-03-01', '2025-03-11') }),
      'historical',
      'completed',
      [],
    ],
    [
      'a completed order that still runs',
      order('a', { status: 'completed', ...between('2025-03-01', '2025-03-12') }),
      'review',
      'completed-early',
      ['conflict'],
    ],
    [
      'an order that was stopped early',
      order('a', { status: 'stopped', ...between('2025-03-01', '2025-04-01') }),
      'historical',
      'stopped',
      [],
    ],
    ['an ended R5 order', order('a', { status: 'ended' }), 'historical', 'stopped', []],
    ['a cancelled order', order('a', { status: 'cancelled' }), 'historical', 'cancelled', []],
    [
      'an order that ended yesterday',
      order('a', between('2025-01-01', '2025-03-10')),
      'historical',
      'ended-by-date',
      ['ended-by-date'],
    ],
    [
      'an order that ends today',
      order('a', between('2025-01-01', '2025-03-11')),
      'active',
      'prescribed',
      [],
    ],
    [
      'an order that ends this year',
      order('a', between('2024', '2025')),
      'active',
      'prescribed',
      [],
    ],
    ['an order that starts this month', order('a', between('2025-03')), 'active', 'prescribed', []],
    [
      'an order that starts tomorrow',
      order('a', between('2025-03-12')),
      'planned',
      'starts-later',
      [],
    ],
    [
      'a later order on hold',
      order('a', { status: 'on-hold', ...between('2025-03-12') }),
      'planned',
      'starts-later',
      ['paused'],
    ],
    [
      'an order that ends before it starts',
      order('a', between('2025-02-01', '2024-06-01')),
      'review',
      'dates-reversed',
      ['conflict'],
    ],
    ['a draft', order('a', { status: 'draft' }), 'planned', 'proposed', ['unconfirmed']],
    ['a proposal', order('a', { intent: 'proposal' }), 'planned', 'proposed', ['unconfirmed']],
    ['an option', order('a', { intent: 'option' }), 'review', 'option', ['unconfirmed']],
    [
      'an intent of the vendor’s own',
      order('a', { intent: 'standing' }),
      'review',
      'intent-unknown',
      ['unconfirmed'],
    ],
    [
      'an order without a status',
      order('a', { status: undefined }),
      'review',
      'status-unknown',
      ['status-unknown'],
    ],
    [
      'a status that is a property of every object',
      order('a', { status: 'constructor' }),
      'review',
      'status-unknown',
      ['status-unknown'],
    ],
    ['a prohibition', order('a', { doNotPerform: true }), 'avoid', 'prohibited', []],
    [
      'a prohibition written as text',
      order('a', { doNotPerform: 'true' }),
      'avoid',
      'prohibited',
      [],
    ],
    [
      'a prohibition of unknown status',
      order('a', { doNotPerform: true, status: 'unknown' }),
      'avoid',
      'prohibited',
      [],
    ],
    [
      '"false" for a prohibition',
      order('a', { doNotPerform: 'false' }),
      'active',
      'prescribed',
      [],
    ],
    [
      'a prohibition that cannot be read',
      order('a', { doNotPerform: 'Y' }),
      'review',
      'not-understood',
      ['not-understood'],
    ],
    [
      'a masked prohibition',
      order('a', { _doNotPerform: { extension: [{ valueCode: 'masked' }] } }),
      'review',
      'not-understood',
      ['not-understood'],
    ],
    [
      'a lifted prohibition',
      order('a', { doNotPerform: true, status: 'completed' }),
      'historical',
      'prohibition-over',
      [],
    ],
    [
      'a proposed prohibition',
      order('a', { doNotPerform: true, intent: 'proposal' }),
      'review',
      'suggested-stop',
      ['unconfirmed'],
    ],
    [
      'implicit rules',
      order('a', { implicitRules: 'https://ehr.example/rules' }),
      'review',
      'not-understood',
      ['not-understood'],
    ],
    [
      'a modifier deep inside',
      order('a', { dispenseRequest: modifier }),
      'review',
      'not-understood',
      ['not-understood'],
    ],
    [
      'an empty list of modifiers',
      order('a', { modifierExtension: [] }),
      'active',
      'prescribed',
      [],
    ],
    [
      'an end that is no date',
      report('a', { effectivePeriod: { end: '31/12/2020' } }),
      'review',
      'not-understood',
      ['not-understood'],
    ],
    [
      'a dosage whose end is no date',
      order('a', between('2020-01-01', '31.12.2020')),
      'review',
      'not-understood',
      ['not-understood'],
    ],
    ['a statement', report('a', { effectiveDateTime: '2020-01-01' }), 'active', 'reported', []],
    ['an intended statement', report('a', { status: 'intended' }), 'planned', 'intended', []],
    ['STU3 "not taken"', report('a', { taken: 'n' }), 'historical', 'not-taken', []],
    ['STU3 "taken unknown"', report('a', { taken: 'unk' }), 'active', 'reported', []],
    [
      'R5 taking, but not as directed',
      report('a', adherence('taking-not-as-directed')),
      'active',
      'reported',
      [],
    ],
    ['R5 on hold', report('a', adherence('on-hold-as-directed')), 'active', 'paused', ['paused']],
    ['R5 not taking', report('a', adherence('not-taking')), 'historical', 'not-taken', []],
    [
      'R5 with unknown adherence',
      report('a', { ...adherence('unknown'), effectiveDateTime: '2025' }),
      'review',
      'status-unknown',
      ['status-unknown'],
    ],
    [
      'R5 with a date alone',
      report('a', { status: 'recorded', effectiveDateTime: '2025' }),
      'active',
      'reported',
      [],
    ],
    [
      'R5 with neither',
      report('a', { status: 'recorded' }),
      'review',
      'status-unknown',
      ['status-unknown'],
    ],
  ])('%s', (_, record, list, why, flags) => {
    expect(entryOf(record)).toMatchObject({ list, why, flags });
  });

  it('is not understood when its Medication, or a part of that, has a modifier', () => {
    const mixture = medication('mix', 'Cream', {
      ingredient: [{ itemReference: to('Medication/part') }],
    });
    const entry = entryOf(
      order('a', { medicationReference: to('Medication/mix'), ...mornings(1) }),
      mixture,
      medication('part', 'Urea', modifier),
    );
    expect(entry).toMatchObject({ list: 'review', worded: [], doses: [] });
  });

  it.each(['active', 'stopped', 'draft'])(
    'never words the dosage of a prohibition that is %s',
    (status) => {
      expect(entryOf(order('a', { status, doNotPerform: true, ...mornings(1) }))).toMatchObject({
        worded: [],
        doses: [],
      });
    },
  );
});

describe('the treatment period', () => {
  const period = { start: '2025-04-01', end: '2025-05-01' };
  const backPorted =
    'http://hl7.org/fhir/5.0/StructureDefinition/extension-MedicationRequest.effectiveDosePeriod';
  const inpatient = {
    meta: {
      profile: [
        'https://hl7.fr/ig/fhir/medication/StructureDefinition/fr-inpatient-medicationrequest|0.1',
      ],
    },
  };

  it.each([
    ['R5', order('a', { effectiveDosePeriod: period })],
    ['the R5 ballot', order('a', { dose: { effectiveDosePeriod: period } })],
    ['an extension', order('a', { extension: [{ url: backPorted, valuePeriod: period }] })],
    ['a statement', report('a', { effectivePeriod: period })],
    [
      'a French inpatient order',
      order('a', { ...inpatient, dispenseRequest: { validityPeriod: period } }),
    ],
    [
      'the dosage, when the statement’s own is absent',
      report('a', {
        effectivePeriod: { extension: [] },
        dosage: [morningDose(1, { boundsPeriod: period })],
      }),
    ],
  ])('is read from %s', (_, record) => {
    expect(entryOf(record)).toMatchObject({ list: 'planned', ...period });
  });

  it('ends after a course that has a start', () => {
    expect(
      entryOf(report('a', { effectiveDateTime: '2025-03-01', dosage: [morningDose(1, week)] })),
    ).toMatchObject({
      list: 'historical',
      end: '2025-03-07',
    });
  });

  it('starts neither when the order was written nor when it may be dispensed', () => {
    const entry = entryOf(
      order('a', {
        authoredOn: '2025-03-01',
        dispenseRequest: { validityPeriod: period },
        ...mornings(1, week),
      }),
    );
    expect(entry).toMatchObject({ list: 'active', start: undefined, end: undefined });
  });
});

describe('flags that move nothing', () => {
  it.each([
    [{ reportedBoolean: true }, ['patient-reported']],
    [{ reported: true }, ['patient-reported']],
    [{ requester: { agent: to('Patient/pat') } }, ['patient-reported']],
    [{ informationSource: [to('RelatedPerson/son')] }, ['patient-reported']],
    [{ reportedReference: to('Practitioner/doc') }, []],
    [category('inpatient', 'outpatient'), ['given-by-clinic']],
    [category('inpatient', 'discharge'), []],
    [{ category: [{ coding: [{}] }] }, []],
    [{ dispenseRequest: { validityPeriod: { end: '2025-03-10' } } }, ['prescription-expired']],
    [{ dispenseRequest: { validityPeriod: { end: '2025-03-11' } } }, []],
    [{ authoredOn: '2025-02-01', ...mornings(1, week) }, ['may-be-finished']],
    [{ authoredOn: '2025-02-02', ...mornings(1, week) }, []],
    [named(undefined), ['unnamed', 'not-checked']],
  ])('%j gives %j', (fields, flags) => {
    expect(entryOf(order('a', fields))).toMatchObject({ list: 'active', flags });
  });
});

describe('records that are left out', () => {
  it('accounts for each with its reason', () => {
    const { entries, leftOut, notices } = summarise(
      chartOf(
        order('error', { status: 'entered-in-error' }),
        order('other', { subject: to('Patient/neighbour') }),
        report('none', named('No known medicines', SNOMED, '787481004')),
        order('bill', category('charge-only', 'inpatient')),
      ),
      'pat',
    );
    expect(entries).toEqual([]);
    expect(leftOut).toEqual([
      'bill billing-entry',
      'error entered-in-error',
      'other other-patient',
      'none no-medication',
    ]);
    expect(notices.map(({ code }) => code)).toEqual(['other-patient', 'no-medication']);
  });

  it('keeps a billing entry that is also a prescription for home', () => {
    expect(listsOf(order('a', category('charge-only', 'community'))).leftOut).toEqual([]);
  });
});
