/** The French medication guide: a hospital stay, with an infusion of two components. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type Reference, type SandboxPatient } from './chart-writer.ts';
import { coded, dailyAt, dosage, EDQM, FROM_R5, named, quantity } from './elements.ts';

const GUIDE = 'https://interop.esante.gouv.fr/ig/fhir/eprescription/StructureDefinition/';

const comprimes = (value: number): JsonObject => ({
  value,
  unit: 'comprimé',
  system: EDQM,
  code: '15054000',
});
const oral = { route: coded(EDQM, '20053000', 'Voie orale') };
const intent = (text: string): JsonObject => ({
  url: `${GUIDE}fr-treatment-intent`,
  valueCodeableConcept: { text },
});
const note = (valueCode: string, text: string): JsonObject => ({
  extension: [{ url: `${GUIDE}fr-medicationrequest-note-scope`, valueCode }],
  text,
});

function addInfusion(chart: ChartWriter, order: JsonObject): void {
  const component = (name: string, atc: string, text: string): Reference =>
    chart.add('Medication', name, {
      meta: { profile: [`${GUIDE}fr-medication-noncompound`] },
      code: coded('http://www.whocc.no/atc', atc, text),
    });
  const ceftriaxone = component('ceftriaxone', 'J01DD04', 'Ceftriaxone 1 g');
  const glucose = component('glucose', 'B05BA03', 'Glucose 5 %, poche de 50 mL');
  chart.request('perfusion', {
    ...order,
    extension: [intent('Traitement curatif')],
    medicationReference: chart.add('Medication', 'perfusion', {
      meta: { profile: [`${GUIDE}fr-medication-compound`] },
      code: { text: 'Ceftriaxone 1 g dans 50 mL de glucose 5 %' },
      ingredient: [
        { itemReference: ceftriaxone },
        {
          extension: [{ url: `${GUIDE}fr-is-vehicle`, valueBoolean: true }],
          itemReference: glucose,
        },
      ],
    }),
    reasonCode: [{ text: 'Infection du rein' }],
    dosageInstruction: [
      {
        timing: {
          repeat: {
            frequency: 1,
            period: 1,
            periodUnit: 'd',
            timeOfDay: ['08:00:00'],
            duration: 30,
            durationUnit: 'min',
          },
        },
        route: coded(EDQM, '20045000', 'Voie intraveineuse'),
        doseAndRate: [
          {
            extension: [{ url: `${GUIDE}fr-basis-of-dose-component`, valueReference: ceftriaxone }],
            doseQuantity: quantity(1, 'g'),
          },
        ],
      },
    ],
    note: [note('LIPRESCCOMM', 'Relais par comprimés à discuter après 48 heures sans fièvre.')],
    dispenseRequest: { validityPeriod: { start: chart.day(-2), end: chart.day(4) } },
  });
}

export function frenchPatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'helene',
    given: 'Hélène',
    family: 'Marchand',
    gender: 'female',
    birthDate: '1957-04-26',
    language: 'fr',
    profiles: { MedicationRequest: `${GUIDE}fr-inpatient-medicationrequest` },
  });
  const order = {
    authoredOn: chart.day(-2),
    requester: chart.add('Practitioner', 'benali', { name: named('Samir', 'Benali', 'Dr') }),
    supportingInformation: [
      {
        extension: [{ url: `${GUIDE}fr-uf-role`, valueCode: 'UFMED' }],
        display: 'Médecine interne, 3e étage',
      },
    ],
    dispenseRequest: { validityPeriod: { start: chart.day(-2) } },
  };
  addInfusion(chart, order);
  chart.request('levothyroxine', {
    ...order,
    extension: [
      {
        url: `${FROM_R5}MedicationRequest.renderedDosageInstruction`,
        valueMarkdown: '1 comprimé chaque jour après le lever, à jeun',
      },
    ],
    medicationCodeableConcept: { text: 'Lévothyroxine 75 microgrammes, comprimé' },
    reasonCode: [{ text: 'Hypothyroïdie' }],
    dosageInstruction: [
      dosage(
        comprimes(1),
        {
          extension: [{ url: `${GUIDE}fr-additional-when-values`, valueCode: 'PGU' }],
          frequency: 1,
          period: 1,
          periodUnit: 'd',
        },
        oral,
      ),
    ],
  });
  chart.request('amlodipine', {
    ...order,
    medicationCodeableConcept: { text: 'Amlodipine 5 mg, comprimé' },
    reasonCode: [{ text: 'Hypertension artérielle' }],
    dosageInstruction: [dosage(comprimes(1), dailyAt('MORN'), oral)],
  });
  chart.request('paracetamol', {
    ...order,
    extension: [intent('Soulagement des symptômes')],
    medicationCodeableConcept: { text: 'Paracétamol 500 mg, comprimé' },
    dosageInstruction: [
      dosage(
        comprimes(2),
        { frequency: 1, period: 6, periodUnit: 'h' },
        {
          ...oral,
          asNeededBoolean: true,
          maxDosePerPeriod: { numerator: comprimes(6), denominator: quantity(24, 'heures', 'h') },
        },
      ),
    ],
    note: [
      note('LIPRESCIND', 'Fièvre ou douleur'),
      note('LIPRESCCONDAPPL', 'Si la température dépasse 38,5 °C ou en cas de douleur'),
    ],
  });
  chart.request('atorvastatine', {
    ...order,
    medicationCodeableConcept: { text: 'Atorvastatine 10 mg, comprimé' },
    reasonCode: [{ text: 'Excès de cholestérol' }],
    dosageInstruction: [dosage(comprimes(1), dailyAt('CV'), oral)],
    dispenseRequest: { validityPeriod: { start: chart.day(5) } },
  });
  return chart.finish(
    'French medication guide, in French: a hospital stay with a compound infusion',
  );
}
