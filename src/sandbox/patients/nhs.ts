/** An English patient, as the Electronic Prescription Service and its tracker write prescriptions. */
import type { Day, JsonObject } from '../../medications/model/index.ts';
import { ChartWriter, type SandboxPatient } from './chart-writer.ts';
import { coded, days, HL7, SNOMED } from './elements.ts';

const NHS = 'https://fhir.nhs.uk/';
const UK_CORE = 'https://fhir.hl7.org.uk/StructureDefinition/';

const items = (value: number, unit: string, code: string): JsonObject => ({
  value,
  unit,
  system: SNOMED,
  code,
});

function tracked(code: string, day: Day): JsonObject {
  return {
    url: `${NHS}StructureDefinition/Extension-DM-PrescriptionStatusHistory`,
    extension: [
      { url: 'status', valueCoding: { system: `${NHS}CodeSystem/task-businessStatus-nppt`, code } },
      { url: 'statusDate', valueDateTime: day },
    ],
  };
}

export function nhsPatient(today: Day): SandboxPatient {
  const chart = new ChartWriter(today, {
    id: 'priya',
    given: 'Priya',
    family: 'Hartley',
    gender: 'female',
    birthDate: '1981-11-02',
    language: 'en',
  });
  chart.request('levetiracetam', {
    status: 'completed',
    extension: [
      tracked('Collected', chart.day(-1)),
      {
        url: `${UK_CORE}Extension-UKCore-MedicationRepeatInformation`,
        extension: [
          { url: 'numberOfPrescriptionsIssued', valueUnsignedInt: 3 },
          { url: 'authorisationExpiryDate', valueDateTime: chart.day(160) },
        ],
      },
    ],
    medicationCodeableConcept: { text: 'Levetiracetam 500mg tablets' },
    authoredOn: chart.day(-4),
    dosageInstruction: [{ text: 'ONE to be taken TWICE a day' }],
    dispenseRequest: { quantity: items(56, 'tablet', '428673006'), numberOfRepeatsAllowed: 0 },
  });
  chart.request('tacrolimus', {
    extension: [tracked('Ready to Collect', chart.day(0))],
    category: [coded(`${HL7}medicationrequest-category`, 'outpatient')],
    medicationCodeableConcept: { text: 'Adoport 1mg capsules' },
    authoredOn: chart.day(-2),
    dosageInstruction: [{ text: 'Take two capsules in the morning and two at night' }],
    dispenseRequest: {
      quantity: items(112, 'capsule', '428641000'),
      expectedSupplyDuration: days(28),
    },
  });
  chart.request('nitrofurantoin', {
    status: 'completed',
    extension: [tracked('Collected', chart.day(-200))],
    medicationCodeableConcept: { text: 'Nitrofurantoin 100mg modified-release capsules' },
    authoredOn: chart.day(-200),
    dosageInstruction: [{ text: 'Take one twice a day for 3 days' }],
  });
  return chart.finish(
    'NHS England: a collected repeat, and a hospital’s prescription for the home',
  );
}
