import { describe, expect, it } from 'vitest';
import de from '../../../src/languages/de/index.ts';
import en from '../../../src/languages/en/index.ts';
import {
  learnMoreUrl,
  listMedicines,
  nameOf,
  otherNamesOf,
  reasonsOf,
} from '../../../src/medications/index.ts';
import {
  NDC,
  RXNORM,
  SNOMED,
  TODAY,
  chartOf,
  entriesOf,
  entryOf,
  medication,
  named,
  order,
  report,
  to,
} from '../charts.ts';

const concept = (medicationCodeableConcept: unknown) => order('a', { medicationCodeableConcept });
const uses = (display?: string) => order('a', { medicationReference: to('Medication/m', display) });
const mg = (value: number) => ({ value, unit: 'mg' });
const firstMedicine = (...resources: unknown[]) =>
  listMedicines(chartOf(...resources), { today: TODAY }).medicines[0]!;

describe('a name', () => {
  it.each([
    [
      'is the text first',
      [concept({ text: 'Water tablet', coding: [{ display: 'Furosemide' }] })],
      'Water tablet',
    ],
    [
      'is the display with a strength',
      [concept({ coding: [{ display: 'Furosemide' }, { display: 'Furosemide 40 mg' }] })],
      'Furosemide 40 mg',
    ],
    [
      'is a product before a class',
      [
        concept({
          coding: [
            { system: 'http://www.whocc.no/atc', display: 'Sulfonamides' },
            { display: 'Lasix' },
          ],
        }),
      ],
      'Lasix',
    ],
    [
      'is the Medication’s before the reference’s',
      [uses('Lasix'), medication('m', 'Furosemide')],
      'Furosemide',
    ],
    [
      'drops SNOMED CT’s tag',
      [concept({ coding: [{ display: 'Furosemide (product)' }] })],
      'Furosemide',
    ],
    ['is no word for any medicine', [uses('prescribed medication')], 'Medicine without a name'],
    ['is the reference’s when the Medication is missing', [uses('Lasix')], 'Lasix'],
    [
      'is read from R5’s concept',
      [order('a', { medication: { concept: { text: 'Lasix' } } })],
      'Lasix',
    ],
    [
      'is read from R5’s reference',
      [order('a', { medication: { reference: to('Medication/m') } }), medication('m', 'Lasix')],
      'Lasix',
    ],
    [
      'survives an array for a concept and an object for its codings',
      [concept([{ text: null, coding: { display: 'Lasix' } }])],
      'Lasix',
    ],
    [
      'is no null flavour',
      [
        uses('Lasix'),
        medication('m', undefined, {
          code: {
            text: 'Not asked',
            coding: [
              {
                system: 'http://terminology.hl7.org/CodeSystem/v3-NullFlavor',
                code: 'NASK',
                display: 'Not asked',
              },
            ],
          },
        }),
      ],
      'Lasix',
    ],
    [
      'is the text beside a record-type code',
      [
        concept({
          text: 'Lasix',
          coding: [
            {
              system: SNOMED,
              code: '196421000000109',
              display: 'Transfer-degraded medication entry',
            },
          ],
        }),
      ],
      'Lasix',
    ],
    [
      'falls back to the code',
      [concept({ coding: [{ system: RXNORM, code: '12345', display: '12345' }] })],
      'Medicine without a name (RxNorm 12345)',
    ],
  ])('%s', (_, resources, name) => {
    expect(entryOf(...resources).name.replace(/\s/g, ' ')).toBe(name);
  });

  it('is made of the ingredients, also those in other resources', () => {
    const mixture = medication('m', undefined, {
      form: { text: 'solution' },
      ingredient: [
        {
          itemReference: to('Medication/part'),
          strength: { numerator: mg(20), denominator: { value: 5, unit: 'mL' } },
        },
        { item: { concept: { text: 'Codeine' } }, strengthQuantity: mg(8) },
        { itemReference: to('Medication/gone') },
      ],
    });
    const { name } = entryOf(uses(), mixture, medication('part', 'Paracetamol'));
    expect(name.replace(/\s/g, ' ')).toMatch(
      /^Paracetamol 20 mg \/ 5 ml \+ Codeine 8 mg \+ unnamed ingredient, solution$/i,
    );
  });

  it('does not count a salt beside its base as a second substance', () => {
    const url =
      'https://www.medizininformatik-initiative.de/fhir/core/modul-medikation/StructureDefinition/wirkstoffrelation';
    const ingredient = [
      { extension: [{ url }], itemCodeableConcept: { text: 'Amlodipine besilate' } },
      { itemCodeableConcept: { text: 'Amlodipine' } },
    ];
    expect(entryOf(uses(), medication('m', undefined, { ingredient })).name).toBe(
      'Amlodipine (Amlodipine besilate)',
    );
  });

  it('comes from a profile where the display only repeats the code, and keeps kinds of insulin apart', () => {
    const insulins = ['67866001_short_acting', '67866001_long_acting'].map((code) =>
      order(code, { medication: { concept: { coding: [{ code, display: code }] } } }),
    );
    expect(entriesOf(...insulins).map(({ name }) => name)).toEqual([
      'Long-acting insulin',
      'Short-acting insulin',
    ]);
  });

  it('is still found in a mixture that lists itself', () => {
    expect(
      entryOf(
        uses(),
        medication('m', 'Cream', { ingredient: [{ itemReference: to('Medication/m') }] }),
      ).name,
    ).toBe('Cream');
  });

  it('is in the viewer’s language where there is a choice', () => {
    const coding = [
      { system: RXNORM, display: 'Acetaminophen' },
      { system: 'http://fhir.de/CodeSystem/ask', display: 'Paracetamol' },
    ];
    const { lead } = firstMedicine(concept({ coding }));
    expect([nameOf(lead, en), nameOf(lead, de)]).toEqual([
      { text: 'Acetaminophen', language: 'en' },
      { text: 'Paracetamol', language: 'de' },
    ]);
  });

  it('is not hidden by a merge', () => {
    const medicine = firstMedicine(
      order('a'),
      report('b', { ...named('Tritace'), basedOn: [to('MedicationRequest/a')] }),
    );
    expect(otherNamesOf(medicine, en)).toEqual([{ text: 'Tritace' }]);
  });
});

it('finds the reasons in every version’s place, once each', () => {
  const medicine = firstMedicine(
    order('a', {
      reasonCode: { text: 'Angina' },
      reasonReference: [to('Condition/c'), to('Condition/gone', 'Gout'), to('Condition/bare')],
    }),
    order('b', {
      reason: [{ concept: { text: 'angina' } }, { reference: to('Condition/gone', 'Oedema') }],
    }),
    { resourceType: 'Condition', id: 'c', code: { coding: [{ display: 'Hypertension' }] } },
  );
  expect(reasonsOf(medicine, en).map(({ text }) => text)).toEqual([
    'Angina',
    'Hypertension',
    'Gout',
    'Oedema',
  ]);
});

it('links to MedlinePlus for its code systems alone, with the code as text', () => {
  const queryFor = (system: string, code: string) =>
    learnMoreUrl(firstMedicine(order('a', named('X', system, code))))?.split('?')[1];
  expect(queryFor(RXNORM, '1&x=2')).toBe(
    'mainSearchCriteria.v.cs=2.16.840.1.113883.6.88&mainSearchCriteria.v.c=1%26x%3D2',
  );
  expect(queryFor(NDC, '1-2-3')).toContain('2.16.840.1.113883.6.69');
  expect(queryFor(SNOMED, '1')).toBeUndefined();
});

it('gives only the strength of an ingredient that has only a code', () => {
  const ingredient = [
    {
      itemCodeableConcept: { coding: [{ system: 'urn:local', code: '1' }] },
      strength: { numerator: { value: 5, unit: 'mg' }, denominator: { value: 1 } },
    },
  ];
  const record = order('a', { medicationReference: to('Medication/m') });
  expect(entryOf(record, medication('m', 'Ramipril', { ingredient })).name).toBe('Ramipril (5 mg)');
});
