/** `Timing.code`: HL7's abbreviations, and the plain English in which US servers name the same schedules. */
import { periodDays } from '../../dosage/index.ts';
import { asObject, codingsOf } from '../../fhir/index.ts';
import { EVENT_SLOTS, inDayOrder, inDays, lookUp, type Timing } from '../../model/index.ts';
import { asMoment } from './event-codes.ts';
import type { DosageReader } from './reader.ts';
import { readTerm } from './terms.ts';
import { readMeasure } from './unit-codes.ts';

type NamedSchedule = Partial<Pick<Timing, 'frequency' | 'period' | 'moments' | 'count'>>;

/** HL7's abbreviations and the Latin ones, in the plain English that is read below. */
const PHRASES = {
  qd: 'once a day',
  od: 'once a day',
  daily: 'once a day',
  bid: 'twice a day',
  bd: 'twice a day',
  tid: '3 times a day',
  tds: '3 times a day',
  qid: '4 times a day',
  qds: '4 times a day',
  qod: 'every 2 days',
  wk: 'once a week',
  weekly: 'once a week',
  mo: 'once a month',
  monthly: 'once a month',
};

/** PM is HL7's "every afternoon". */
const DAILY_MOMENTS = {
  am: 'MORN',
  qam: 'MORN',
  'every morning': 'MORN',
  pm: 'AFT',
  'every evening': 'EVE',
  bed: 'HS',
  qhs: 'HS',
  'at bedtime': 'HS',
  nightly: 'NIGHT',
};

const NUMBERS = {
  once: 1,
  one: 1,
  twice: 2,
  two: 2,
  other: 2,
  three: 3,
  four: 4,
  five: 5,
  six: 6,
  eight: 8,
  twelve: 12,
};

function repeating(times: string, unit = '', every = '1', most = ''): NamedSchedule | undefined {
  const measure = readMeasure(unit.replace(/^dai$/, 'day'), undefined);
  const period = { value: +every, measure, upTo: most ? { value: +most, measure } : undefined };
  return inDays(period) ? { frequency: { value: +times }, period } : undefined;
}

function scheduleNamed(name: string): NamedSchedule | undefined {
  // Epic spells each number twice, "2 (two) times", and "Mo" is a German Monday.
  const text = name === 'Mo' ? '' : name.toLowerCase().replace(/ \([a-z]+\)/g, '');
  const moment = asMoment(lookUp(DAILY_MOMENTS, text));
  if (moment) return { ...repeating('1', 'd'), moments: [moment] };
  if (/^(?:once|(?:1|one) time)$/.test(text)) return { count: { value: 1 } };
  const phrase = (lookUp(PHRASES, text) ?? text).replace(/[a-z]+/g, (word) =>
    String(lookUp(NUMBERS, word) ?? word),
  );
  const [, every, most, unit] =
    /^(?:q|every )(?:(\d+)(?:(?:-| to )(\d+))? ?)?([a-z]+)$/.exec(phrase) ?? [];
  // "QS" is "as much as needed", not "every second".
  if (unit) return unit === 's' ? undefined : repeating('1', unit, every, most);
  const [, times, each, adverb] =
    /^(\d+)(?: times?)? (?:(?:an?|per|each) ([a-z]+)|([a-z]+)ly)$/.exec(phrase) ?? [];
  return times ? repeating(times, each ?? adverb) : undefined;
}

/** "Twice a day" agrees with "every 12 hours", and "weekly" with "once a day, on Mondays". */
function agrees(timing: Timing, { frequency, period, moments }: NamedSchedule): boolean {
  const days = inDays(period);
  if (
    moments?.some(({ event }) =>
      timing.moments.every((own) => EVENT_SLOTS[own.event] !== EVENT_SLOTS[event]),
    )
  )
    return false;
  if (!frequency || !days) return !timing.period || Boolean(moments);
  const share = days > 1 && periodDays(timing) <= 1 ? (timing.weekdays.length || 7) / 7 : 1;
  return (
    Math.abs(
      (share * (timing.frequency?.value ?? 1)) / periodDays(timing) - frequency.value / days,
    ) < 1e-6
  );
}

const AS_NEEDED = /(?:^|,? )(?:prn|as needed)$/i;

/** The code restates `repeat`, so it fills in what that leaves out and must agree with the rest. */
export function withCode(timing: Timing, raw: unknown, reader: DosageReader): Timing {
  const codings = codingsOf(raw);
  const codes = codings.map(({ code = '' }) => code);
  const term = readTerm(raw, reader);
  const whole = term?.text;
  const text = whole?.replace(AS_NEEDED, '');
  if (text !== whole || codes.some((code) => AS_NEEDED.test(code))) reader.asNeeded = true;
  // A hospital's own "T" or "AS" need not mean what it does in FHIR.
  const moments = inDayOrder(
    codings.flatMap(({ system = 'hl7', code }) => (system.includes('hl7') && asMoment(code)) || []),
  );
  const coded = codes.map(scheduleNamed).find(Boolean) ?? (moments[0] && { moments });
  const spelled = text ? scheduleNamed(text) : undefined;
  const named = coded ?? spelled;
  if (!named) {
    if (!term && !timing.period && !reader.asNeeded) reader.unreadable = true;
    return { ...timing, words: text || undefined };
  }
  const samePeriod = !timing.period || periodDays(timing) === inDays(named.period);
  const merged: Timing = {
    ...timing,
    frequency: timing.frequency ?? (samePeriod ? named.frequency : undefined),
    period: timing.period ?? named.period,
    count: timing.count ?? named.count,
    moments: timing.moments.length ? timing.moments : (named.moments ?? []),
  };
  const sound = agrees(merged, named) && (!spelled || agrees(merged, spelled));
  if (!sound) reader.contradictory = true;
  const saysMore = spelled
    ? !sound && !/^(?:q\w+|\w{2,3})$/i.test(text ?? '')
    : asObject(raw)?.text;
  return saysMore ? { ...merged, words: text } : merged;
}
