import { expect, test } from 'vitest';
import en from '../../../src/languages/en/index.ts';
import { readQuantity } from '../../../src/medications/read/quantity.ts';
import { wordQuantity } from '../../../src/medications/wording/amount.ts';
import { coded, SNOMED, worded } from '../dosage/examples.ts';

const UCUM = 'http://unitsofmeasure.org';
const EDQM = 'http://standardterms.edqm.eu';
const FORMS = 'http://terminology.hl7.org/CodeSystem/v3-orderableDrugForm';
const GERMAN_PLAN = 'https://fhir.kbv.de/CodeSystem/KBV_CS_SFHIR_BMP_DOSIEREINHEIT';

test.each([
  [UCUM, 'ug', '2 micrograms'],
  [UCUM, '[iU]', '2 international units'],
  [UCUM, '10*6.[iU]', '2 million international units'],
  [UCUM, "[anti'Xa'U]", '2 units anti-Xa'],
  [UCUM, '[drp]', '2 drops'],
  [UCUM, '{puff}', '2 puffs'],
  [UCUM, '{scoop}', '2 scoop'],
  [UCUM, 'kBq', '2 kBq'],
  [UCUM, '1', '2'],
  [UCUM, '/h', '2 per hour'],
  [UCUM, 'mg/m2', '2 mg per m² of body surface'],
  [UCUM, 'ug/(kg.min)', '2 micrograms per kg of body weight per minute'],
  [EDQM, '15051000', '2 suppositories'],
  [SNOMED, '732937005', '2 capsules'],
  [FORMS, 'ERTAB12', '2 tablets'],
  [FORMS, 'TPATH72', '2 patches'],
  [GERMAN_PLAN, 's', '2 mL'],
  [GERMAN_PLAN, 'g', '2 doses'],
])('a code with no word: %s %s is "%s"', (system, code, words) => {
  expect(wordQuantity(readQuantity({ value: 2, system, code })!, en)).toBe(words);
});

test.each([
  ['mcg', undefined, '2 micrograms'],
  ['Einheiten', undefined, '2 units'],
  ['Woche(n)', undefined, '2 weeks'],
  ['comprimés', undefined, '2 tablets'],
  ['Tablet (unit of presentation)', undefined, '2 tablets'],
  ['millilitres per hour', undefined, '2 mL per hour'],
  ['mcg/5 mL', undefined, '2 micrograms/5 mL'],
  ['a little', undefined, '2 a little'],
  ['5 mL spoons', undefined, '2 × 5 mL spoons'],
  ['constructor', undefined, '2 constructor'],
  ['Tabl.', '1', '2 tablets'],
  ['Brausetabletten', '1', '2 Brausetabletten'],
  ['compresse', '{tbl}', '2 compresse'],
  ['milligrammi', 'mg', '2 mg'],
  ['mg elemental iron', 'mg', '2 mg elemental iron'],
])('the word "%s" with the code %s is "%s"', (unit, code, words) => {
  expect(wordQuantity(readQuantity({ value: 2, unit, code, system: code && UCUM })!, en)).toBe(
    words,
  );
});

test('a quantity keeps the author’s unit and code', () => {
  expect(readQuantity({ value: '5', unit: 'Milligramm', code: 'mg' })).toMatchObject({
    value: 5,
    unit: 'Milligramm',
    code: 'mg',
  });
});

test.each([
  [coded(SNOMED, '37839007'), 'Under the tongue'],
  [coded(EDQM, '20066000', 'Subkutane Anwendung'), 'Under the skin'],
  [coded(SNOMED, '47625008', 'Intravenous route (qualifier value)'), 'Into a vein'],
  [{ text: 'Orally' }, 'By mouth'],
  [{ text: 'par voie intraveineuse' }, 'Into a vein'],
  [{ text: 'i.m.' }, 'Into a muscle'],
  [{ ...coded(SNOMED, '54485002'), text: 'left eye' }, 'Into the eye | How it is given: left eye'],
  [
    coded(SNOMED, '72607000', 'Intrathecal route (qualifier value)'),
    'How it is given: Intrathecal route',
  ],
])('the route %j is "%s"', (route, words) => expect(worded({ route })).toBe(words));
