const MAX_REMEMBERED = 2000;

type Work<T> = (text: string) => T;

/**
 * Years of renewals repeat a few texts, so each is worked out once. A chart has its own memory, so that no word of a
 * patient's outlives the chart.
 */
export class Memory {
  readonly #results = new Map<Work<unknown>, Map<string, unknown>>();

  recall<T>(work: Work<T>, text: string): T {
    const results = this.#results.get(work) ?? new Map<string, unknown>();
    if (results.has(text)) return results.get(text) as T;
    if (results.size >= MAX_REMEMBERED) results.clear();
    const result = work(text);
    this.#results.set(work, results.set(text, result));
    return result;
  }
}
