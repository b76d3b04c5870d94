/** What each guide adds to the details. No record here has `meta.profile` unless it matters. */
import { describe, expect, it } from 'vitest';
import { SNOMED, coded, medication, named, order, report, to } from '../charts.ts';
import { mg, resource, shown } from './shown.ts';

const part = (url: string, ...extension: object[]) => ({ url, extension });
const withMedication = (fields: object, ...others: object[]) => [
  order('a', { medicationReference: to('Medication/m') }),
  medication('m', 'Mixture', fields),
  ...others,
];

it('CPG: rationale, rating, guideline and supporting information', () => {
  const base = 'http://hl7.org/fhir/uv/cpg/StructureDefinition/cpg-';
  const record = order('a', {
    extension: [
      { url: `${base}rationale`, valueMarkdown: 'Fluid is back' },
      { url: `${base}rating`, valueRange: { low: { value: 7 }, high: { value: 9 } } },
    ],
    instantiatesCanonical: [
      'https://g.example/PlanDefinition/hf|2',
      'https://www.g.example/ActivityDefinition/start-diuretic',
    ],
    supportingInformation: [to('Observation/w')],
  });
  const plan = resource('PlanDefinition', 'hf', {
    url: 'https://g.example/PlanDefinition/hf',
    title: 'Heart failure pathway',
  });
  const weight = resource('Observation', 'w', {
    code: coded('http://loinc.org', '29463-7'),
    valueQuantity: { value: 81, unit: 'kg' },
  });
  expect(shown([record, plan, weight])).toEqual([
    'Why this is recommended: Fluid is back',
    'Rating of the recommendation: 7 to 9',
    'Guideline followed: Heart failure pathway',
    'Guideline followed: start diuretic (g.example)',
    'Supporting information: Weight (81 kg)',
  ]);
});

it('ISiK: goal, kind, self-medication, risk and what it replaces', () => {
  const isik = (name: string, value: object) => ({
    url: `https://gematik.de/fhir/isik/StructureDefinition/ExtensionISiK${name}`,
    ...value,
  });
  const extension = [
    isik('AcceptedRisk', { valueString: 'Sturzgefahr' }),
    isik('Behandlungsziel', { valueString: 'Schlaf' }),
    isik('Medikationsart', { valueCoding: { code: 'akut' } }),
    isik('Selbstmedikation', { valueBoolean: 'true' }),
    isik('MedicationStatementReplaces', { valueReference: to('MedicationStatement/b') }),
  ];
  expect(shown([report('a', { extension }), report('b', named('Baldrian'))])).toEqual([
    'Goal of the treatment: Schlaf',
    'Kind of treatment: Short course',
    'Taken on own initiative: Yes',
    'Risk knowingly accepted: Sturzgefahr',
    'Replaces: Baldrian',
  ]);
});

it('MII: codes, and two ingredients that are one substance', () => {
  const base =
    'https://www.medizininformatik-initiative.de/fhir/core/modul-medikation/StructureDefinition/';
  const type = (code: string) => ({ url: `${base}wirkstofftyp`, valueCoding: { code } });
  const ingredient = [
    {
      id: 'salt',
      extension: [type('PIN')],
      itemCodeableConcept: { text: 'Eisensulfat' },
      strength: { numerator: mg(300) },
    },
    {
      extension: [
        type('IN'),
        part(`${base}wirkstoffrelation`, { url: 'ingredientUri', valueUri: '#salt' }),
      ],
      itemCodeableConcept: { text: 'Eisen' },
    },
  ];
  expect(
    shown(
      withMedication({ ingredient, code: coded('http://fhir.de/CodeSystem/ifa/pzn', '01234562') }),
    ),
  ).toEqual([
    'Active ingredient: Eisensulfat (300 mg, the exact salt or ester)',
    'Active ingredient: Eisen (general name of the substance, also listed as Eisensulfat)',
    'German product number (PZN): 01234562',
  ]);
});

it('German base profile: only the extra information that is there, also in a lone extension', () => {
  const extension = {
    url: 'http://fhir.de/StructureDefinition/rezept-zusatzinfos/0.2',
    extension: { url: 'unfall', valueBoolean: true },
  };
  expect(shown([order('a', { extension })])).toEqual(['Prescribed after an accident: Yes']);
});

it('US Core: adherence with its date and sources', () => {
  const extension = part(
    'http://hl7.org/fhir/us/core/StructureDefinition/us-core-medication-adherence',
    { url: 'medicationAdherence', valueCodeableConcept: coded(SNOMED, '715036001') },
    { url: 'dateAsserted', valueDateTime: '2025-02-01' },
    { url: 'informationSource', valueCodeableConcept: coded(SNOMED, '116154003') },
    { url: 'informationSource', valueCodeableConcept: { text: 'Pharmacy' } },
  );
  expect(shown([order('a', { extension: [extension] })])).toEqual([
    'How it is being taken: Not being taken (1 February 2025, source: the patient, Pharmacy)',
  ]);
});

it('Roche: insulin, delivery, origin and device, where displays only repeat the codes', () => {
  const roche = (code: string) => ({
    coding: [{ system: 'http://roche.com/fhir/iop/cs', code, display: code }],
  });
  const record = order('a', {
    intent: '789480007_recommended_bolus',
    category: [roche('67866001_short_acting')],
    medication: { concept: roche('789480007_bolus_multiwave') },
    performer: [to('Device/d')],
    authoredOn: '2025-03-01',
  });
  expect(shown([record, resource('Device', 'd', { name: [{ value: 'Meter' }] })])).toEqual([
    'Kind of insulin: Short-acting',
    'Kind of delivery: Bolus, part at once and part over time',
    'Origin of the amount: The bolus calculator’s advice',
    'Device: Meter',
    'Time of the advice: 1 March 2025',
  ]);
});

describe.each([
  'http://interopsante.org/fhir',
  'https://hl7.fr/fhir/fr/medication',
  'https://hl7.fr/ig/fhir/medication',
  'https://hl7.fr/ig/fhir/eprescription',
  'https://interop.esante.gouv.fr/ig/fhir/eprescription',
])('the French guide at %s', (base) => {
  const fr = (name: string, value: object) => ({
    url: `${base}/StructureDefinition/${name}`,
    ...value,
  });

  it('labels intent, notes and units by their scope', () => {
    const record = order('a', {
      extension: [fr('FrTreatmentIntent', { valueCodeableConcept: { text: 'Préventif' } })],
      note: [
        {
          extension: [fr('fr-medicationrequest-note-scope', { valueCode: 'LIPRESCCONDAPPL' })],
          text: 'Si fièvre',
        },
        { text: 'À revoir' },
      ],
      supportingInformation: [
        { extension: [fr('fr-uf-role', { valueCode: 'UFHEB' })], identifier: { value: '12' } },
      ],
    });
    expect(shown([record])).toEqual([
      'Aim of the treatment: Préventif',
      'Note: À revoir',
      'Applies only if: Si fièvre',
      'Ward: No. 12',
    ]);
  });

  it('calls the validity a treatment period in the inpatient profile alone', () => {
    const dispenseRequest = { validityPeriod: { start: '2025-03-01' } };
    const claiming = (name: string) =>
      shown([
        order('a', { dispenseRequest, meta: { profile: [`${base}/StructureDefinition/${name}`] } }),
      ]);
    expect(claiming('fr-inpatient-medicationrequest|1.1.0')).toEqual([
      'Treatment period: Starting on 1 March 2025',
    ]);
    expect(claiming('fr-medicationrequest')).toEqual([
      'Prescription valid: Starting on 1 March 2025',
    ]);
  });

  it('tells the carrier fluid and a strength in words from the other components', () => {
    const strength = {
      extension: [
        fr('fr-strength-codeableconcept', { valueCodeableConcept: coded('urn:any', 'trace') }),
      ],
    };
    const water = medication('w', 'Eau', {
      extension: [fr('FrIsVehicle', { valueBoolean: true })],
    });
    const ingredient = [
      { itemReference: to('Medication/w') },
      { itemCodeableConcept: { text: 'Zinc' }, strength },
    ];
    const extension = [
      fr('fr-drug-characteristic', {
        extension: [
          { url: 'type', valueCodeableConcept: { text: 'Couleur' } },
          { url: 'value', valueString: 'Bleu' },
        ],
      }),
    ];
    expect(shown(withMedication({ ingredient, extension }, water))).toEqual([
      'Carrier fluid: Eau',
      'Ingredient: Zinc (a trace)',
      'Property: Bleu (Couleur)',
    ]);
  });

  it('names the other line of a pair, and the time between two lines', () => {
    const relatedAction = [
      {
        actionId: '2',
        relationship: 'concurrent',
        extension: [fr('fr-additional-action-relationship', { valueCode: 'ALT' })],
      },
      { actionId: 'gone', relationship: 'after', offsetDuration: { value: 2, code: 'h' } },
      { actionId: '3', relationship: 'after', offsetDuration: { value: 2, code: 'h' } },
    ];
    const action = [
      { id: '1', resource: to('MedicationRequest/a'), relatedAction },
      { id: '2', resource: to('MedicationRequest/b') },
      { id: '3', resource: to('MedicationRequest/gone') },
    ];
    expect(
      shown([
        order('a'),
        order('b', named('Gliclazide')),
        resource('RequestGroup', 'g', { action }),
      ]),
    ).toEqual([
      'Comes after: Another medicine on the same prescription (2 hours apart)',
      'Alternative: one or the other, not both: Gliclazide',
    ]);
  });

  it('reads each of a reconciliation’s equal codes in its own table, and skips deleted values', () => {
    const value = (code: string, ...more: object[]) =>
      part('value', { url: 'code', valueCoding: { code } }, ...more);
    const extension = [
      fr('fr-medication-history-sources', {
        extension: [part('source', { url: 'type', valueCoding: { code: '10000003' } })],
      }),
      fr('fr-medicationstatement-reconciliation-properties', {
        extension: [
          part(
            'status',
            value('10000001', { url: 'edStatus', valueCode: '10000004' }),
            value('10000003', { url: 'date', valueDateTime: '2025-03-01' }),
          ),
          part('isDiscrepant', part('value', { url: 'yesNo', valueBoolean: true })),
          part('discrepancy', value('10000003')),
        ],
      }),
    ];
    expect(shown([report('a', { extension })])).toEqual([
      'Source of the information: A talk with the local pharmacist',
      'Compared with earlier treatment: Stopped (1 March 2025)',
      'Difference found: Yes',
      'Nature of the difference: Intended',
    ]);
  });
});

it('GP Connect: the kind of prescription, its issues and its stop', () => {
  const url = (name: string) =>
    `https://fhir.nhs.uk/STU3/StructureDefinition/Extension-CareConnect-GPC-${name}-1`;
  const extension = [
    { url: url('PrescriptionType'), valueCodeableConcept: coded('urn:type', 'repeat') },
    part(
      url('MedicationRepeatInformation'),
      { url: 'numberOfRepeatPrescriptionsAllowed', valueUnsignedInt: 6 },
      { url: 'numberOfRepeatPrescriptionsIssued', valueUnsignedInt: 2 },
    ),
    part(url('MedicationStatusReason'), {
      url: 'statusReason',
      valueCodeableConcept: { text: 'Rash' },
    }),
  ];
  expect(shown([order('a', { extension })])).toEqual([
    'Why it was stopped: Rash',
    'Kind of prescription: Repeat',
    'Prescriptions authorised: 6',
    'Prescriptions issued so far: 2',
  ]);
});
