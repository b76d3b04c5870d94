export type InLane = <T>(task: () => Promise<T>) => Promise<T>;

/** Runs at most so many tasks at a time, in the order in which they came. */
export function lanes(count: number): InLane {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (task) => {
    if (running < count) running++;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}
