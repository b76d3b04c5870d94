/** What one dosage asks of a day. */
import { isScheduled, rhythmOf } from '../dosage/index.ts';
import {
  clockAt,
  isNothing,
  type Amount,
  type Day,
  type Span,
  type UnderstoodDosage,
} from '../model/index.ts';
import { isPlainDose, timesOn } from './counting.ts';
import { allOf, isDosingDay, isInTime } from './days.ts';
import type { DraftDose, PlanKind } from './doses.ts';
import type { Running } from './running.ts';

/** A longer offset may carry a dose out of its event's slot. */
const MAX_OFFSET_MINUTES = 120;
/** More than one every half hour is a drip or a slip. */
const MAX_TIMES_A_DAY = 48;

export type DosagePlan =
  | { readonly state: 'timed'; readonly doses: readonly DraftDose[] }
  | { readonly state: 'untimed'; readonly dosage: UnderstoodDosage; readonly times: Amount }
  | { readonly state: 'as-needed' | 'not-today' }
  | { readonly state: 'ask' | 'unread'; readonly why: PlanKind };

const ask = (why: PlanKind): DosagePlan => ({ state: 'ask', why });
const unread = (why: PlanKind): DosagePlan => ({ state: 'unread', why });

/** A course that starts or ends in the middle of a day leaves open how many of that day's doses it has. */
function cutsDay({ start, end }: Span, day: Day, times: Amount): boolean {
  const [from, to] = [start, end].map((date) =>
    date?.instant !== undefined && date.text === day ? clockAt(date.instant) : undefined,
  );
  const isSingle = times.value === 1 && !times.upTo;
  return Boolean(
    (from && from > '08:00' && !isSingle) || (to && to < '22:00' && !(isSingle && from)),
  );
}

function planUntimed({ dosage, span }: Running, period: Span, day: Day): DosagePlan {
  const times = timesOn(dosage.timing, day);
  if (!times || (times.upTo ?? times).value > MAX_TIMES_A_DAY) return unread('count-open');
  if (!isPlainDose(dosage)) return ask('not-an-amount');
  const isCut = cutsDay(span, day, times) || cutsDay(period, day, times);
  return isCut ? ask('course-unknown') : { state: 'untimed', dosage, times };
}

/** `alone`: its record has no other dosage. */
export function planDosage(running: Running, period: Span, day: Day, alone: boolean): DosagePlan {
  const { dosage, span, answer } = running;
  const { timing, doubt } = dosage;
  if (doubt === 'directions-differ') return ask(doubt);
  // A dose for need has conditions by its nature, and no dose is drawn for it.
  if (dosage.asNeeded) return doubt === 'stop-words' ? ask(doubt) : { state: 'as-needed' };
  if (doubt) return alone && !isScheduled(dosage) ? unread(doubt) : ask(doubt);
  if (!isScheduled(dosage) && !isNothing(dosage)) {
    const isOnlyAdvice =
      !alone && !dosage.dose && !dosage.rate && !timing.length && !timing.frequency;
    return isOnlyAdvice ? { state: 'not-today' } : unread('no-rhythm');
  }
  if (answer === 'unknown') return ask('course-unknown');
  if (isNothing(dosage)) return { state: 'not-today' };

  const { times, fit } = rhythmOf(timing);
  const doses = times.flatMap((time) => (time.slot ? [{ slot: time.slot, time, dosage }] : []));
  // A rhythm that begins after the day's dose was due may have had its first dose that day or the next. And where only
  // the words say "weekly", the record's start is the day of the order, which need not be the patient's day.
  const anchored =
    !dosage.rhythmFromText &&
    doses.every(
      (dose) => !span.start || isInTime(dose, { start: span.start }, span.start.first) === 'yes',
    );
  const due = isDosingDay(timing, anchored ? span.start : undefined, day);
  if (due !== 'yes') return due === 'no' ? { state: 'not-today' } : ask('which-day');
  if (fit !== 'exact') return planUntimed(running, period, day);
  if (!isPlainDose(dosage)) return ask('not-an-amount');
  if ((timing.offset ?? 0) > MAX_OFFSET_MINUTES) return ask('unclear-time');
  const answers = doses.map((dose) =>
    allOf(isInTime(dose, span, day), isInTime(dose, period, day)),
  );
  if (answers.includes('unknown')) return ask('course-unknown');
  return answers.includes('yes')
    ? { state: 'timed', doses: doses.filter((_, index) => answers[index] === 'yes') }
    : { state: 'not-today' };
}
