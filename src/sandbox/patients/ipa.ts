/** International Patient Access: who prescribed, who reported, and at which visit. */
import type { Day } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import {
  byMouth,
  coded,
  dailyAt,
  dosage,
  HL7,
  named,
  quantity,
  SNOMED,
  tablets,
} from './elements.ts';

const IPA = 'http://hl7.org/fhir/uv/ipa/StructureDefinition/';

export function ipaPatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'amara',
    given: 'Amara',
    family: 'Nwosu',
    gender: 'female',
    birthDate: '1991-07-02',
    language: 'en',
    profiles: {
      MedicationRequest: `${IPA}ipa-medicationrequest`,
      MedicationStatement: `${IPA}ipa-medicationstatement`,
      Medication: `${IPA}ipa-medication`,
    },
  });
  const practice = chart.add('Organization', 'practice', { name: 'Harbour Street Practice' });
  const nurse = chart.add('PractitionerRole', 'nurse', {
    practitioner: chart.add('Practitioner', 'hughes', { name: named('Owen', 'Hughes') }),
    organization: practice,
    code: [{ text: 'Nurse prescriber' }],
  });
  const encounter = chart.add('Encounter', 'review', {
    status: 'finished',
    class: { system: `${HL7}v3-ActCode`, code: 'AMB' },
    type: [{ text: 'Yearly asthma review' }],
    subject: chart.patient,
    period: { start: chart.day(-21) },
  });
  const atReview = {
    authoredOn: chart.day(-21),
    requester: nurse,
    encounter,
    reasonCode: [coded(SNOMED, '195967001', 'Asthma')],
  };
  const puffs = quantity(2, 'puff', '{puff}');
  chart.request('beclometasone', {
    ...atReview,
    medicationReference: chart.add('Medication', 'beclometasone', {
      code: { text: 'Beclometasone 100 microgram inhaler' },
    }),
    dosageInstruction: [
      dosage(puffs, dailyAt('MORN', 'EVE'), {
        text: 'Two puffs morning and evening. Rinse your mouth afterwards.',
      }),
    ],
  });
  chart.request('salbutamol', {
    ...atReview,
    contained: [
      { resourceType: 'Medication', id: 'med', code: { text: 'Salbutamol 100 microgram inhaler' } },
    ],
    medicationReference: { reference: '#med' },
    dosageInstruction: [
      dosage(
        puffs,
        { frequency: 1, frequencyMax: 4, period: 1, periodUnit: 'd' },
        { text: 'Two puffs when wheezy, up to four times a day', asNeededBoolean: true },
      ),
    ],
  });
  chart.request('iron', {
    reportedReference: chart.patient,
    medicationCodeableConcept: { text: 'Ferrous sulfate 200 mg tablet' },
    authoredOn: chart.day(-50),
    requester: chart.add('Organization', 'hospital', { name: 'Northgate Hospital' }),
    reasonCode: [{ text: 'Low iron' }],
    dosageInstruction: [byMouth(tablets(1), dailyAt('MORN'))],
  });
  chart.statement('montelukast', {
    status: 'stopped',
    statusReason: [{ text: 'Bad dreams' }],
    medicationCodeableConcept: { text: 'Montelukast 10 mg tablet' },
    context: encounter,
    effectivePeriod: { start: chart.day(-300), end: chart.day(-240) },
    informationSource: chart.add('RelatedPerson', 'husband', {
      patient: chart.patient,
      name: named('Chidi', 'Nwosu'),
      relationship: [{ text: 'Husband' }],
    }),
    dosage: [{ text: 'One at night' }],
  });
  chart.allergy('none', 'confirmed', { code: coded(SNOMED, '716186003', 'No known allergy') });
  return chart.finish(
    'International Patient Access: asthma, with prescribers, reporters and visits',
  );
}
