import type { Batch, BatchResults, Failed } from '../../src/contract/index.ts';
import { ask, waitIfBusy } from './edge.ts';

/** Browsers open six HTTP/1.1 connections to a host, and the searches need the rest. */
const LANES = 4;
/** Prescribers, visits and the like only add to details, so a long history does not get them all. */
const MAX_DETAIL_READS = 100;
/** When a whole batch of at least this many times out or lacks a scope, the rest of its type would too. */
const HOPELESS_READS = 5;

export interface ReadListener {
  onResources(resources: unknown[]): void;
  onFailure(type: string, failed: Failed): void;
}

const isHopeless = (result: object): result is Failed =>
  'failure' in result && (result.failure === 'timeout' || result.failure === 'not-granted');

/** Returns a function that reads the references in batches, each only once, and resolves when they have all ended. */
export function referenceReader(
  fhirUrl: string,
  listener: ReadListener,
): (batches: Batch[]) => Promise<unknown> {
  const asked = new Set<string>();
  const givenUp = new Map<string, Failed | undefined>();
  const waiting: (() => void)[] = [];
  let running = 0;
  let detailReads = 0;

  async function askInLane({ type, handle }: Batch, picks: number[]): Promise<BatchResults> {
    if (running < LANES) running++;
    else
      await new Promise<void>((start) =>
        waiting[type === 'Medication' ? 'unshift' : 'push'](start),
      );
    const answer =
      givenUp.get(type) ??
      (await ask<BatchResults>(`${fhirUrl}/references?batch=${handle}&pick=${picks}`));
    const { results, batches } =
      'failure' in answer ? { results: picks.map(() => answer), batches: [] } : answer;
    if (results.length >= HOPELESS_READS && results.every(isHopeless))
      givenUp.set(type, results[0]);
    const next = waiting.shift();
    if (next) next();
    else running--;
    return { results, batches };
  }

  async function read(batch: Batch, picks: number[], tries: number): Promise<unknown> {
    const { results, batches } = await askInLane(batch, picks);
    const further = readAll(batches);
    listener.onResources(
      results.flatMap((result) => ('resource' in result ? [result.resource] : [])),
    );

    const failures = results.filter((result) => 'failure' in result);
    const busy = failures.find(({ failure }) => failure === 'busy');
    const again = busy && batch.type === 'Medication' && (await waitIfBusy(busy, tries));
    for (const failed of failures)
      if (!again || failed.failure !== 'busy') listener.onFailure(batch.type, failed);
    if (again) {
      const busyPicks = picks.filter(
        (_, index) => (results[index] as Partial<Failed>).failure === 'busy',
      );
      await read(batch, busyPicks, tries + 1);
    }
    return further;
  }

  function isWanted(type: string, reference: string): boolean {
    if (asked.has(reference)) return false;
    asked.add(reference);
    return type === 'Medication' || detailReads++ < MAX_DETAIL_READS;
  }

  function readAll(batches: Batch[]): Promise<unknown> {
    return Promise.all(
      batches.map((batch) => {
        const picks = batch.references.flatMap((reference, index) =>
          isWanted(batch.type, reference) ? [index] : [],
        );
        return picks.length > 0 && read(batch, picks, 1);
      }),
    );
  }

  return readAll;
}
