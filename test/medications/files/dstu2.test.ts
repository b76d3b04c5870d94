import { expect, it } from 'vitest';
import { bundle, named, order, report, to } from '../charts.ts';
import { opened } from './documents.ts';

const patient = { reference: 'Patient/pat' };
const open = (...resources: unknown[]) => opened(JSON.stringify(bundle(resources)));
const old = (resourceType: string, fields = {}) => ({
  resourceType,
  id: 'a',
  status: 'active',
  patient,
  ...named('Digoxin'),
  ...fields,
});
const twiceDaily = {
  repeat: { frequency: 2, period: 1, periodUnits: 'd', boundsPeriod: { start: '2024-01-02' } },
};
const tablet = { value: 1, unit: 'tablet' };

it('reads an order with its Medication, its fill and its patient', () => {
  const { entries, notices, chart, resources } = open(
    { resourceType: 'Patient', id: 'pat', name: [{ given: ['Ana'], family: ['Ruiz', 'Soto'] }] },
    {
      resourceType: 'Medication',
      id: 'm',
      isBrand: false,
      code: { text: 'Digoxin' },
      product: { form: { text: 'tablet' } },
    },
    old('MedicationOrder', {
      medicationCodeableConcept: undefined,
      medicationReference: to('Medication/m'),
      dateWritten: '2024-01-01',
      note: 'Check the pulse',
      dosageInstruction: [{ fhir_comments: ['x'], timing: twiceDaily, doseQuantity: tablet }],
    }),
    old('MedicationDispense', {
      status: 'completed',
      authorizingPrescription: [to('MedicationOrder/a')],
    }),
  );
  expect(notices).toEqual([]);
  expect(chart.patients).toMatchObject([{ name: 'Ana Ruiz Soto' }]);
  expect(entries).toMatchObject([
    { name: 'Digoxin', list: 'active', worded: [expect.stringMatching(/1.tablet twice a day/)] },
  ]);
  expect(resources('MedicationRequest')).toMatchObject([
    { authoredOn: '2024-01-01', note: [{ text: 'Check the pulse' }] },
  ]);
  expect(resources('MedicationDispense')).toMatchObject([
    { subject: patient, authorizingPrescription: [{ reference: 'MedicationRequest/a' }] },
  ]);
});

it('ends an order on its dateEnded, and keeps its start', () => {
  const { entries } = open(
    old('MedicationOrder', {
      dateEnded: '2024-06-01',
      dosageInstruction: [{ timing: twiceDaily }],
    }),
  );
  expect(entries).toMatchObject([{ list: 'historical', start: '2024-01-02', end: '2024-06-01' }]);
});

it.each([
  [true, 'not-taken'],
  [false, 'reported'],
  ['perhaps', 'status-unknown'],
])('reads wasNotTaken %s as %s', (wasNotTaken, why) => {
  expect(open(old('MedicationStatement', { wasNotTaken })).entries).toMatchObject([{ why }]);
});

it('does not lose an order whose type is in the wrong case', () => {
  expect(open(old('medicationorder')).standing).toEqual({ Digoxin: 'active' });
});

it('keeps a modifier that it does not know', () => {
  expect(
    open(old('MedicationOrder', { modifierExtension: [{ url: 'urn:x', valueBoolean: true }] }))
      .entries,
  ).toMatchObject([{ why: 'not-understood' }]);
});

it.each([
  ['confirmed', [{ name: 'Latex', notes: ['severe'] }]],
  ['unconfirmed', [{ notes: ['severe', 'unconfirmed'] }]],
  ['resolved', [{ notes: ['severe', 'past'] }]],
  ['refuted', []],
  ['entered-in-error', []],
])('reads an allergy that is %s', (status, listed) => {
  const allergy = {
    resourceType: 'AllergyIntolerance',
    patient,
    status,
    substance: { text: 'Latex' },
    criticality: 'CRITH',
  };
  expect(open(allergy).allergies.listed).toMatchObject(listed);
});

it('reads XML as it reads JSON', () => {
  const xml = `<MedicationStatement xmlns="http://hl7.org/fhir"><id value="a"/><status value="active"/>
    <patient><reference value="Patient/pat"/></patient><wasNotTaken value="false"/><note value="With water"/>
    <medicationCodeableConcept><text value="Digoxin"/></medicationCodeableConcept>
    <dosage><timing><repeat><when value="HS"/></repeat></timing><quantityQuantity><value value="1"/><unit value="tablet"/></quantityQuantity></dosage>
  </MedicationStatement>`;
  const statement = old('MedicationStatement', {
    wasNotTaken: false,
    note: 'With water',
    dosage: [{ timing: { repeat: { when: 'HS' } }, quantityQuantity: tablet }],
  });
  expect(opened(xml).resources('MedicationStatement')).toEqual(
    open(statement).resources('MedicationStatement'),
  );
  expect(opened(xml).entries[0]?.doses).toEqual(['night 1']);
});

it('leaves later versions beside it as they are', () => {
  const { resources } = open(old('MedicationOrder'), order('b'), report('c', { taken: 'n' }));
  expect(resources('MedicationRequest')).toContainEqual(order('b'));
  expect(resources('MedicationStatement')).toEqual([report('c', { taken: 'n' })]);
});
