import en from '../../../src/languages/en/index.ts';
import { treatmentSpan } from '../../../src/medications/dosage/span.ts';
import { stepsOf } from '../../../src/medications/dosage/steps.ts';
import { onDay } from '../../../src/medications/model/calendar.ts';
import { Memory } from '../../../src/medications/model/memory.ts';
import { readDosages } from '../../../src/medications/read/dosage/dosages.ts';
import { planDay } from '../../../src/medications/schedule/plan.ts';
import { understand } from '../../../src/medications/text/understand.ts';
import { cautionsOf } from '../../../src/medications/wording/cautions.ts';
import { wordDose } from '../../../src/medications/wording/dose.ts';
import { wordDosages } from '../../../src/medications/wording/sentences.ts';

export const SNOMED = 'http://snomed.info/sct';
export const FRENCH = 'https://hl7.fr/ig/fhir/medication/StructureDefinition/';

/** A Wednesday. */
export const TODAY = '2026-06-17';

export const ucum = (value, code, unit = code) => ({
  value,
  unit,
  system: 'http://unitsofmeasure.org',
  code,
});
export const mg = (value) => ucum(value, 'mg');
export const tablets = (value) => ucum(value, '{tbl}', 'tablet');
export const days = (value) => ucum(value, 'd');
export const coded = (system, code, display?) => ({ coding: [{ system, code, display }] });
export const every = (period, periodUnit, more = {}) => ({
  frequency: 1,
  period,
  periodUnit,
  ...more,
});
export const daily = (frequency, more = {}) => ({ frequency, period: 1, periodUnit: 'd', ...more });
export const remark = (text) => ({ additionalInstruction: [{ text }] });
export const atMost = (numerator, denominator) => ({
  maxDosePerPeriod: { numerator, denominator },
});
export const gapOf = (valueDuration) => ({
  modifierExtension: [
    {
      url: 'http://ig.fhir.de/igs/medication/StructureDefinition/MindestabstandZwischenGaben',
      valueDuration,
    },
  ],
});

export const dosage = (dose?, repeat?, more = {}) => ({
  doseAndRate: dose && [dose.low || dose.high ? { doseRange: dose } : { doseQuantity: dose }],
  timing: repeat && { repeat },
  ...more,
});

/** An instant on the clock of whoever runs the tests. */
export const localInstant = (day, time) => new Date(`${day}T${time}`).toISOString();

export const read = (raw) => readDosages(raw, (reference: any) => reference?.display, new Memory());
export const worded = (raw, catalogue = en) =>
  wordDosages(read(raw), catalogue)
    .sentences.map(({ text }) => text)
    .join(' | ');
export const cautions = (raw) =>
  cautionsOf(stepsOf(read(raw)), en).map(({ kind, text }) => `${kind}: ${text}`);

const NO_OTHER_WORDS = {
  rendered: [],
  notes: [],
  names: [],
  strength: undefined,
  language: undefined,
  refills: false,
  surroundings: { period: undefined, recorded: undefined, cycle: undefined, strengths: [] },
  memory: new Memory(),
};

/** A day's plan in short: "morning 1, evening 2, as-needed". */
export function plan(raw, { start = undefined as string | undefined, day = TODAY } = {}) {
  const dosages = understand(read(raw), NO_OTHER_WORDS).understood;
  const { doses, unslotted } = planDay(
    dosages,
    treatmentSpan(dosages, start ? { start: onDay(start) } : undefined),
    day,
  );
  return [...doses.map((dose) => `${dose.slot} ${wordDose(dose, en).amount}`), ...unslotted].join(
    ', ',
  );
}
