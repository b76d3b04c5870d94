/** Builders for the FHIR data types in the made-up charts. */
import type { JsonObject } from '../../medications/model/index.ts';

export const RXNORM = 'http://www.nlm.nih.gov/research/umls/rxnorm';
export const SNOMED = 'http://snomed.info/sct';
export const EDQM = 'http://standardterms.edqm.eu';
export const HL7 = 'http://terminology.hl7.org/CodeSystem/';
export const FROM_R5 = 'http://hl7.org/fhir/5.0/StructureDefinition/extension-';
const UCUM = 'http://unitsofmeasure.org';

export function coded(system: string, code: string, display?: string): JsonObject {
  return { coding: [{ system, code, display }], text: display };
}

export function quantity(value: number, unit: string, code = unit): JsonObject {
  return { value, unit, system: UCUM, code };
}

export function tablets(value: number, unit = 'tablet'): JsonObject {
  return quantity(value, unit, '{tbl}');
}

export function days(value: number, unit = 'days'): JsonObject {
  return quantity(value, unit, 'd');
}

/** A `Timing.repeat` for each of these moments of every day. */
export function dailyAt(...when: string[]): JsonObject {
  return { frequency: when.length, period: 1, periodUnit: 'd', when };
}

export function weeklyOn(day: string, when: string): JsonObject {
  return { frequency: 1, period: 1, periodUnit: 'wk', dayOfWeek: [day], when: [when] };
}

export function dosage(
  doseQuantity: JsonObject,
  repeat: JsonObject,
  more?: JsonObject,
): JsonObject {
  return { timing: { repeat }, doseAndRate: [{ doseQuantity }], ...more };
}

export function byMouth(
  doseQuantity: JsonObject,
  repeat: JsonObject,
  more?: JsonObject,
): JsonObject {
  return dosage(doseQuantity, repeat, { route: coded(SNOMED, '26643006', 'Oral route'), ...more });
}

/** The treatment period of an R4 request. */
export function treatment(start: string, end?: string): JsonObject {
  return { url: `${FROM_R5}MedicationRequest.effectiveDosePeriod`, valuePeriod: { start, end } };
}

export function named(given: string, family: string, prefix?: string): JsonObject[] {
  return [{ use: 'official', family, given: [given], prefix: prefix && [prefix] }];
}
