/** The German base profile 0.2, in STU3: a practice's prescriptions after an accident at work. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import { dailyAt, days, named, tablets } from './elements.ts';

const definition = (name: string): string => `http://fhir.de/StructureDefinition/${name}/0.2`;

/** STU3 has the dose directly on the Dosage. */
const oneTablet = (repeat: JsonObject): JsonObject => ({
  timing: { repeat },
  doseQuantity: tablets(1, 'Tablette'),
});

export function deBasisPatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'lukas',
    given: 'Lukas',
    family: 'Brenner',
    gender: 'male',
    birthDate: '1984-12-01',
    language: 'de',
    version: 'stu3',
    profiles: {
      MedicationRequest: definition('medicationrequest-de-basis'),
      MedicationStatement: definition('medicationstatement-de-basis'),
      Medication: definition('medication-de-basis'),
    },
  });
  const requester = {
    agent: chart.add('Practitioner', 'albers', { name: named('Maren', 'Albers', 'Dr. med.') }),
    onBehalfOf: chart.add('Organization', 'praxis', { name: 'Gemeinschaftspraxis am Lindenplatz' }),
  };
  const boundsPeriod = { start: chart.day(-3), end: chart.day(6) };
  const afterAccident = {
    extension: [
      {
        url: definition('rezept-zusatzinfos'),
        extension: ['gebuehrenfrei', 'arbeitsunfall'].map((url) => ({ url, valueBoolean: true })),
      },
    ],
    authoredOn: chart.day(-3),
    requester,
  };
  chart.request('ibuprofen', {
    ...afterAccident,
    medicationReference: chart.add('Medication', 'ibuprofen', {
      code: { text: 'Ibuprofen 600 mg Filmtabletten' },
      form: { text: 'Filmtablette' },
    }),
    reasonCode: [{ text: 'Verstauchter Knöchel' }],
    dosageInstruction: [oneTablet({ ...dailyAt('PCM', 'PCD', 'PCV'), boundsPeriod })],
    dispenseRequest: {
      quantity: tablets(30, 'Tablette'),
      expectedSupplyDuration: days(10, 'Tage'),
    },
    substitution: { allowed: true },
  });
  chart.request('pantoprazol', {
    ...afterAccident,
    medicationCodeableConcept: { text: 'Pantoprazol 20 mg magensaftresistente Tabletten' },
    reasonCode: [{ text: 'Magenschutz' }],
    dosageInstruction: [oneTablet({ ...dailyAt('ACM'), offset: 60, boundsPeriod })],
  });
  chart.request('thyroxin', {
    medicationCodeableConcept: { text: 'L-Thyroxin 75 Mikrogramm Tabletten' },
    authoredOn: chart.day(-45),
    requester,
    reasonCode: [{ text: 'Schilddrüsenunterfunktion' }],
    dosageInstruction: [oneTablet({ ...dailyAt('ACM'), offset: 30 })],
    substitution: { allowed: false },
  });
  chart.statement('cetirizin', {
    status: 'completed',
    taken: 'y',
    medicationCodeableConcept: { text: 'Cetirizin 10 mg Tabletten' },
    effectivePeriod: { start: chart.day(-250), end: chart.day(-190) },
    informationSource: chart.patient,
    reasonCode: [{ text: 'Heuschnupfen' }],
    dosage: [oneTablet(dailyAt('EVE'))],
  });
  return chart.finish('German base profile 0.2 (STU3), in German: a work accident, and aut idem');
}
