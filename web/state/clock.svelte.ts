import { localDay, type Day } from '../../src/medications/model/index.ts';

const TICK_MS = 5000;

/** A page left open overnight, or on a phone that slept, must not show yesterday's doses. */
class Clock {
  now = $state.raw(Date.now());
  readonly today: Day = $derived(localDay(new Date(this.now)));

  constructor() {
    const tick = (): number => (this.now = Date.now());
    setInterval(tick, TICK_MS);
    document.addEventListener('visibilitychange', tick);
  }
}

export const clock = new Clock();
