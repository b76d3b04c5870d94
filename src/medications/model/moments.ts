export const SLOTS = ['morning', 'noon', 'afternoon', 'evening', 'night'] as const;
export type Slot = (typeof SLOTS)[number];

/** The hour at which each slot begins. */
export const SLOT_STARTS: Readonly<Record<Slot, number>> = {
  morning: 4,
  noon: 11,
  afternoon: 14,
  evening: 17,
  night: 21,
};

/** The events of a day, each with its slot. Those without one can fall at any hour. */
export const EVENT_SLOTS = {
  now: undefined,
  waking: 'morning',
  rising: 'morning',
  earlyMorning: 'morning',
  morning: 'morning',
  breakfast: 'morning',
  morningSnack: 'morning',
  breakfastToLunch: 'morning',
  lateMorning: 'morning',
  noon: 'noon',
  lunch: 'noon',
  earlyAfternoon: 'afternoon',
  afternoon: 'afternoon',
  afternoonSnack: 'afternoon',
  lunchToDinner: 'afternoon',
  lateAfternoon: 'afternoon',
  earlyEvening: 'evening',
  evening: 'evening',
  dinner: 'evening',
  dinnerToBed: 'evening',
  lateEvening: 'evening',
  washing: undefined,
  meals: undefined,
  betweenMeals: undefined,
  snack: undefined,
  night: 'night',
  bedtime: 'night',
  sleep: 'night',
} as const satisfies Record<string, Slot | undefined>;

export type DayEvent = keyof typeof EVENT_SLOTS;

export interface Moment {
  readonly event: DayEvent;
  readonly side?: 'before' | 'after' | undefined;
}

export function slotAt(clockTime: string): Slot {
  return SLOTS.findLast((slot) => SLOT_STARTS[slot] <= +clockTime.slice(0, 2)) ?? 'night';
}

/** The viewer's clock at an instant, as `HH:MM`. */
export function clockAt(instant: number): string {
  return new Date(instant).toTimeString().slice(0, 5);
}

/** The evening and the night run into each other. */
export function isLate(slot: Slot | undefined): boolean {
  return slot === 'evening' || slot === 'night';
}

/** A whole part of the day, such as the morning, as against an event in it, such as breakfast. */
export function isDayPart({ event }: Moment): boolean {
  return EVENT_SLOTS[event] === event;
}

const EVENTS = Object.keys(EVENT_SLOTS);
const SIDES = [undefined, 'before', 'after'];

/** Each once, in the order of the day. */
export function inDayOrder(moments: readonly Moment[]): readonly Moment[] {
  if (moments.length < 2) return moments;
  const placeOf = ({ event, side }: Moment): number =>
    EVENTS.indexOf(event) * SIDES.length + SIDES.indexOf(side);
  const byPlace = new Map(moments.map((moment) => [placeOf(moment), moment]));
  return [...byPlace.values()].sort((one, other) => placeOf(one) - placeOf(other));
}
