/** The doses of a day that a run of times names. Undefined where they could be counted in two ways. */
import {
  EVENT_SLOTS,
  inDayOrder,
  isDayPart,
  isExact,
  isLate,
  slotAt,
  unique,
  valueIn,
  type Slot,
  type Timing,
} from '../model/index.ts';
import { isDate, isSeparator, partsOfKind, type Part } from './facts.ts';

type Time = Part<'time'>;

/** A range is left to the remarks, which is safe only while it keeps the dose near its event. */
const MAX_OFFSET_HOURS = 2;

export interface Times extends Pick<Timing, 'moments' | 'clockTimes' | 'offset'> {
  /** Times that only say how to take the other doses, such as "with meals" beside "morning and evening". */
  readonly asides: readonly Time[];
}

export function slotOf({ moment, clockTime }: Time): Slot | undefined {
  return clockTime ? slotAt(clockTime) : moment && EVENT_SLOTS[moment.event];
}

/** A part of the day says least, and the clock most. */
function precisionOf({ moment }: Time): number {
  return !moment ? 2 : isDayPart(moment) ? 0 : 1;
}

function separatorsBetween(parts: readonly Part[], one: Part, other: Part): string[] {
  const between = parts.filter(({ start }) => start >= one.end && start < other.start);
  return between.filter(isSeparator).map(({ kind }) => kind);
}

/** "Dinner" takes the "before" of "before breakfast and dinner". A bare clock time needs a time before it. */
function completed(times: readonly Time[]): Time[] | undefined {
  const whole: Time[] = [];
  for (const time of times) {
    const before = whole.at(-1);
    if (time.follows && time.clockTime && !before) return undefined;
    const inherits =
      time.follows && time.moment && before?.moment && time.moment.event !== 'bedtime';
    whole.push(
      inherits
        ? { ...time, moment: { ...time.moment, side: before.moment.side }, offset: before.offset }
        : time,
    );
  }
  return whole;
}

type Relation = 'same' | 'separate' | 'unclear';

interface Listing {
  /** Of all the times. */
  readonly count: number;
  /** An "and" has ended the list before this time. */
  readonly isClosed: boolean;
  /** It says "every day" for itself, as "nightly" does. */
  readonly standsAlone: boolean;
}

function relationOf(
  one: Time,
  other: Time,
  separators: readonly string[],
  { count, isClosed, standsAlone }: Listing,
): Relation {
  const [slot, otherSlot] = [slotOf(one), slotOf(other)];
  const isAlike = precisionOf(one) === precisionOf(other);
  const isAdded = separators.includes('and');
  if (slot === otherSlot && !isAlike) return isAdded ? 'unclear' : 'same';
  if (separators.includes('fullStop')) return 'unclear';
  if (isAdded) return 'separate';

  const isListed = separators.length > 0 && count > 2;
  const areBothLate = isLate(slot) && isLate(otherSlot);
  // "Every evening at bedtime" is one dose, but not in "morning, noon, evening, bedtime".
  if (!isAlike && areBothLate && (!isListed || isClosed)) return other.follows ? 'unclear' : 'same';
  // What follows "morning and evening" may say those times again.
  if (isClosed) return 'unclear';
  if (one.clockTime && other.clockTime) return 'separate';
  // "On waking, before breakfast" is one dose. "Every evening, nightly" may be.
  if (slot === otherSlot) {
    const hasOtherSide =
      one.moment?.event === other.moment?.event && one.moment?.side !== other.moment?.side;
    return hasOtherSide || isListed ? 'unclear' : 'same';
  }
  if (areBothLate) return count > 2 && !standsAlone ? 'separate' : 'unclear';
  const isParted = separators.length > 0 || (other.follows && other.moment?.event === 'bedtime');
  return isAlike || isParted ? 'separate' : 'unclear';
}

/** One time for each dose: the most precise that the words give it. */
function dosesAt(
  placed: readonly Time[],
  parts: readonly Part[],
): { doses: Time[]; spare: Time[] } | undefined {
  const [doses, spare]: [Time[], Time[]] = [[], []];
  for (const [index, time] of placed.entries()) {
    const [before, dose] = [placed[index - 1], doses.at(-1)];
    const relation = before
      ? relationOf(before, time, separatorsBetween(parts, before, time), {
          count: placed.length,
          isClosed: separatorsBetween(parts, placed[0] ?? before, before).includes('and'),
          standsAlone: parts.some(({ kind, start }) => kind === 'rhythm' && start === time.start),
        })
      : 'separate';
    if (relation === 'unclear') return undefined;
    if (relation === 'separate' || !dose) doses.push(time);
    else if (precisionOf(time) <= precisionOf(dose)) spare.push(time);
    else spare.push(...doses.splice(-1, 1, time));
  }
  return { doses, spare };
}

/** "With food and at bedtime" may be more doses than one, and the time after a date may be that of the first dose. */
function hasStrayTime(parts: readonly Part[]): boolean {
  // The "each" of "each night" belongs to its time.
  const told = parts.filter(
    ({ kind, start }, index) =>
      kind !== 'comma' && !(kind === 'rhythm' && parts[index + 1]?.start === start),
  );
  const isFood = (part: Part | undefined): boolean =>
    part?.kind === 'remark' && Boolean(part.ofFood);
  return (
    parts.some((part, index) => isDate(part) && parts[index + 1]?.kind === 'time') ||
    told.some(({ kind }, index) => {
      const [before, after] = [told[index - 1], told[index + 1]];
      const followsTime = told[index - 2]?.kind === 'time';
      return (
        kind === 'and' &&
        ((before?.kind === 'time' && isFood(after)) ||
          (isFood(before) && after?.kind === 'time' && !followsTime))
      );
    })
  );
}

export function timesOf(parts: readonly Part[]): Times | undefined {
  if (hasStrayTime(parts)) return undefined;
  const times = completed(partsOfKind(parts, 'time'));
  const found = times && dosesAt(times.filter(slotOf), parts);
  if (!found) return undefined;
  const { doses, spare } = found;
  const floating = times.filter((time) => !slotOf(time));
  // "With meals and at bedtime" is more doses than the one at bedtime.
  const addsDoses = (meals: Time): boolean =>
    doses.every((dose) => slotOf(dose) === 'night') ||
    doses.some(
      (dose) => dose.start > meals.start && separatorsBetween(parts, meals, dose).includes('and'),
    ) ||
    parts[parts.indexOf(meals) - 1]?.kind === 'and';
  const counted = [...doses, ...floating.filter(addsDoses)];

  const clockTimes = unique(counted.flatMap(({ clockTime }) => clockTime ?? [])).sort();
  const moments = counted.flatMap(({ moment }) => moment ?? []);
  const offsets = unique(
    counted.map(({ offset }) =>
      offset && isExact(offset) ? valueIn(offset, { name: 'min' }) : undefined,
    ),
  );
  // A timing has one offset, and cannot mix the clock with the events of the day.
  if (clockTimes.length && moments.length) return undefined;
  if (
    counted.some(
      ({ offset }) => offset?.upTo && (valueIn(offset.upTo, { name: 'h' }) ?? 0) > MAX_OFFSET_HOURS,
    )
  )
    return undefined;
  const offset = offsets.length === 1 ? offsets[0] : undefined;
  const asides = [
    ...spare.filter((time) => precisionOf(time) === 1),
    ...floating.filter((time) => !counted.includes(time)),
    ...counted.filter((time) => time.offset && offset === undefined),
  ];
  return { moments: inDayOrder(moments), clockTimes, offset, asides };
}
