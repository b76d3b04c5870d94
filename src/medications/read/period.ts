import { asList, asObject, asObjects, asText, isPresent } from '../fhir/index.ts';
import { extensionsFor, validityIsTreatment } from '../guides/index.ts';
import {
  addDays,
  onDay,
  parseDate,
  type JsonObject,
  type RecordDate,
  type Span,
} from '../model/index.ts';
import { rawDosages } from './directions.ts';
import { readDays } from './supply.ts';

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

export function hasUnreadableBounds(resource: JsonObject): boolean {
  return asObjects(rawDosages(resource)).some(({ timing }) =>
    holdsNoDate(asObject(boundsOf(timing))),
  );
}

/** Some guides give a length in place of an end, on the period or beside it. */
function endAfterLength(
  start: RecordDate | undefined,
  holders: readonly JsonObject[],
): RecordDate | undefined {
  const days = readDays(
    holders.flatMap((holder) => extensionsFor('length', holder))[0]?.valueDuration,
  );
  return start && days ? onDay(addDays(start.last, Math.ceil(days) - 1)) : undefined;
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
    const span = { start, end: end ?? endAfterLength(start, [period, resource]) };
    return { ...stated, span, unreadable: holdsNoDate(period) };
  }
  return stated;
}

/** Words that make the start or the end depend on something else: "stop 3 days before the operation". */
export function periodConditions(resource: JsonObject): string[] {
  const periods = [extensionsFor('period', resource)[0]?.valuePeriod, resource.effectivePeriod];
  const holders = [resource, ...periods.map(asObject)];
  return holders
    .flatMap((holder) => extensionsFor('period-condition', holder))
    .flatMap(({ valueString }) => asText(valueString) ?? []);
}

/** A start of "2026" is no later than a report, from that year, that the medicine is being taken. */
export function begunBy(period: Span, reported: RecordDate | undefined): Span {
  const { start } = period;
  const isNarrowed =
    start && reported && start.first <= reported.last && reported.last < start.last;
  return isNarrowed ? { ...period, start: { ...start, last: reported.last } } : period;
}
