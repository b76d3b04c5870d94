/** Clinical Practice Guidelines: a heart-failure pathway proposes going from injections to tablets. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import {
  byMouth,
  coded,
  dailyAt,
  dosage,
  HL7,
  named,
  quantity,
  RXNORM,
  SNOMED,
  tablets,
} from './elements.ts';

const CPG = 'http://hl7.org/fhir/uv/cpg/StructureDefinition/';

export function cpgPatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'walter',
    given: 'Walter',
    family: 'Brandt',
    gender: 'male',
    birthDate: '1954-01-30',
    language: 'en',
    profiles: {
      MedicationRequest: `${CPG}cpg-medicationrequest`,
      MedicationStatement: `${CPG}cpg-medicationstatement`,
    },
  });
  const encounter = chart.add('Encounter', 'stay', {
    status: 'in-progress',
    class: { system: `${HL7}v3-ActCode`, code: 'IMP' },
    subject: chart.patient,
    period: { start: chart.day(-4) },
  });
  const heartFailure = chart.condition('heart-failure', coded(SNOMED, '84114007', 'Heart failure'));
  const weight = chart.add('Observation', 'weight', {
    status: 'final',
    code: { text: 'Weight lost since admission' },
    subject: chart.patient,
    effectiveDateTime: chart.day(0),
    valueQuantity: quantity(3.5, 'kg'),
  });
  const inHospital = {
    encounter,
    category: [coded(`${HL7}medicationrequest-category`, 'inpatient')],
    reasonReference: [heartFailure],
  };
  const proposal = (profile: string, rationale: string): JsonObject => ({
    ...inHospital,
    meta: { profile: [CPG + profile] },
    extension: [{ url: `${CPG}cpg-rationale`, valueMarkdown: rationale }],
    status: 'draft',
    intent: 'proposal',
    priority: 'routine',
    authoredOn: chart.day(0),
    instantiatesCanonical: ['https://guidelines.example/PlanDefinition/heart-failure-pathway'],
    supportingInformation: [weight],
  });
  const injection = { text: 'Furosemide (Lasix) 10 mg/mL injection' };
  chart.request('lasix-iv', {
    ...inHospital,
    medicationCodeableConcept: injection,
    priority: 'urgent',
    authoredOn: chart.day(-4),
    requester: chart.add('Practitioner', 'haddad', { name: named('Leila', 'Haddad', 'Dr.') }),
    dosageInstruction: [
      dosage(quantity(40, 'mg'), dailyAt('MORN'), {
        route: coded(SNOMED, '47625008', 'Intravenous route'),
      }),
    ],
  });
  chart.request('stop-lasix-iv', {
    ...proposal(
      'chf-lasix-iv-request',
      'The extra fluid has gone, so the injections can **stop**.',
    ),
    doNotPerform: true,
    medicationCodeableConcept: injection,
  });
  chart.request('start-lasix-po', {
    ...proposal(
      'chf-lasix-po-request',
      'Tablets can take over, because:\n\n- your weight is back to normal\n- your kidney tests are steady',
    ),
    medicationCodeableConcept: coded(RXNORM, '313988', 'Furosemide (Lasix) 40 mg tablet'),
    dosageInstruction: [byMouth(tablets(1), dailyAt('MORN'))],
  });
  chart.statement('carvedilol', {
    extension: [{ url: `${CPG}cpg-caseFeatureType`, valueCode: 'asserted' }],
    medicationCodeableConcept: { text: 'Carvedilol 6.25 mg tablet' },
    context: encounter,
    effectivePeriod: { start: chart.day(-420) },
    reasonReference: [heartFailure],
    dosage: [byMouth(tablets(1), dailyAt('CM', 'CV'))],
  });
  return chart.finish(
    'Clinical guidelines (CPG): proposals to stop Lasix injections and start tablets',
  );
}
