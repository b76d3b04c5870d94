import { asList, asObject, asObjects, asText, isPresent } from '../fhir/index.ts';
import { extensionsFor, validityIsTreatment } from '../guides/index.ts';
import { parseDate, type Dosage, type JsonObject, type Span } from '../model/index.ts';
import { rawDosages } from './directions.ts';

export interface StatedPeriod {
  /** Undefined when the record gives neither a start nor an end. */
  readonly span?: Span | undefined;
  /** A date is there but is no date, so the treatment could be over or yet to begin. */
  readonly unreadable: boolean;
  /** The period in which a pharmacy may dispense, unless the profile gives that another meaning. */
  readonly validity?: JsonObject | undefined;
}

function holdsNoDate({ start, end }: JsonObject = {}): boolean {
  return [start, end].some((date) => isPresent(date) && !parseDate(asText(date)));
}

function boundsOf(timing: unknown): unknown {
  return asObject(asObject(timing)?.repeat)?.boundsPeriod;
}

function hasUnreadableBounds(resource: JsonObject): boolean {
  return asObjects(rawDosages(resource)).some(({ timing }) =>
    holdsNoDate(asObject(boundsOf(timing))),
  );
}

/** The treatment period that a record states outside its dosages. */
export function readStatedPeriod(resource: JsonObject, dosages: readonly Dosage[]): StatedPeriod {
  const validity = asObject(asObject(resource.dispenseRequest)?.validityPeriod);
  const profiles = validity ? asList(asObject(resource.meta)?.profile) : [];
  const inpatient = profiles.some((url) => validityIsTreatment(asText(url) ?? ''));
  const candidates = [
    resource.effectiveDosePeriod,
    asObject(resource.dose)?.effectiveDosePeriod,
    extensionsFor('period', resource)[0]?.valuePeriod,
    resource.effectivePeriod,
    resource.effectiveDateTime && { start: resource.effectiveDateTime },
    boundsOf(resource.effectiveTiming),
    inpatient ? validity : undefined,
  ];
  const stated = { unreadable: false, validity: inpatient ? undefined : validity };

  for (const candidate of candidates) {
    if (!isPresent(candidate)) continue;
    const period = asObject(candidate);
    if (!period) return { ...stated, unreadable: true };
    if (!isPresent(period.start) && !isPresent(period.end)) continue;
    const [start, end] = [parseDate(asText(period.start)), parseDate(asText(period.end))];
    return { ...stated, span: { start, end }, unreadable: holdsNoDate(period) };
  }
  return {
    ...stated,
    unreadable: dosages.some(({ unreadable }) => unreadable) && hasUnreadableBounds(resource),
  };
}
