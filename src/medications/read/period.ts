import { parseDate, type Span } from '../calendar.ts';
import { extensionsFor, validityIsTreatment } from '../profiles/reading.ts';
import { asList, asObject, asText, isPresent, type JsonObject } from './json.ts';

export interface StatedPeriod {
  /** Undefined when the record gives neither a start nor an end. */
  readonly span?: Span | undefined;
  /** A date is there but is no date, so the treatment could be over or yet to begin. */
  readonly unreadable: boolean;
  /** The period in which a pharmacy may dispense, unless the profile gives that another meaning. */
  readonly validity?: JsonObject | undefined;
}

/** The treatment period that a record states outside its dosages. */
export function readStatedPeriod(resource: JsonObject): StatedPeriod {
  const validity = asObject(asObject(resource.dispenseRequest)?.validityPeriod);
  const profiles = validity ? asList(asObject(resource.meta)?.profile) : [];
  const inpatient = profiles.some((url) => validityIsTreatment(asText(url) ?? ''));
  const candidates = [
    resource.effectiveDosePeriod,
    asObject(resource.dose)?.effectiveDosePeriod,
    extensionsFor('period', resource)[0]?.valuePeriod,
    resource.effectivePeriod,
    resource.effectiveDateTime && { start: resource.effectiveDateTime },
    asObject(asObject(resource.effectiveTiming)?.repeat)?.boundsPeriod,
    inpatient ? validity : undefined,
  ];
  const stated = { unreadable: false, validity: inpatient ? undefined : validity };

  for (const candidate of candidates) {
    if (!isPresent(candidate)) continue;
    const period = asObject(candidate);
    if (!period) return { ...stated, unreadable: true };
    if (!isPresent(period.start) && !isPresent(period.end)) continue;
    const [start, end] = [parseDate(asText(period.start)), parseDate(asText(period.end))];
    const unreadable = (!start && isPresent(period.start)) || (!end && isPresent(period.end));
    return { ...stated, span: { start, end }, unreadable };
  }
  return stated;
}
