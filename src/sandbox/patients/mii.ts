/** The German Medical Informatics Initiative: a university hospital's records after a heart attack. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type Reference, type SandboxPatient } from './chart-writer.ts';
import { coded, dailyAt, dosage, EDQM, FROM_R5, named, quantity, tablets } from './elements.ts';

const MII = 'https://www.medizininformatik-initiative.de/fhir/core/modul-medikation/';
const DEFINITION = `${MII}StructureDefinition/`;
const MINIMUM_GAP =
  'http://ig.fhir.de/igs/medication/StructureDefinition/MindestabstandZwischenGaben';

const tabletten = (count: number): JsonObject => tablets(count, 'Tablette');

function addTablet(
  chart: ChartWriter,
  substance: string,
  milligrams: number,
  atc: string,
): Reference {
  const coding = {
    system: 'http://fhir.de/CodeSystem/bfarm/atc',
    version: '2025',
    code: atc,
    display: substance,
  };
  return chart.add('Medication', `${atc}-${milligrams}`, {
    code: { coding: [coding], text: `${substance} ${milligrams} mg Tabletten` },
    form: coded(EDQM, '10219000', 'Tablette'),
    ingredient: [
      {
        extension: [
          {
            url: `${DEFINITION}wirkstofftyp`,
            valueCoding: { system: `${MII}CodeSystem/wirkstofftyp`, code: 'IN' },
          },
        ],
        itemCodeableConcept: { coding: [coding] },
        strength: { numerator: quantity(milligrams, 'mg'), denominator: tabletten(1) },
      },
    ],
  });
}

export function miiPatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'juergen',
    given: 'Jürgen',
    family: 'Köhler',
    gender: 'male',
    birthDate: '1962-05-19',
    language: 'de',
    profiles: {
      MedicationRequest: `${DEFINITION}MedicationRequest`,
      MedicationStatement: `${DEFINITION}MedicationStatement`,
      Medication: `${DEFINITION}Medication`,
    },
  });
  const requester = chart.add('Practitioner', 'vogt', {
    name: named('Annika', 'Vogt', 'Prof. Dr.'),
  });
  const recorder = chart.add('Practitioner', 'brandl', { name: named('Jonas', 'Brandl') });
  const infarction = [chart.condition('infarkt', { text: 'Zustand nach Herzinfarkt' })];
  const order = { requester, recorder, authoredOn: chart.day(-30), reasonReference: infarction };
  const atNight = [dosage(tabletten(1), dailyAt('NIGHT'))];
  const eachMorning = [dosage(tabletten(1), dailyAt('MORN'))];
  const lowerDose = chart.request('atorvastatin-20', {
    status: 'stopped',
    statusReason: { text: 'Dosis erhöht' },
    medicationReference: addTablet(chart, 'Atorvastatin', 20, 'C10AA05'),
    authoredOn: chart.day(-600),
    dosageInstruction: atNight,
  });
  chart.request('atorvastatin-80', {
    ...order,
    medicationReference: addTablet(chart, 'Atorvastatin', 80, 'C10AA05'),
    priorPrescription: lowerDose,
    dosageInstruction: atNight,
  });
  chart.request('clopidogrel', {
    ...order,
    medicationReference: addTablet(chart, 'Clopidogrel', 75, 'B01AC04'),
    basedOn: [
      chart.add('CarePlan', 'nachsorge', {
        status: 'active',
        intent: 'plan',
        title: 'Nachsorge nach Stent',
        subject: chart.patient,
      }),
    ],
    detectedIssue: [
      chart.add('DetectedIssue', 'blutung', {
        status: 'final',
        patient: chart.patient,
        detail: 'Zusammen mit ASS steigt das Blutungsrisiko.',
      }),
    ],
    dosageInstruction: eachMorning,
  });
  const aspirin = addTablet(chart, 'Acetylsalicylsäure', 100, 'B01AC06');
  chart.statement('ass-entlassung', {
    basedOn: [
      chart.request('ass', {
        ...order,
        medicationReference: aspirin,
        dosageInstruction: eachMorning,
      }),
    ],
    category: coded('http://ihe-d.de/CodeSystems/FallkontextBeiDokumentenerstellung', 'E230'),
    medicationReference: aspirin,
    effectivePeriod: { start: chart.day(-35) },
    dateAsserted: chart.day(-30),
    informationSource: requester,
    dosage: eachMorning,
  });
  chart.request('paracetamol', {
    ...order,
    extension: [
      {
        url: `${FROM_R5}MedicationRequest.renderedDosageInstruction`,
        valueMarkdown: 'Bei Schmerzen 1 Tablette, frühestens nach 6 Stunden die nächste',
      },
    ],
    // Made up, with a valid check digit.
    medicationCodeableConcept: coded(
      'http://fhir.de/CodeSystem/ifa/pzn',
      '01234562',
      'Paracetamol Beispiel 500 mg Tabletten',
    ),
    reasonReference: undefined,
    reasonCode: [{ text: 'Schmerzen' }],
    dosageInstruction: [
      dosage(
        tabletten(1),
        { frequency: 1, frequencyMax: 4, period: 1, periodUnit: 'd' },
        {
          modifierExtension: [{ url: MINIMUM_GAP, valueDuration: quantity(6, 'Stunden', 'h') }],
          asNeededBoolean: true,
        },
      ),
    ],
  });
  return chart.finish(
    'German MII, in German: product codes, ingredients, an interaction and a minimum gap',
  );
}
