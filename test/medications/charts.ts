/** Builders for made-up records, and the lists that they give. */
import { flagLinesOf } from '../../src/medications/wording/index.ts';
import en from '../../src/languages/en/index.ts';
import { directionsOf, listMedicines, nameOf, readChart } from '../../src/medications/index.ts';
import type { Chart } from '../../src/medications/model/chart.ts';
import { dayPlanOf } from '../../src/medications/schedule/day-plan.ts';
import { wordDose } from '../../src/medications/wording/dose.ts';

/** A Tuesday. */
export const TODAY = '2025-03-11';
export const RXNORM = 'http://www.nlm.nih.gov/research/umls/rxnorm';
export const SNOMED = 'http://snomed.info/sct';
export const NDC = 'http://hl7.org/fhir/sid/ndc';

export const to = (reference: string, display?: string) => ({ reference, display });
export const coded = (system: string, ...codes: string[]) => ({
  coding: codes.map((code) => ({ system, code })),
});
export const named = (text: string | undefined, system?: string, ...codes: string[]) => ({
  medicationCodeableConcept: { text, ...(system && coded(system, ...codes)) },
});

function made(resourceType: string, id: string | undefined, fields: object) {
  const namesMedicine = Object.keys(fields).some((key) => key.startsWith('medication'));
  const medicine = namesMedicine ? {} : named('Ramipril 5 mg tablet');
  return { resourceType, id, status: 'active', subject: to('Patient/pat'), ...medicine, ...fields };
}
export const order = (id: string | undefined, fields = {}) =>
  made('MedicationRequest', id, { intent: 'order', ...fields });
export const report = (id: string | undefined, fields = {}) =>
  made('MedicationStatement', id, fields);
export const fill = (id: string, whenHandedOver: string | undefined, fields = {}) =>
  made('MedicationDispense', id, { status: 'completed', whenHandedOver, ...fields });
export const allergy = (text: string, fields = {}) => ({
  resourceType: 'AllergyIntolerance',
  patient: to('Patient/pat'),
  code: { text },
  ...fields,
});
export const medication = (id: string, text?: string, fields = {}) => ({
  resourceType: 'Medication',
  id,
  code: text && { text },
  ...fields,
});
export const bundle = (resources: unknown[], fields = {}) => ({
  resourceType: 'Bundle',
  type: 'collection',
  entry: resources.map((resource) => ({ resource })),
  ...fields,
});

export const morningDose = (value: number, repeat = {}, more = {}) => ({
  doseAndRate: [{ doseQuantity: { value, unit: 'tablet' } }],
  timing: { repeat: { when: ['MORN'], ...repeat } },
  ...more,
});
export const mornings = (value: number, repeat = {}, more = {}) => ({
  dosageInstruction: [morningDose(value, repeat, more)],
});
export const between = (start?: string, end?: string, value = 1) =>
  mornings(value, { boundsPeriod: { start, end } });

export const chartOf = (...resources: unknown[]) => readChart([{ name: 'chart.json', resources }]);

export function summarise(chart: Chart, patient?: string) {
  const { medicines, leftOut, notices } = listMedicines(chart, { today: TODAY, patient });
  const idOf = (key: string) => key.slice(key.indexOf('/') + 1);
  return {
    entries: medicines.map((medicine) => {
      const directions = medicine.regimens.map((regimen) => directionsOf(regimen, en));
      return {
        ids: medicine.history
          .map(({ record }) => idOf(record.key))
          .sort()
          .join(' '),
        patient: medicine.patient,
        name: nameOf(medicine.lead, en).text,
        list: medicine.list,
        why: medicine.why,
        flags: medicine.flags,
        warnings: flagLinesOf(medicine, en).map(({ text }) => text),
        substances: medicine.substances,
        start: medicine.period.start?.text,
        end: medicine.period.end?.text,
        written: directions.flatMap(({ written }) => written.map(({ text }) => text)),
        worded: directions.flatMap(({ worded }) => worded),
        doses: dayPlanOf(medicine, TODAY).doses.map(
          (dose) => `${dose.slot} ${wordDose(dose, en).amount}`,
        ),
      };
    }),
    leftOut: leftOut.map(({ record, reason }) => `${idOf(record.key)} ${reason}`),
    notices,
  };
}

export const listsOf = (...resources: unknown[]) => summarise(chartOf(...resources));
export const entriesOf = (...resources: unknown[]) => listsOf(...resources).entries;
/** Which ids share an entry. */
export const groupsOf = (...resources: unknown[]) =>
  entriesOf(...resources)
    .map(({ ids }) => ids)
    .sort();

export function entryOf(...resources: unknown[]) {
  const [entry, ...others] = entriesOf(...resources);
  if (!entry || others.length)
    throw new Error(`Expected one entry, found ${groupsOf(...resources).join(', ') || 'none'}`);
  return entry;
}
