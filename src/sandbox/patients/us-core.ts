/** US Core: requests only, with what the patient said about taking them. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import { byMouth, coded, dailyAt, named, RXNORM, SNOMED, tablets } from './elements.ts';

const US_CORE = 'http://hl7.org/fhir/us/core/StructureDefinition/';

export function usCorePatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'carlos',
    given: 'Carlos',
    family: 'Rivera',
    gender: 'male',
    birthDate: '1969-11-23',
    language: 'en',
    profiles: { MedicationRequest: `${US_CORE}us-core-medicationrequest` },
  });
  const requester = chart.add('Practitioner', 'chen', { name: named('Grace', 'Chen', 'Dr.') });
  const order = (reason: string, when: string, adherence: string): JsonObject => ({
    extension: [
      {
        url: `${US_CORE}us-core-medication-adherence`,
        extension: [
          { url: 'medicationAdherence', valueCodeableConcept: coded(SNOMED, adherence) },
          { url: 'dateAsserted', valueDateTime: chart.day(-8) },
          { url: 'informationSource', valueCodeableConcept: coded(SNOMED, '116154003', 'Patient') },
        ],
      },
    ],
    authoredOn: chart.day(-95),
    requester,
    reasonCode: [{ text: reason }],
    dosageInstruction: [byMouth(tablets(1), dailyAt(when))],
    dispenseRequest: { numberOfRepeatsAllowed: 3, quantity: tablets(90) },
  });
  chart.request('amlodipine', {
    ...order('High blood pressure', 'MORN', '1156699004'),
    medicationCodeableConcept: coded(RXNORM, '197361', 'Amlodipine 5 mg tablet'),
  });
  chart.request('hydrochlorothiazide', {
    ...order('High blood pressure', 'MORN', '702565001'),
    medicationCodeableConcept: coded(RXNORM, '310798', 'Hydrochlorothiazide 25 mg tablet'),
  });
  chart.request('simvastatin', {
    ...order('High cholesterol', 'HS', '715036001'),
    medicationCodeableConcept: coded(RXNORM, '312961', 'Simvastatin 20 mg tablet'),
  });
  chart.request('loratadine', {
    intent: 'plan',
    reportedBoolean: true,
    medicationCodeableConcept: { text: 'Loratadine 10 mg tablet' },
    authoredOn: chart.day(-8),
    requester: chart.patient,
    reasonCode: [{ text: 'Hay fever' }],
    dosageInstruction: [
      byMouth(tablets(1), { frequency: 1, period: 1, periodUnit: 'd' }, { asNeededBoolean: true }),
    ],
  });
  return chart.finish('US Core: blood pressure tablets, with reports of how they are really taken');
}
