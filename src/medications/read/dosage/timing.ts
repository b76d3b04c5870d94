import { periodDays, rhythmOf } from '../../dosage/index.ts';
import { asList, asNumber, asText, isPresent } from '../../fhir/index.ts';
import { extensionsFor } from '../../guides/index.ts';
import {
  inDayOrder,
  inDays,
  isBefore,
  parseDate,
  unique,
  type Amount,
  type JsonObject,
  type RecordDate,
  type Span,
  type Timing,
} from '../../model/index.ts';
import { asMoment } from './event-codes.ts';
import { asDuration, elementNames, rangeOf, type DosageReader } from './reader.ts';
import { withCode } from './schedules.ts';
import { readMeasure } from './measures.ts';

const TIMING = elementNames(['event', 'repeat', 'code']);
const REPEAT = elementNames([
  'boundsDuration',
  'boundsRange',
  'boundsPeriod',
  'count',
  'countMax',
  'duration',
  'durationMax',
  'durationUnit',
  'frequency',
  'frequencyMax',
  'period',
  'periodMax',
  'periodUnit',
  'dayOfWeek',
  'timeOfDay',
  'when',
  'offset',
]);
const PERIOD = elementNames(['start', 'end']);

const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const asDurationRange = rangeOf(asDuration);

const asDate = (raw: unknown): RecordDate | undefined => parseDate(asText(raw));
const sortedOnce = <T>(items: readonly T[]): readonly T[] =>
  items.length < 2 ? items : unique(items).sort();

function asSize(raw: unknown): number | undefined {
  const number = asNumber(raw);
  return number !== undefined && number >= 0 ? number : undefined;
}

function asWeekday(raw: unknown): number | undefined {
  const index = WEEKDAYS.indexOf(
    /^(\w{3})(?:\w*day)?$/.exec(asText(raw)?.toLowerCase() ?? '')?.[1] ?? '',
  );
  return index < 0 ? undefined : index;
}

function asClockTime(raw: unknown): string | undefined {
  const [, hour, rest] =
    /^([01]?\d|2[0-3])(:[0-5]\d(?::[0-5]\d)?)(?:\.\d+)?$/.exec(asText(raw) ?? '') ?? [];
  return hour && hour.padStart(2, '0') + rest?.replace(/(?<=\d):00$/, '');
}

/** `frequency` with `frequencyMax`, and their like. */
function readSpread(least: unknown, most: unknown, reader: DosageReader): Amount | undefined {
  const [value, top] = [reader.one(least, asSize), reader.one(most, asSize)];
  const low = value === undefined ? undefined : { value };
  return top === undefined ? low : reader.between(low, { value: top });
}

/** `period` or `duration`, with its maximum and its unit. Neither half means anything without the other. */
function readTime(
  least: unknown,
  most: unknown,
  unit: unknown,
  reader: DosageReader,
): Amount | undefined {
  const spread = readSpread(least, most, reader);
  if (!spread && !isPresent(unit)) return undefined;
  const measure = readMeasure(asText(unit), undefined);
  const time = spread && { ...spread, measure, upTo: spread.upTo && { ...spread.upTo, measure } };
  if (inDays(time)) return time;
  reader.unreadable = true;
  return undefined;
}

function readBounds(raw: unknown, reader: DosageReader): Span | undefined {
  const period = reader.parts(raw, PERIOD);
  const [start, end] = [reader.one(period.start, asDate), reader.one(period.end, asDate)];
  if (start && end && isBefore(end, start)) reader.contradictory = true;
  return (start ?? end) && { start, end };
}

function readRepeat(
  repeat: JsonObject,
  dates: readonly RecordDate[],
  reader: DosageReader,
): Timing {
  const extra = extensionsFor('extra-moment', repeat).map(({ valueCode }) => valueCode ?? '?');
  // A frequency of 2 with the unit "d" and no number is twice per day, as with any ratio.
  const perUnit =
    isPresent(repeat.periodUnit) &&
    !isPresent(repeat.periodMax) &&
    isPresent(repeat.frequency ?? repeat.frequencyMax);
  return {
    frequency: readSpread(repeat.frequency, repeat.frequencyMax, reader),
    period: readTime(
      repeat.period ?? (perUnit ? 1 : undefined),
      repeat.periodMax,
      repeat.periodUnit,
      reader,
    ),
    weekdays: sortedOnce(reader.many(repeat.dayOfWeek, asWeekday)),
    clockTimes: sortedOnce(reader.many(repeat.timeOfDay, asClockTime)),
    moments: inDayOrder(
      reader.many(extra[0] ? [...asList(repeat.when), ...extra] : repeat.when, asMoment),
    ),
    offset: reader.one(repeat.offset, asSize),
    dates,
    duration: readTime(repeat.duration, repeat.durationMax, repeat.durationUnit, reader),
    count: readSpread(repeat.count, repeat.countMax, reader),
    length: reader.either(
      reader.one(repeat.boundsDuration, asDuration),
      reader.one(repeat.boundsRange, asDurationRange),
    ),
    bounds: readBounds(repeat.boundsPeriod, reader),
  };
}

/** OpenMRS gives a course's length as the duration of one dose. One that only repeats the period may mean "per day". */
function withCourseLength(timing: Timing): Timing {
  const { duration, length } = timing;
  const isInDays = ['d', 'wk', 'mo'].includes(duration?.measure?.name ?? '');
  const days = inDays(duration) ?? 0;
  const isLength = isInDays && days > periodDays(timing) && (inDays(length) ?? days) === days;
  return isLength ? { ...timing, duration: undefined, length: duration } : timing;
}

/** `isMomentary` is whether a dose is taken in a moment, as a tablet is. */
export function readTiming(raw: unknown, reader: DosageReader, isMomentary: boolean): Timing {
  const { event, repeat, code } = reader.parts(raw, TIMING);
  const events = reader.many(event, asDate);
  const dates = events[1]
    ? events.toSorted((one, other) => +isBefore(other, one) - +isBefore(one, other))
    : events;
  const stated = readRepeat(reader.parts(repeat, REPEAT), dates, reader);
  const coded = isPresent(code) ? withCode(stated, code, reader) : stated;
  const timing = coded.duration && isMomentary ? withCourseLength(coded) : coded;
  const namesTimes = timing.moments.length + timing.clockTimes.length + timing.weekdays.length;
  if (timing.offset && !timing.moments.length) reader.unreadable = true;
  const outlasts =
    timing.period && (inDays(timing.duration) ?? 0) > periodDays(timing) && !timing.period.upTo;
  if (
    outlasts ||
    (namesTimes && (timing.frequency ?? timing.period) && rhythmOf(timing).fit === 'clash')
  )
    reader.contradictory = true;
  return timing;
}
