/** A German patient with e-prescriptions as the KBV defines them. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import { quantity } from './elements.ts';

const KBV = 'https://fhir.kbv.de/StructureDefinition/KBV_EX_ERP_';

const directions = (text?: string): JsonObject[] => [
  { extension: [{ url: `${KBV}DosageFlag`, valueBoolean: text !== undefined }], text },
];

export function kbvPatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'hanna',
    given: 'Hanna',
    family: 'Brückner',
    gender: 'female',
    birthDate: '1962-01-27',
    language: 'de',
  });
  const prescribe = (id: string, medication: JsonObject, more: JsonObject): void =>
    void chart.request(id, {
      medicationReference: chart.add('Medication', `${id}-mittel`, medication),
      authoredOn: chart.day(-20),
      requester: { display: 'Dr. Jonas Albers' },
      dispenseRequest: { quantity: quantity(1, 'Packung', '{Package}') },
      ...more,
    });
  const pack = (size: string): JsonObject => ({
    numerator: {
      extension: [{ url: `${KBV}Medication_PackagingSize`, valueString: size }],
      unit: 'Stück',
    },
    denominator: { value: 1 },
  });

  prescribe(
    'candesartan',
    { code: { text: 'Candesartan 8 mg Tabletten' }, amount: pack('98') },
    {
      dosageInstruction: directions('1-0-0-0'),
      extension: [
        {
          url: `${KBV}Multiple_Prescription`,
          extension: [
            { url: 'Kennzeichen', valueBoolean: true },
            {
              url: 'Nummerierung',
              valueRatio: { numerator: { value: 2 }, denominator: { value: 4 } },
            },
            { url: 'Zeitraum', valuePeriod: { start: chart.day(-20), end: chart.day(70) } },
          ],
        },
      ],
    },
  );
  prescribe(
    'phenprocoumon',
    { code: { text: 'Phenprocoumon 3 mg Tabletten' }, amount: pack('100') },
    { dosageInstruction: directions() },
  );
  prescribe(
    'creme',
    {
      form: { text: 'Creme' },
      ingredient: [
        {
          itemCodeableConcept: { text: 'Polidocanol' },
          strength: { numerator: quantity(5, 'g'), denominator: { value: 1 } },
        },
        {
          itemCodeableConcept: { text: 'Basiscreme' },
          strength: {
            extension: [{ url: `${KBV}Medication_Ingredient_Amount`, valueString: 'ad 100 g' }],
          },
        },
      ],
    },
    { dosageInstruction: [{ patientInstruction: 'Abends dünn auftragen' }] },
  );
  return chart.finish('KBV e-prescriptions: part 2 of 4, directions on paper and a compound');
}
