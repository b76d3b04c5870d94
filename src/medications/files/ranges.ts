/**
 * Reading by range, written once for callers that hold a file and for those that must wait for each part of it. A
 * task is a generator that yields the range it needs next, and is resumed with those bytes.
 */
import { Unreadable } from './unreadable.ts';

type Range = readonly [start: number, end: number];

export type RangeTask<T> = Generator<Range, T, Uint8Array>;

/** A zip's small members lie side by side, so one read serves hundreds. */
const WINDOW_BYTES = 1 << 20;

export class Ranges {
  readonly size: number;
  #window: Uint8Array = new Uint8Array();
  #start = 0;

  constructor(size: number) {
    this.size = size;
  }

  /** Fewer bytes than `length` where the file ends first. */
  *read(start: number, length: number): RangeTask<Uint8Array> {
    const end = Math.min(start + length, this.size);
    if (start >= end) return new Uint8Array();
    if (start < this.#start || end > this.#start + this.#window.length) {
      this.#window = yield [start, Math.min(Math.max(end, start + WINDOW_BYTES), this.size)];
      this.#start = start;
    }
    return this.#window.subarray(start - this.#start, end - this.#start);
  }
}

export function finishWith<T>(task: RangeTask<T>, bytes: Uint8Array): T {
  let step = task.next();
  while (!step.done) step = task.next(bytes.subarray(...step.value));
  return step.value;
}

export async function finishBy<T>(
  task: RangeTask<T>,
  slice: (...range: Range) => Promise<Uint8Array>,
): Promise<T> {
  let step = task.next();
  while (!step.done) {
    const bytes = await slice(...step.value).catch((error: unknown) => {
      throw new Unreadable({
        cause: 'cannot-open',
        detail: error instanceof Error ? error.message : String(error),
      });
    });
    step = task.next(bytes);
  }
  return step.value;
}
