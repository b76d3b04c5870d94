/** `Timing.code`: HL7's abbreviations, and the words in which servers name the same schedules. */
import { periodDays } from '../../dosage/index.ts';
import { asObject, codingsOf } from '../../fhir/index.ts';
import {
  EVENT_SLOTS,
  inDayOrder,
  inDays,
  lookUp,
  type DayEvent,
  type TimeUnit,
  type Timing,
} from '../../model/index.ts';
import { beforeAsNeeded, scheduleNamed, type NamedSchedule } from '../../text/index.ts';
import { asMoment } from './event-codes.ts';
import type { DosageReader } from './reader.ts';
import { readTerm } from './terms.ts';

const onceA = (name: TimeUnit): NamedSchedule => ({
  frequency: { value: 1 },
  period: { value: 1, measure: { name } },
});
const dailyAt = (event: DayEvent): NamedSchedule => ({ ...onceA('d'), moments: [{ event }] });

/** HL7's codes that mean something else as words, or nothing. The rest, such as BID and Q4H, are read as words. */
const HL7_SCHEDULES: Readonly<Record<string, NamedSchedule>> = {
  AM: dailyAt('morning'),
  PM: dailyAt('afternoon'),
  BED: dailyAt('bedtime'),
  WK: onceA('wk'),
  MO: onceA('mo'),
};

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

/** The code restates `repeat`, so it fills in what that leaves out and must agree with the rest. */
export function withCode(timing: Timing, raw: unknown, reader: DosageReader): Timing {
  const codings = codingsOf(raw);
  const codes = codings.map(({ code = '' }) => code);
  const term = readTerm(raw, reader);
  const whole = term?.text;
  const { memory } = reader;
  const text = whole && (memory.recall(beforeAsNeeded, whole) ?? whole);
  const saysNeed = (code: string): boolean => memory.recall(beforeAsNeeded, code) !== undefined;
  if (text !== whole || codes.some(saysNeed)) reader.asNeeded = true;
  const scheduleOf = (name: string): NamedSchedule | undefined =>
    lookUp(HL7_SCHEDULES, name) ?? memory.recall(scheduleNamed, name);
  // A hospital's own "T" or "AS" need not mean what it does in FHIR.
  const moments = inDayOrder(
    codings.flatMap(({ system = 'hl7', code }) => (system.includes('hl7') && asMoment(code)) || []),
  );
  const coded = codes.map(scheduleOf).find(Boolean) ?? (moments[0] && { moments });
  const spelled = text ? scheduleOf(text) : undefined;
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
