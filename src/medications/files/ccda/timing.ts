/** An activity's `effectiveTime`s: the period of use, and the frequency. */
import { lookUp, mapDefined, type JsonObject } from '../../model/index.ts';
import { hourlyPeriodsIn } from '../../text/index.ts';
import { asPassage } from './narrative.ts';
import { all, attribute, first, isTrue, type Tag } from './tree.ts';
import { dateOf, quantityOf, stampOf, type Quantity } from './values.ts';

/** UCUM's units of time, and the words that vendors use for them. */
const TIME_UNITS: Readonly<Record<string, string>> = {
  min: 'min',
  minute: 'min',
  h: 'h',
  hr: 'h',
  hour: 'h',
  d: 'd',
  day: 'd',
  wk: 'wk',
  week: 'wk',
  mo: 'mo',
  month: 'mo',
  a: 'a',
  year: 'a',
};

const MINUTES: Readonly<Record<string, number>> = { min: 1, h: 60 };

/** The intervals by which vendors mean once, twice, three and four times a day. */
const DAILY_HOURS = [24, 12, 8, 6];

/** The events that FHIR R4 shares with CDA. */
const EVENTS = [
  'HS',
  'WAKE',
  'C',
  'CM',
  'CD',
  'CV',
  'AC',
  'ACM',
  'ACD',
  'ACV',
  'PC',
  'PCM',
  'PCD',
  'PCV',
];

/** Those that it lacks. */
const EVENT_WORDS: Readonly<Record<string, string>> = {
  IC: 'between meals',
  ICM: 'between breakfast and lunch',
  ICD: 'between lunch and dinner',
  ICV: 'between dinner and bedtime',
};

/** No rhythm is counted in millions. athenahealth sends 2,982,616 minutes where it has none. */
const FILLER_PERIOD = 1_000_000;

export interface Period {
  readonly start: string | undefined;
  readonly end: string | undefined;
  /** It gives one moment, not an interval. */
  readonly isMoment: boolean;
  /** A date that is there but is no date. */
  readonly unreadable: string | undefined;
}

function timesOf(activity: Tag): Tag[] {
  return all(activity, 'effectiveTime').flatMap((time) => [time, ...all(time, 'comp')]);
}

function intervalOf(activity: Tag): Tag | undefined {
  return timesOf(activity).find(
    (time) => stampOf(time) ?? first(time, 'low') ?? first(time, 'high') ?? first(time, 'width'),
  );
}

export function periodOf(activity: Tag): Period {
  const interval = intervalOf(activity);
  const isMoment = Boolean(stampOf(interval));
  const [low, high] = [isMoment ? interval : first(interval, 'low'), first(interval, 'high')];
  return {
    start: dateOf(low),
    end: dateOf(high),
    isMoment,
    unreadable: stampOf([low, high].find((one) => stampOf(one) && !dateOf(one))),
  };
}

function durationOf(tag: Tag | undefined): Required<Quantity> | undefined {
  const quantity = quantityOf(tag);
  const unit = lookUp(TIME_UNITS, quantity?.unit?.toLowerCase().replace(/s$/, ''));
  return quantity && unit ? { value: quantity.value, unit } : undefined;
}

/** 0.5 is twice and 0.3333 three times. */
function timesPerUnit(share: number): number | undefined {
  const times = Math.round(1 / share);
  return times > 1 && Math.abs(times * share - 1) < 0.02 ? times : undefined;
}

function every(period: number, periodUnit: string | undefined, periodMax?: number): JsonObject {
  return { frequency: 1, period, periodMax, periodUnit };
}

/** "Every 4 to 6 hours" comes as a range, as 5 h give or take 1, or as plain 5 h beside the words. */
function rangeOf(period: Tag | undefined, sig: string): JsonObject | undefined {
  const [low, high] = [durationOf(first(period, 'low')), durationOf(first(period, 'high'))];
  if (low && high && low.unit === high.unit && low.value <= high.value)
    return every(low.value, low.unit, high.value > low.value ? high.value : undefined);

  const [middle, spread] = [durationOf(period), durationOf(first(period, 'standardDeviation'))];
  if (middle && spread && middle.unit === spread.unit && spread.value < middle.value)
    return every(middle.value - spread.value, middle.unit, middle.value + spread.value);

  if (middle?.unit !== 'h') return undefined;
  const written = hourlyPeriodsIn(sig).find(
    ({ value, upTo }) => upTo && value + upTo.value === middle.value * 2,
  );
  return written && every(written.value, 'h', written.upTo?.value);
}

/** With `institutionSpecified`, 8 hours is three times a day, unless the prescriber's words keep the hours. */
function frequencyOf(time: Tag, sig: string): JsonObject | undefined {
  const period = first(time, 'period');
  const range = rangeOf(period, sig);
  const interval = durationOf(period);
  if (range || !interval) return range;

  const { value, unit } = interval;
  const times = timesPerUnit(value);
  const loose = isTrue(time, 'institutionSpecified');
  if (loose && unit === 'd' && value === 7) return every(1, 'wk');
  const hours = unit === 'h' ? value : unit === 'd' && times ? 24 / times : undefined;
  if (hours === undefined)
    return loose && times ? { frequency: times, period: 1, periodUnit: unit } : every(value, unit);

  const mayBeDaily = loose && (unit === 'd' || DAILY_HOURS.includes(hours));
  const isDaily =
    mayBeDaily && !hourlyPeriodsIn(sig).some(({ value, upTo }) => value === hours && !upTo);
  return isDaily ? { frequency: 24 / hours, period: 1, periodUnit: 'd' } : every(hours, 'h');
}

/** A period that cannot be structured, as it was written: vendors put "BID" where the unit belongs. */
function periodWords(time: Tag): string | undefined {
  const period = first(time, 'period');
  const ends = mapDefined([first(period, 'low'), first(period, 'high')], durationOf);
  const durations = ends.length ? ends : mapDefined([period], durationOf);
  if (durations.length)
    return `interval: ${durations.map(({ value, unit }) => `${value} ${unit}`).join(' to ')}`;
  const unit = asPassage(attribute(period, 'unit'))?.replaceAll(',', ' ');
  if (!unit || unit === '1' || lookUp(TIME_UNITS, unit.toLowerCase())) return undefined;
  const value = quantityOf(period)?.value ?? 1;
  return value === 1 ? unit : `${value} ${unit}`;
}

function offsetOf(time: Tag | undefined): number | undefined {
  const offset = first(time, 'offset');
  const length = durationOf(offset) ?? durationOf(first(offset, 'low'));
  const minutes = lookUp(MINUTES, length?.unit);
  return length && minutes && Math.round(length.value * minutes);
}

/** FHIR's Timing, without the period of use. `sig` is the prescriber's words. */
export function timingOf(activity: Tag, sig: string): { repeat: JsonObject; code: JsonObject } {
  const times = timesOf(activity);
  const isFiller = (time: Tag): boolean =>
    (quantityOf(first(time, 'period'))?.value ?? 0) >= FILLER_PERIOD;
  const periodic = times.filter((time) => periodWords(time) && !isFiller(time));
  // Several periods are intersected or excluded in ways that one Timing cannot hold.
  const frequency = periodic.length === 1 ? frequencyOf(periodic[0] as Tag, sig) : undefined;

  const eventOf = (time: Tag): string | undefined =>
    attribute(first(time, 'event'), 'code')?.toUpperCase();
  const events = mapDefined(times, eventOf);
  const when = events.filter((event) => EVENTS.includes(event));
  const words = [
    ...(frequency ? [] : mapDefined(periodic, periodWords)),
    ...events
      .filter((event) => !EVENTS.includes(event))
      .map((event) => lookUp(EVENT_WORDS, event) ?? event),
  ];
  const length = durationOf(first(intervalOf(activity), 'width'));
  return {
    repeat: {
      boundsDuration: length && {
        ...length,
        system: 'http://unitsofmeasure.org',
        code: length.unit,
      },
      ...frequency,
      when,
      offset: when.length ? offsetOf(times.find(eventOf)) : undefined,
    },
    code: { text: words.join(', ') },
  };
}
