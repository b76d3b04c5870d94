/** What each kind of phrase says, given what stood in its slots. Undefined refuses the phrase. */
import type { Meaning } from '../lexicon/index.ts';
import {
  inDays,
  isExact,
  isScaled,
  valueIn,
  type Amount,
  type DayEvent,
  type Measure,
  type RecordDate,
} from '../model/index.ts';
import { scaled } from './amounts.ts';
import type { Fact, Plain } from './facts.ts';

type Facts = Fact[] | undefined;

export const ONE_DAY: Amount = { value: 1, measure: { name: 'd' } };
const TIMES_IN_SCHEME = 4;
const ONCE: Amount = { value: 1 };
/** A supply for fewer days may be the whole course. */
const SHORTEST_SUPPLY_DAYS = 28;
/** Nobody takes so many tablets at once. */
const SMALLEST_PACK = 20;
/** "12 5 mL spoonfuls" is a range that has lost its dash. */
const MOST_SPOONFULS = 4;

const isWhole = ({ value, upTo }: Amount): boolean =>
  value > 0 && Number.isInteger(value) && Number.isInteger(upTo?.value ?? 0);
const asPeriod = (period: Amount | Measure): Amount =>
  'value' in period ? period : { value: 1, measure: period };
const atMost = (amount: Amount): Amount => ({ ...(amount.upTo ?? amount), comparator: '<=' });
const just = (kind: Plain) => (): Facts => [{ kind }];
const withEach =
  (...events: DayEvent[]) =>
  (): Facts =>
    events.map((event) => ({ kind: 'time', moment: { event } }));

function timesPer(frequency: Amount, per: Amount | Measure = ONE_DAY): Facts {
  const period = asPeriod(per);
  return isWhole(frequency) && isWhole(period)
    ? [{ kind: 'rhythm', frequency, period }]
    : undefined;
}

function every(time: Amount | Measure): Facts {
  const period = asPeriod(time);
  return isWhole(period) ? [{ kind: 'rhythm', period }] : undefined;
}

/** The offset may stand before its event or be missing, so the slots are told apart by their shape. */
function beside(side: 'before' | 'after', filled: (Amount | DayEvent)[]): Facts {
  const event = filled.find((value) => typeof value === 'string');
  const offset = filled.find((value) => typeof value !== 'string');
  // "Before bedtime" is bedtime.
  const moment = event && {
    event,
    side: event === 'bedtime' && side === 'before' ? undefined : side,
  };
  return moment && [{ kind: 'time', moment, offset }];
}

function lasting(amount: Amount, bare = false): Facts {
  return (inDays(amount) ?? 0) >= 1 && isWhole(amount)
    ? [{ kind: 'length', amount, bare }]
    : undefined;
}

/** Seven numbers are a week's. "4-3-2-1" is likelier a taper than a day, though insulin does fall like that. */
function isOneDay(values: readonly number[], measure: Measure | undefined): boolean {
  const doses = values.filter(Boolean);
  const changes = doses.slice(1).map((value, index) => Math.sign(value - (doses[index] ?? 0)));
  const isSlope = changes.length > 1 && changes.every((change) => change && change === changes[0]);
  const isInUnits = measure?.name === 'unit' || measure?.name === 'iu';
  return values.length <= TIMES_IN_SCHEME && (!isSlope || isInUnits);
}

/** Longer than a day, "3 weeks on, 1 week off" is a cycle. */
function wear(...times: Amount[]): Facts {
  const [on = NaN, off = 0] = times.map((time) => valueIn(time.upTo ?? time, { name: 'h' }));
  return on + off <= 24 ? [{ kind: 'remark', wear: { on, off } }] : undefined;
}

export const MEANINGS = {
  amount: (amount: Amount): Facts => [{ kind: 'amount', amount }],
  oneUnit: (measure: Measure): Facts =>
    isScaled(measure.name) ? undefined : [{ kind: 'amount', amount: { value: 1, measure } }],
  totalAmount: (amount: Amount): Facts => [{ kind: 'amount', amount, total: true, inAll: true }],
  sameAmount: (amount: Amount): Facts => [{ kind: 'amount', amount, total: true }],
  upToAmount: (amount: Amount): Facts => [{ kind: 'amount', amount: atMost(amount) }],
  /** "two 500 mg tablets". "10 20 mg tablets" is a range that has lost its dash. */
  countOfStrength: (count: Amount, strength: Amount, measure: Measure): Facts =>
    count.value < 10 && isScaled(strength.measure?.name) && !isScaled(measure.name)
      ? [
          {
            kind: 'amount',
            amount: { ...count, measure, upTo: count.upTo && { ...count.upTo, measure } },
          },
          { kind: 'strength', amount: strength },
        ]
      : undefined,
  /** "500 mg tablets". */
  strength: (amount: Amount, { name }: Measure): Facts =>
    isScaled(amount.measure?.name) && (name === 'tablet' || name === 'capsule')
      ? [{ kind: 'strength', amount }]
      : undefined,
  /** "two 5 mL spoonfuls". */
  spoonfuls: (count: Amount, spoon: Amount): Facts =>
    isExact(spoon) && spoon.measure?.name === 'ml' && (count.upTo ?? count).value <= MOST_SPOONFULS
      ? [{ kind: 'amount', amount: scaled(count, spoon.value, spoon.measure) }]
      : undefined,
  scheme: (values: number[], measure?: Measure): Facts =>
    isOneDay(values, measure)
      ? [{ kind: 'scheme', amounts: values.map((value) => ({ value, measure })) }]
      : [{ kind: 'unknown', risk: 'schedule' }],

  timesPer,
  upToTimesPer: (times: Amount, period?: Amount | Measure): Facts =>
    timesPer(atMost(times), period),
  /** "3 x 1". Before milligrams, the first number could count tablets instead. */
  timesAmount: (times: Amount, amount: Amount): Facts => {
    const rhythm = isScaled(amount.measure?.name) ? undefined : timesPer(times);
    return rhythm && [...rhythm, { kind: 'amount', amount }];
  },
  every,
  dailyOrRightEye: (): Facts => [
    { kind: 'rhythm', frequency: ONCE, period: ONE_DAY, mayBeEye: true },
  ],
  everyOther: (measure: Measure = { name: 'd' }): Facts => every({ value: 2, measure }),
  /** "6 hourly". A smaller number could as well be the amount. */
  hourly: ({ value, upTo }: Amount): Facts => {
    const measure: Measure = { name: 'h' };
    return value < 4 ? undefined : every({ value, measure, upTo: upTo && { ...upTo, measure } });
  },
  /** An amount an hour is the rate of a drip. */
  per: (measure: Measure): Facts => {
    const period = asPeriod(measure);
    return (inDays(period) ?? 0) < 1 ? undefined : [{ kind: 'rhythm', period, shared: true }];
  },
  /** "1 tablet/8 h" is every 8 hours, but "2400 mg/24 h" is a day's total. */
  slashTime: (time: Amount): Facts => {
    if (!isExact(time) || (inDays(time) !== 1 && time.value !== 1)) return every(time);
    const period = inDays(time) === 1 ? ONE_DAY : time;
    return (inDays(period) ?? 0) < 1 ? undefined : [{ kind: 'rhythm', period, shared: true }];
  },
  singleDose: (): Facts => [{ kind: 'count', amount: ONCE }],
  doses: (amount: Amount): Facts => (isWhole(amount) ? [{ kind: 'count', amount }] : undefined),

  inDayPart: (event: DayEvent): Facts => [{ kind: 'time', moment: { event } }],
  everyDayPart: (event: DayEvent): Facts => [
    { kind: 'rhythm', period: ONE_DAY },
    { kind: 'time', moment: { event } },
  ],
  with: (event: DayEvent): Facts => [{ kind: 'time', moment: { event } }],
  before: (...filled: (Amount | DayEvent)[]): Facts => beside('before', filled),
  after: (...filled: (Amount | DayEvent)[]): Facts => beside('after', filled),
  beforeMeals: (): Facts => beside('before', ['meals']),
  afterMeals: (): Facts => beside('after', ['meals']),
  withMeals: withEach('meals'),
  threeMeals: withEach('breakfast', 'lunch', 'dinner'),
  breakfastAndDinner: withEach('breakfast', 'dinner'),
  furtherEvent: (event: DayEvent): Facts => [{ kind: 'time', moment: { event }, follows: true }],
  atClock: (clockTime: string): Facts => [{ kind: 'time', clockTime }],
  furtherClock: (clockTime: string): Facts => [{ kind: 'time', clockTime, follows: true }],
  weekdays: (...days: number[]): Facts => [{ kind: 'weekdays', days }],
  weekdayRange: (first: number, last: number): Facts => {
    const length = ((last - first + 7) % 7) + 1;
    return [{ kind: 'weekdays', days: Array.from({ length }, (_, index) => (first + index) % 7) }];
  },
  otherDays: (): Facts => [{ kind: 'weekdays', days: [] }],
  mondayWednesdayFriday: (): Facts => [{ kind: 'weekdays', days: [0, 2, 4] }],

  length: (time: Amount | Measure): Facts => lasting(asPeriod(time)),
  upToLength: (time: Amount): Facts => lasting(atMost(time)),
  bareLength: (time: Amount): Facts => lasting(time, true),
  start: (date: RecordDate): Facts => [{ kind: 'start', date }],
  end: (date: RecordDate): Facts => [{ kind: 'end', date }],
  fromTo: (from: RecordDate, to: RecordDate): Facts => [
    { kind: 'start', date: from },
    { kind: 'end', date: to },
  ],
  /** Epic's "Until", which may be the end of the course or only that of the prescription. */
  expiry: (date: RecordDate): Facts => [{ kind: 'expiry', date }],

  limit: (amount: Amount, per?: Amount | Measure): Facts => [
    { kind: 'limit', amount, per: per && asPeriod(per) },
  ],
  dailyLimit: (amount: Amount): Facts => [{ kind: 'limit', amount, per: ONE_DAY }],
  gap: (amount: Amount): Facts => [{ kind: 'gap', amount }],
  refills: (...numbers: Amount[]): Facts => [
    { kind: 'refills', amount: numbers.at(-1) ?? { value: 0 }, withSupply: numbers.length > 1 },
  ],
  /** ", 30 tablets" at the end. */
  packSize: ({ value, measure }: Amount): Facts =>
    value >= SMALLEST_PACK && ['tablet', 'capsule', 'piece'].includes(measure?.name ?? '')
      ? [{ kind: 'refills', amount: { value: 0 }, withSupply: true }]
      : undefined,
  supplyFor: (time: Amount): Facts =>
    (inDays(time) ?? 0) >= SHORTEST_SUPPLY_DAYS ? [{ kind: 'harmless' }] : undefined,

  asNeeded: just('need'),
  ifNeeded: (): Facts => [{ kind: 'need', mayBeOfAdvice: true }],
  verb: just('verb'),
  purpose: just('filler'),
  purposeOrCondition: (): Facts => [{ kind: 'filler', mayBeCondition: true }],
  remark: (): Facts => [{ kind: 'remark' }],
  food: (): Facts => [{ kind: 'remark', ofFood: true }],
  site: (): Facts => [{ kind: 'remark', ofSite: true }],
  wear,
  otherName: (_apart: true, name: string): Facts => [{ kind: 'otherName', name }],
  asDirected: just('asDirected'),
  labelAdvice: just('harmless'),
  dispensing: just('harmless'),
  filler: just('filler'),
  each: just('each'),
  and: just('and'),
  then: just('then'),
  thenStop: just('thenStop'),
} satisfies Record<Meaning, (...filled: never[]) => Facts>;
