/** DSTU2's three kinds of dosage, as R4's one. What is not named here keeps its name and its meaning. */
import { asList, asObject, asText, isObject } from '../../fhir/index.ts';

function timingFrom(timing: unknown): unknown {
  const repeat = asObject(asObject(timing)?.repeat);
  if (!repeat) return timing;
  const { boundsQuantity, periodUnits, durationUnits, when, ...rest } = repeat;
  return {
    ...asObject(timing),
    repeat: {
      boundsDuration: boundsQuantity,
      periodUnit: periodUnits,
      durationUnit: durationUnits,
      ...rest,
      when: asList(when),
    },
  };
}

function dosageFrom(dosage: unknown): unknown {
  if (!isObject(dosage)) return dosage;
  const {
    additionalInstructions,
    timing,
    siteCodeableConcept,
    siteReference,
    doseQuantity,
    doseRange,
    quantityQuantity,
    quantityRange,
    rateRatio,
    rateRange,
    ...rest
  } = dosage;
  const amounts = {
    doseQuantity: doseQuantity ?? quantityQuantity,
    doseRange: doseRange ?? quantityRange,
    rateRatio,
    rateRange,
  };
  return {
    additionalInstruction: asList(additionalInstructions),
    timing: timingFrom(timing),
    site: siteCodeableConcept ?? { text: asText(asObject(siteReference)?.display) },
    doseAndRate: [amounts],
    ...rest,
  };
}

export function dosagesFrom(dosages: unknown): unknown[] {
  return asList(dosages).map(dosageFrom);
}
