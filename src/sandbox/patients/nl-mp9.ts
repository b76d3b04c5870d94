/** A Dutch patient in Medicatieproces 9, where a change is a stop and a new agreement. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import { coded, days, dosage, SNOMED } from './elements.ts';

const NICTIZ = 'http://nictiz.nl/fhir/StructureDefinition/';

interface Agreement {
  readonly treatment: string;
  readonly product: string;
  /** Days from today. */
  readonly written: number;
  readonly start: number;
  readonly end?: number;
  readonly words: string;
  readonly pieces: number;
  readonly repeat?: JsonObject;
  readonly modifier?: JsonObject;
}

const stopType = (code: string, display: string): JsonObject => ({
  url: `${NICTIZ}ext-StopType`,
  valueCodeableConcept: coded(SNOMED, code, display),
});

const furosemide = { treatment: 'furosemide', product: 'FUROSEMIDE TABLET 40MG' };
const highDose = { ...furosemide, start: -90, words: '1 maal per dag 2 stuks', pieces: 2 };
const iron = {
  treatment: 'ijzer',
  product: 'FERROFUMARAAT TABLET 200MG',
  start: -40,
  words: '1 maal per dag 1 stuk',
  pieces: 1,
};

const AGREEMENTS: readonly Agreement[] = [
  { ...highDose, written: -90 },
  { ...highDose, written: -12, end: -12, modifier: stopType('410546004', 'stopgezet') },
  { ...furosemide, written: -12, start: -11, words: '1 maal per dag 1 stuk', pieces: 1 },
  { ...iron, written: -40 },
  { ...iron, written: -3, end: -3, modifier: stopType('385655000', 'onderbroken') },
  {
    treatment: 'pil',
    product: 'ETHINYLESTRADIOL/LEVONORGESTREL TABLET 30/150UG',
    written: -62,
    start: -60,
    words: '21 dagen 1 maal per dag 1 stuk, daarna 7 dagen niet',
    pieces: 1,
    repeat: { boundsDuration: days(21) },
    modifier: {
      url: `${NICTIZ}ext-InstructionsForUse.RepeatPeriodCyclicalSchedule`,
      valueDuration: days(28),
    },
  },
];

export function dutchPatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'femke',
    given: 'Femke',
    family: 'de Graaf',
    gender: 'female',
    birthDate: '1987-04-19',
    language: 'nl',
  });
  AGREEMENTS.forEach(
    ({ treatment, product, written, start, end, words, pieces, repeat, modifier }, index) =>
      chart.request(`afspraak-${index + 1}`, {
        status: 'unknown',
        extension: [
          {
            url: `${NICTIZ}ext-PharmaceuticalTreatment.Identifier`,
            valueIdentifier: { system: 'https://huisarts.example/behandeling', value: treatment },
          },
          {
            url: `${NICTIZ}ext-TimeInterval.Period`,
            valuePeriod: { start: chart.day(start), end: end && chart.day(end) },
          },
          { url: `${NICTIZ}ext-RegistrationDateTime`, valueDateTime: chart.day(written) },
          { url: `${NICTIZ}ext-RenderedDosageInstruction`, valueString: words },
        ],
        modifierExtension: modifier && [modifier],
        category: [coded(SNOMED, '33633005')],
        medicationCodeableConcept: { text: product },
        dosageInstruction: [
          dosage(
            { value: pieces, unit: 'stuk' },
            { frequency: 1, period: 1, periodUnit: 'd', ...repeat },
          ),
        ],
      }),
  );
  return chart.finish('Dutch MP9: a changed dose, a pause and a cycle');
}
