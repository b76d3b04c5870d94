import { describe, expect, test } from 'vitest';
import { allergiesOf, type AllergySearch } from '../../../src/medications/read/allergies.ts';
import { chartOf, coded, SNOMED, to } from '../charts.ts';

let count = 0;
const allergy = (code: unknown, fields = {}) => ({
  resourceType: 'AllergyIntolerance',
  id: `a${count++}`,
  patient: to('Patient/pat'),
  code: typeof code === 'string' ? { text: code } : code,
  ...fields,
});
const status = (code: string) => coded('http://terminology.hl7.org/CodeSystem/status', code);
const read = (resources: unknown[], search: AllergySearch = 'complete') =>
  allergiesOf(chartOf({ resourceType: 'Patient', id: 'pat' }, ...resources), 'Patient/pat', search);
const names = (...resources: unknown[]) => read(resources).listed.map(({ name }) => name);

describe('an allergy', () => {
  test.each([
    ['STU3 and R4', { text: 'Hives' }],
    ['R5', { concept: { text: 'Hives' } }],
    ['R5, by reference', { reference: to('Observation/1', 'Hives') }],
  ])('has its reactions in %s', (_, manifestation) => {
    const { listed } = read([
      allergy('Penicillin', { reaction: [{ manifestation: [manifestation] }] }),
    ]);
    expect(listed).toMatchObject([{ name: 'Penicillin', reactions: ['Hives'], notes: [] }]);
  });

  test.each(['refuted', 'entered-in-error'])('that is %s is not shown, in any version', (code) => {
    expect(
      names(
        allergy('Latex', { verificationStatus: code }),
        allergy('Egg', { verificationStatus: status(code) }),
      ),
    ).toEqual([]);
  });

  test.each([
    [{ criticality: 'high' }, 'severe'],
    [{ reaction: [{ severity: 'severe' }] }, 'severe'],
    [{ verificationStatus: status('presumed') }, 'unconfirmed'],
    [{ modifierExtension: [{ url: 'https://example.org/maybe' }] }, 'unconfirmed'],
    [{ clinicalStatus: 'resolved' }, 'past'],
  ])('with %j stays, noted as %s', (fields, note) => {
    expect(read([allergy('Codeine', fields)]).listed[0]?.notes).toEqual([note]);
  });

  test('entered twice shows once, as grave as the graver entry', () => {
    const twice = [
      allergy('Codeine', { clinicalStatus: 'inactive' }),
      allergy('CODEINE', { criticality: 'high' }),
    ];
    expect(read(twice).listed.map(({ notes }) => notes)).toEqual([['severe']]);
  });

  test('without a name is still listed', () => {
    expect(names(allergy(coded(SNOMED, '91936005')))).toEqual([undefined]);
    expect(names(allergy(undefined, { reaction: [{ substance: { text: 'Iodine' } }] }))).toEqual([
      'Iodine',
    ]);
  });

  test('of someone else is not shown', () => {
    expect(names(allergy('Peanut', { patient: to('Patient/other') }))).toEqual([]);
  });

  test('in the exposure-risk extension counts only where there is a risk', () => {
    const exposure = (text: string, risk: string) =>
      allergy(undefined, {
        extension: [
          {
            url: 'http://hl7.org/fhir/StructureDefinition/allergyintolerance-substanceExposureRisk',
            extension: [
              { url: 'substance', valueCodeableConcept: { text } },
              { url: 'exposureRisk', valueCodeableConcept: status(risk) },
            ],
          },
        ],
      });
    expect(
      names(exposure('Fish', 'known-reaction-risk'), exposure('Soy', 'no-known-reaction-risk')),
    ).toEqual(['Fish']);
  });
});

describe('with no allergy to list', () => {
  const noneKnown = coded(SNOMED, '716186003');

  test.each<[string, unknown[], AllergySearch, string]>([
    ['an empty answer', [], 'complete', 'none-recorded'],
    ['a failed search', [], 'incomplete', 'unavailable'],
    ['a file without any', [], 'unknown', 'unavailable'],
    ['"no known allergy"', [allergy(noneKnown)], 'unknown', 'none-known'],
    ['the same from a search that broke off', [allergy(noneKnown)], 'incomplete', 'unavailable'],
    [
      'the same unconfirmed',
      [allergy(noneKnown, { verificationStatus: status('unconfirmed') })],
      'complete',
      'none-recorded',
    ],
    [
      'the same inactive',
      [allergy(noneKnown, { clinicalStatus: status('inactive') })],
      'complete',
      'none-recorded',
    ],
    ['"NKDA"', [allergy('NKDA')], 'complete', 'no-drug-known'],
    ['"no known food allergy"', [allergy(coded(SNOMED, '429625007'))], 'complete', 'none-recorded'],
    ['"no information"', [allergy(coded('ips', 'no-allergy-info'))], 'complete', 'none-recorded'],
  ])('%s', (_, resources, search, state) => {
    expect(read(resources, search)).toEqual({ state, listed: [] });
  });

  test('an allergy outweighs "no known allergy"', () => {
    expect(read([allergy(noneKnown), allergy('Sulfa')])).toMatchObject({
      state: 'listed',
      listed: [{ name: 'Sulfa' }],
    });
  });
});
