import type { Batch, BatchResults, Failed } from '../../src/edge/wire.ts';
import { ask, waitIfBusy } from './edge.ts';

/** Browsers open six HTTP/1.1 connections to a host, and the searches need the rest. */
const LANES = 4;
/** Prescribers, visits and the like only add to details, so a long history does not get them all. */
const MAX_DETAIL_READS = 100;

export interface ReadListener {
  onResources(resources: unknown[]): void;
  onFailure(type: string, failed: Failed): void;
}

/** Returns a function that reads the references in batches, each only once, and resolves when they have all ended. */
export function referenceReader(fhirUrl: string, listener: ReadListener): (batches: Batch[]) => Promise<unknown> {
  const asked = new Set<string>();
  const refusedTypes = new Set<string>();
  const waiting: (() => void)[] = [];
  let running = 0;
  let detailReads = 0;

  async function askInLane(url: string, urgent: boolean): Promise<BatchResults | Failed> {
    if (running < LANES) running++;
    else await new Promise<void>((start) => waiting[urgent ? 'unshift' : 'push'](start));
    const answer = await ask<BatchResults>(url);
    const next = waiting.shift();
    if (next) next();
    else running--;
    return answer;
  }

  async function read(batch: Batch, picks: number[], tries: number): Promise<unknown> {
    const { type, handle } = batch;
    const answer = await askInLane(`${fhirUrl}/references?batch=${handle}&pick=${picks}`, type === 'Medication');
    const results = 'failure' in answer ? picks.map(() => answer) : answer.results;
    const failures = results.filter((result) => 'failure' in result);
    const further = readAll('failure' in answer ? [] : answer.batches);
    listener.onResources(results.flatMap((result) => ('resource' in result ? [result.resource] : [])));

    const busy = failures.find(({ failure }) => failure === 'busy');
    const again = busy && (await waitIfBusy(busy, tries));
    for (const failed of failures) if (!again || failed.failure !== 'busy') listener.onFailure(type, failed);
    if (results.every((result) => 'failure' in result && result.failure === 'not-granted')) refusedTypes.add(type);
    if (again) {
      const busyPicks = picks.filter((_, index) => (results[index] as Partial<Failed>).failure === 'busy');
      await read(batch, busyPicks, tries + 1);
    }
    return further;
  }

  function isWanted(type: string, reference: string): boolean {
    if (asked.has(reference)) return false;
    asked.add(reference);
    return type === 'Medication' || (!refusedTypes.has(type) && detailReads++ < MAX_DETAIL_READS);
  }

  function readAll(batches: Batch[]): Promise<unknown> {
    return Promise.all(
      batches.map((batch) => {
        const picks = batch.references.flatMap((reference, index) => (isWanted(batch.type, reference) ? [index] : []));
        return picks.length > 0 && read(batch, picks, 1);
      }),
    );
  }

  return readAll;
}
