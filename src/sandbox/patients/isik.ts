/** gematik ISiK: a German hospital's discharge medicines. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import { coded, dailyAt, days, dosage, EDQM, named, quantity, treatment } from './elements.ts';

const ISIK = 'https://gematik.de/fhir/isik/';
const DEFINITION = `${ISIK}StructureDefinition/`;

const extension = (name: string, value: JsonObject): JsonObject => ({
  url: `${DEFINITION}ExtensionISiK${name}`,
  ...value,
});
const kind = (code: 'akut' | 'dauer'): JsonObject =>
  extension('Medikationsart', {
    valueCoding: { system: `${ISIK}CodeSystem/ISiKMedikationsartCS`, code },
  });
const goal = (valueString: string): JsonObject => extension('Behandlungsziel', { valueString });
const tabletten = (count: number): JsonObject => quantity(count, 'Tablette', '1');
const oral = (count: number, repeat: JsonObject): JsonObject =>
  dosage(tabletten(count), repeat, { route: coded(EDQM, '20053000') });

export function isikPatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'ingrid',
    given: 'Ingrid',
    family: 'Schäfer',
    gender: 'female',
    birthDate: '1951-09-08',
    language: 'de',
    profiles: {
      MedicationRequest: `${DEFINITION}ISiKMedikationsVerordnung`,
      MedicationStatement: `${DEFINITION}ISiKMedikationsInformation`,
      Medication: `${DEFINITION}ISiKMedikament`,
    },
  });
  const requester = chart.add('Practitioner', 'yilmaz', {
    name: named('Deniz', 'Yılmaz', 'Dr. med.'),
  });
  const atDischarge = { requester, authoredOn: chart.day(-2) };
  const hypertension = [{ text: 'Bluthochdruck' }];
  const ramipril = chart.request('ramipril', {
    status: 'stopped',
    statusReason: { text: 'Reizhusten' },
    extension: [kind('dauer'), treatment(chart.day(-500), chart.day(-3))],
    medicationCodeableConcept: { text: 'Ramipril 5 mg Tabletten' },
    authoredOn: chart.day(-500),
    reasonCode: hypertension,
    dosageInstruction: [oral(1, dailyAt('MORN'))],
  });
  chart.request('candesartan', {
    ...atDischarge,
    extension: [
      kind('dauer'),
      goal('Blutdruck unter 140/90 mmHg'),
      extension('MedicationRequestReplaces', { valueReference: ramipril }),
    ],
    medicationReference: chart.add('Medication', 'candesartan', {
      status: 'active',
      code: { text: 'Candesartan 8 mg Tabletten' },
      manufacturer: { display: 'Beispiel Pharma GmbH' },
      form: coded(EDQM, '10219000', 'Tablette'),
      ingredient: [
        {
          itemCodeableConcept: { text: 'Candesartancilexetil' },
          isActive: true,
          strength: { numerator: quantity(8, 'mg'), denominator: tabletten(1) },
        },
      ],
    }),
    reasonCode: hypertension,
    dosageInstruction: [oral(1, dailyAt('MORN'))],
    dispenseRequest: { quantity: tabletten(98) },
    substitution: { allowedBoolean: true },
  });
  chart.request('bisoprolol', {
    ...atDischarge,
    extension: [kind('dauer'), goal('Ruhepuls unter 80')],
    medicationCodeableConcept: { text: 'Bisoprolol 5 mg Tabletten' },
    reasonCode: [{ text: 'Herzrasen' }],
    dosageInstruction: [oral(1, dailyAt('MORN')), oral(0.5, dailyAt('EVE'))],
  });
  chart.request('cefuroxim', {
    ...atDischarge,
    extension: [
      kind('akut'),
      treatment(chart.day(-2)),
      extension('AcceptedRisk', {
        valueString:
          'Penicillinallergie bekannt. Cefuroxim wurde auf Station gut vertragen. Bei Ausschlag sofort melden.',
      }),
    ],
    medicationCodeableConcept: { text: 'Cefuroxim 500 mg Filmtabletten' },
    reasonCode: [{ text: 'Wundinfektion' }],
    dosageInstruction: [oral(1, { ...dailyAt('PCM', 'PCV'), boundsDuration: days(7, 'Tage') })],
    dispenseRequest: { quantity: tabletten(14) },
    substitution: { allowedBoolean: false },
  });
  chart.statement('baldrian', {
    extension: [extension('Selbstmedikation', { valueBoolean: true })],
    medicationCodeableConcept: { text: 'Baldrian 450 mg Tabletten' },
    effectivePeriod: { start: chart.day(-90) },
    dateAsserted: chart.day(-6),
    reasonCode: [{ text: 'Einschlafstörung' }],
    dosage: [oral(1, dailyAt('HS'))],
  });
  chart.allergy('penicillin', 'confirmed', {
    category: ['medication'],
    code: { text: 'Penicillin' },
    reaction: [{ manifestation: [{ text: 'Hautausschlag' }], severity: 'mild' }],
  });
  return chart.finish(
    'gematik ISiK, in German: goals, an accepted risk, a replacement and self-medication',
  );
}
