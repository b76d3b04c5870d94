/** GP Connect marks a prescription as completed once it is issued. Today is 11 March 2025. */
import { expect, it } from 'vitest';
import { chartOf, coded, entryOf, order, report, to } from '../charts.ts';

const extension = (name: string, value: object) => ({
  url: `https://fhir.nhs.uk/STU3/StructureDefinition/Extension-CareConnect-GPC-${name}-1`,
  ...value,
});
const typed = (code: string) =>
  extension('PrescriptionType', { valueCodeableConcept: coded('urn:type', code) });
const dosage = [{ text: 'One tablet every morning' }];
const WEEK = { expectedSupplyDuration: { value: 7, code: 'd' } };
const basedOn = [to('MedicationRequest/plan')];

const prescribed = (id: string, authoredOn: string, dispenseRequest: object, fields = {}) =>
  order(id, {
    status: 'completed',
    authoredOn,
    dispenseRequest,
    dosageInstruction: dosage,
    extension: [typed('acute')],
    ...fields,
  });
const until = (end: string) => ({ validityPeriod: { end } });

it.each([
  ['2025-03-10', WEEK, 'active'],
  ['2025-03-04', WEEK, 'active'],
  ['2025-03-03', WEEK, 'historical'],
  ['2025-03-12', WEEK, 'review'],
  ['2025-03-01', { quantity: { value: 14, unit: 'tablet' } }, 'active'],
  ['2025-03-05', { ...WEEK, quantity: { value: 3, unit: 'tablet' } }, 'historical'],
  ['2025-03-10', until('2025-03-17'), 'active'],
  ['2025-03-05', { ...WEEK, ...until('2025-03-08') }, 'historical'],
  ['2025-03-10', until('2025-09-10'), 'review'],
  ['2025-03-10', {}, 'review'],
  ['2025-01-10', {}, 'historical'],
])('an issue of %s with %j is in %s', (day, supply, list) => {
  expect(entryOf(prescribed('a', day, supply)).list).toBe(list);
});

it.each([
  ['no mark of GP Connect', { extension: [] }, 'historical'],
  ['a delay', { extension: [typed('delayed-prescribing')] }, 'review'],
  ['a modifier that is not known', { modifierExtension: [{ url: 'urn:x' }] }, 'review'],
  ['a stop', { status: 'stopped' }, 'historical'],
  ['a prohibition', { doNotPerform: true }, 'historical'],
  [
    'a course in words that is over',
    { dosageInstruction: [{ text: 'One daily for 2 days' }] },
    'historical',
  ],
])('a recent issue with %s, %j, is in %s', (_, fields, list) => {
  expect(entryOf(prescribed('a', '2025-03-06', WEEK, fields)).list).toBe(list);
});

const plan = (fields = {}, supply: object = WEEK) =>
  prescribed('plan', '2024-10-01', supply, {
    intent: 'plan',
    extension: [typed('repeat')],
    ...fields,
  });
const issue = prescribed('issue', '2025-03-10', {}, { basedOn, extension: [] });
const statement = (fields = {}) =>
  report('s', {
    status: 'completed',
    basedOn,
    dosage,
    extension: [extension('MedicationStatementLastIssueDate', { valueDateTime: '2025-03-10' })],
    ...fields,
  });

it.each([
  ['its last issue', [plan(), issue]],
  ['its statement', [plan(), statement()]],
  [
    'a statement whose end is to come',
    [plan(), statement({ effectivePeriod: { end: '2025-03-15' } })],
  ],
])('a used-up authorisation is current by %s', (_, resources) => {
  expect(entryOf(...resources)).toMatchObject({
    list: 'active',
    why: 'issued',
    flags: [],
    doses: ['morning 1'],
  });
});

it.each([
  ['was stopped', plan({ status: 'stopped' })],
  ['has ended', plan({}, { ...WEEK, ...until('2025-03-10') })],
])('an issue is over when its authorisation %s', (_, authorisation) => {
  expect(entryOf(authorisation, issue, statement()).list).toBe('historical');
});

it('an active authorisation speaks for its issues', () => {
  const changed = plan({
    status: 'active',
    dosageInstruction: [{ text: 'Two tablets every morning' }],
  });
  expect(entryOf(changed, issue)).toMatchObject({ flags: [], doses: ['morning 2'] });
});

it.each([
  ['acute', ['may-be-finished']],
  ['repeat', []],
])('an old %s prescription that is still active has the flags %j', (type, flags) => {
  expect(entryOf(plan({ status: 'active', extension: [typed(type)] })).flags).toEqual(flags);
});

it('reads why and when it was stopped', () => {
  const reason = extension('MedicationStatusReason', {
    extension: [
      { url: 'statusReason', valueCodeableConcept: { text: 'Rash' } },
      { url: 'statusChangeDate', valueDateTime: '2025-02-01' },
    ],
  });
  expect(chartOf(plan({ status: 'stopped', extension: [reason] })).records).toMatchObject([
    { statusReason: { text: 'Rash' }, statusChanged: { text: '2025-02-01' } },
  ]);
});
