import type { Batch, BatchResults, Failed } from '../../src/contract/index.ts';
import { ask, waitIfBusy } from './edge.ts';
import { lanes } from './lanes.ts';

/** What says which medicine a record is about. Prescribers, visits and the like only add to details. */
const PRODUCT_TYPES = ['Medication', 'Substance'];
/** Each kind has lanes of its own, so that slow details never keep a product waiting. */
const PRODUCT_LANES = 4;
const DETAIL_LANES = 3;
/** A long history does not get all its details. */
const MAX_DETAIL_READS = 100;
/** How long a list that is otherwise whole waits for all of its details together. */
const DETAILS_DEADLINE_MS = 2000;
/** When a whole batch of at least this many times out or lacks a scope, the rest of its type would too. */
const HOPELESS_READS = 5;

export interface ReadListener {
  onResources(resources: unknown[]): void;
  onFailure(reference: string, failed: Failed): void;
}

const isProduct = ({ type }: Batch): boolean => PRODUCT_TYPES.includes(type);

const isHopeless = (result: object): result is Failed =>
  'failure' in result && (result.failure === 'timeout' || result.failure === 'not-granted');

/** Also waits for what is added meanwhile. */
async function allOf(reads: readonly Promise<void>[]): Promise<void> {
  for (const read of reads) await read;
}

/** Reads the references of one connection's records in batches, each only once. */
export class ReferenceReader {
  readonly #fhirUrl: string;
  readonly #listener: ReadListener;
  readonly #asked = new Set<string>();
  readonly #givenUp = new Map<string, Failed | undefined>();
  readonly #products = { inLane: lanes(PRODUCT_LANES), reads: [] as Promise<void>[] };
  readonly #details = { inLane: lanes(DETAIL_LANES), reads: [] as Promise<void>[] };
  readonly #deadline = new AbortController();
  #detailCount = 0;

  constructor(fhirUrl: string, listener: ReadListener) {
    this.#fhirUrl = fhirUrl;
    this.#listener = listener;
  }

  /** Resolves when the products that are new among them have been read, or have failed. */
  add(batches: readonly Batch[]): Promise<void> {
    const earlier = this.#products.reads.length;
    for (const batch of batches) {
      const picks = batch.references.flatMap((reference, index) =>
        this.#isWanted(batch, reference) ? [index] : [],
      );
      const { reads } = isProduct(batch) ? this.#products : this.#details;
      if (picks.length > 0) reads.push(this.#read(batch, picks, 1));
    }
    return allOf(this.#products.reads.slice(earlier));
  }

  /** Called after the last page. Waits for every product, and for details until their deadline. */
  async finish(): Promise<void> {
    await allOf(this.#products.reads);
    const timer = setTimeout(() => this.#deadline.abort(), DETAILS_DEADLINE_MS);
    await allOf(this.#details.reads);
    clearTimeout(timer);
  }

  #isWanted(batch: Batch, reference: string): boolean {
    if (this.#asked.has(reference)) return false;
    this.#asked.add(reference);
    return isProduct(batch) || this.#detailCount++ < MAX_DETAIL_READS;
  }

  async #ask(batch: Batch, picks: number[]): Promise<BatchResults> {
    const url = `${this.#fhirUrl}/references?batch=${batch.handle}&pick=${picks}`;
    const signal = isProduct(batch) ? undefined : this.#deadline.signal;
    const answer = this.#givenUp.get(batch.type) ?? (await ask<BatchResults>(url, signal));
    const { results, batches } =
      'failure' in answer ? { results: picks.map(() => answer), batches: [] } : answer;
    if (results.length >= HOPELESS_READS && results.every(isHopeless))
      this.#givenUp.set(batch.type, results[0]);
    return { results, batches };
  }

  async #read(batch: Batch, picks: number[], tries: number): Promise<void> {
    const { inLane } = isProduct(batch) ? this.#products : this.#details;
    const { results, batches } = await inLane(() => this.#ask(batch, picks));
    void this.add(batches);
    this.#listener.onResources(
      results.flatMap((result) => ('resource' in result ? [result.resource] : [])),
    );

    const failures = picks.flatMap((pick, index) => {
      const result = results[index];
      return result && 'failure' in result ? [{ pick, ...result }] : [];
    });
    const busy = failures.filter(({ failure }) => failure === 'busy');
    const again = busy[0] && isProduct(batch) && (await waitIfBusy(busy[0], tries));
    for (const failed of failures) {
      if (again && busy.includes(failed)) continue;
      this.#listener.onFailure(batch.references[failed.pick] ?? '', failed);
    }
    if (again)
      await this.#read(
        batch,
        busy.map(({ pick }) => pick),
        tries + 1,
      );
  }
}
