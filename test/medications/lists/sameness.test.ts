import { describe, expect, it } from 'vitest';
import {
  NDC,
  RXNORM,
  SNOMED,
  coded,
  groupsOf,
  medication,
  named,
  order,
  report,
  to,
} from '../charts.ts';

const identified = (value: string, system: string | null = 'https://ehr.example/rx') => ({
  identifier: [{ system, value }],
});
const basedOn = (...ids: string[]) => ({ basedOn: ids.map((id) => to(`MedicationRequest/${id}`)) });
const containing = (value: number) => ({
  ingredient: [
    { itemCodeableConcept: { text: 'Ramipril' }, strength: { numerator: { value, unit: 'mg' } } },
  ],
});
const uses = (id: string, display?: string) => ({
  medicationReference: to(`Medication/${id}`, display),
});

describe('two records are one medicine', () => {
  it.each([
    [
      'when one is based on the other',
      [order('a'), report('b', { ...named('Tritace'), ...basedOn('a') })],
    ],
    [
      'when they share an identifier',
      [order('a', identified('7')), report('b', { ...named('Tritace'), ...identified('7') })],
    ],
    [
      'when they point to one Medication',
      [order('a', uses('m')), report('b', uses('m')), medication('m')],
    ],
    ['when they point to one that is missing', [order('a', uses('m')), report('b', uses('m'))]],
    [
      'when their codes are equal',
      [
        order('a', named('Tritace', RXNORM, '1', '2')),
        order('b', named('Ramipril', 'urn:oid:2.16.840.1.113883.6.88', '2', '1')),
      ],
    ],
    [
      'when an NDC is printed two ways',
      [
        order('a', named('Tritace', NDC, '1234-567-89')),
        order('b', named('Ramipril', NDC, '01234056789')),
      ],
    ],
    [
      'when their names differ in case and spacing',
      [order('a'), order('b', named('RAMIPRIL  5MG Tablet'))],
    ],
  ])('%s', (_, resources) => {
    expect(groupsOf(...resources)).toEqual(['a b']);
  });

  it.each([
    ['Metformin 0.5 g', 'METFORMIN 500MG'],
    ['Levothyroxine 50 mcg', 'L-Thyroxin 0,05 mg'],
    ['Amoxicillin 250 mg/5 mL', 'Amoxicillin 50 MG/ML'],
    ['24 HR Metoprolol 50 MG', 'Metoprolol 50 mg, 100 tablets'],
    ['Vitamin D3 1,000 IU', 'Colecalciferol 1000 I.E.'],
    ['Co-codamol 30/500 mg', 'Paracetamol 500 mg / Codeine 30 mg'],
    ['Ramipril 5', 'Ramipril 5 mg'],
    ['Mesalamine 1,200 mg', 'Mesalamine 1.2 g'],
    ['Carvedilol 3,125 mg', 'Carvedilol 3.125 mg'],
    ['Vitamin D 1000 units', 'Cholecalciferol 1000 IU'],
    ['Metformin 850mg Tabletten N3', 'METFORMIN 850-1A Pharma 180 Stk'],
  ])('when one code is named "%s" and "%s"', (one, other) => {
    expect(
      groupsOf(order('a', named(one, RXNORM, '1')), order('b', named(other, RXNORM, '1'))),
    ).toEqual(['a b']);
  });
});

describe('two records stay apart', () => {
  it.each([
    ['Ramipril 5 mg', 'Ramipril 2.5 mg'],
    ['Ramipril 5', 'Ramipril 10'],
    ['Ramipril5mg', 'Ramipril15mg'],
    ['Levothyroxine 50 mcg', 'Levothyroxine 50 mg'],
    ['Oxycodone/APAP 5/325 mg', 'Oxycodone/APAP 10/325 mg'],
    ['Morphine 10 mg/mL', 'Morphine 10 mg/5 mL'],
    ['Insulin glargine 100 units/mL', 'Insulin glargine 300 units/mL'],
    ['Insulin mix 70/30 100 units/mL', 'Insulin mix 50/50 100 units/mL'],
    ['Insulin U-100 10 mL', 'Insulin U-500 10 mL'],
    ['Mesalamine 1,200 mg', 'Mesalamine 1.2 mg'],
    ['Carvedilol 3,125 mg', 'Carvedilol 6,25 mg'],
    ['Morphine 10 mg/5 milliliter', 'Morphine 10 mg/milliliter'],
    ['Coveram 5/10 mg', 'Coveram 10/5 mg'],
    ['Perindopril 5 mg / Amlodipine 10 mg', 'Amlodipine 5 mg / Perindopril 10 mg'],
    ['Warfarin 5 mg', 'Amlodipine 5 mg'],
    ['Hydrocortisone 1%', 'Hydrocortisone 2,5 %'],
  ])('as "%s" and "%s", whatever else they share', (one, other) => {
    const shared = identified('7');
    const resources = [
      order('a', { ...named(one, RXNORM, '1'), ...shared }),
      report('b', { ...named(other, RXNORM, '1'), ...shared, ...basedOn('a') }),
    ];
    expect(groupsOf(...resources)).toEqual(['a', 'b']);
  });

  it.each([
    [
      'with one shared code of several',
      [
        order('a', named('Ramipril', RXNORM, '1', '2')),
        order('b', named('Ramipril', RXNORM, '1', '3')),
      ],
    ],
    [
      'in one ATC class',
      [
        order('a', named('Gel', 'http://www.whocc.no/atc', 'M02AA13')),
        order('b', named('Spray', 'http://www.whocc.no/atc', 'M02AA13')),
      ],
    ],
    [
      'with one placeholder code',
      [
        order('a', named('Gel', SNOMED, '196421000000109')),
        order('b', named('Spray', SNOMED, '196421000000109')),
      ],
    ],
    [
      'on one prescription',
      [
        order('a', { groupIdentifier: { value: '7' } }),
        order('b', { ...named('Aspirin'), groupIdentifier: { value: '7' } }),
      ],
    ],
    [
      'when two orders carry their prescription’s number',
      [
        order('a', identified('7')),
        order('b', { ...named('Bisoprolol 5 mg'), ...identified('7') }),
      ],
    ],
    [
      'when an identifier has no system',
      [
        order('a', identified('1', null)),
        report('b', { ...named('Aspirin'), ...identified('1', null) }),
      ],
    ],
    [
      'when they share an empty Medication',
      [order('a', uses('m', 'Aspirin')), order('b', uses('m', 'Warfarin')), medication('m')],
    ],
    ['when neither has a name', [order('a', named(undefined)), order('b', named('unknown'))]],
    [
      'with different ingredient strengths',
      [
        order('a', uses('m')),
        order('b', uses('n')),
        medication('m', 'Tritace', containing(5)),
        medication('n', 'Tritace', containing(10)),
      ],
    ],
    [
      'when a name’s strength is not the other’s ingredient’s',
      [
        order('a'),
        report('b', { ...uses('m'), ...basedOn('a') }),
        medication('m', undefined, containing(10)),
      ],
    ],
    ['for different patients', [order('a'), order('b', { subject: to('Patient/other') })]],
  ])('%s', (_, resources) => {
    expect(groupsOf(...resources)).toEqual(['a', 'b']);
  });

  it('when only their displays give the strengths', () => {
    const displayed = (display: string) => ({
      medicationCodeableConcept: { text: 'Ramipril', coding: [{ display }] },
    });
    expect(
      groupsOf(order('a', displayed('Ramipril 5 mg')), order('b', displayed('Ramipril 10 mg'))),
    ).toEqual(['a', 'b']);
  });
});

describe('a vague record', () => {
  const strengths = [
    order('a', named('Ramipril', RXNORM, '1')),
    order('a2', named('Ramipril', RXNORM, '1')),
    order('b', named('Ramipril', RXNORM, '2')),
  ];

  it('joins neither of two that contradict each other', () => {
    expect(
      groupsOf(...strengths, report('v', named('Ramipril')), report('w', named('ramipril'))),
    ).toEqual(['a a2', 'b', 'v w']);
  });

  it('joins the one that it is based on', () => {
    expect(groupsOf(...strengths, report('v', { ...named('Ramipril'), ...basedOn('b') }))).toEqual([
      'a a2',
      'b v',
    ]);
  });

  it('does not join two medicines by being based on both', () => {
    expect(
      groupsOf(
        order('a', named('Aspirin')),
        order('b', named('Warfarin')),
        report('v', { ...named('Blood thinners'), ...basedOn('a', 'b') }),
      ),
    ).toEqual(['a', 'b', 'v']);
  });

  it('joins two makers’ packs through their clinical code', () => {
    const packed = (code: string) => ({
      medicationCodeableConcept: {
        coding: [...coded(RXNORM, '1').coding, ...coded(NDC, code).coding],
      },
    });
    expect(
      groupsOf(
        order('a', packed('00011111111')),
        order('b', packed('00022222222')),
        order('v', named(undefined, RXNORM, '1')),
      ),
    ).toEqual(['a b v']);
  });
});

it.each([
  [RXNORM, 'RXCUI'],
  [RXNORM, '0'],
  [NDC, '0'],
  [NDC, '00000-0000-00'],
  [NDC, '99999999999'],
  [SNOMED, 'n/a'],
])('the placeholder %s %s joins nothing', (system, code) => {
  expect(
    groupsOf(
      order('a', named('Zorblatinib', system, code)),
      order('b', named('Quuxamab', system, code)),
    ),
  ).toEqual(['a', 'b']);
});
