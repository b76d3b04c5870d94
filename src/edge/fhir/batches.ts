import type { Batch, BatchResults, Failed, Query } from '../../contract/index.ts';
import { seal, unseal, type Json } from '../base/index.ts';
import type { OpenConnection } from '../connection/index.ts';
import { getById } from './get.ts';
import { isAboutAnother, missingReferences } from './references.ts';

/** A read makes at most four subrequests (a redirect, before and after a refresh), and the free plan allows 50. */
const BATCH_SIZE = 10;
/** So that a whole batch fits in the Worker's memory. */
const MAX_READ_BYTES = 2 * 1024 * 1024;
/** The list does not wait long for what only adds to details. */
const DETAIL_TIMEOUT_SECONDS = 4;

interface BatchHandle {
  readonly type: string;
  readonly ids: readonly string[];
  readonly patientIds: readonly string[];
}

/** The only way to a read by id: the edge has seen the reference in this patient's own records. */
export function batchesFor(
  { base, access }: OpenConnection,
  resources: readonly Json[],
  patientIds: readonly string[],
): Promise<Batch[]> {
  const handles: BatchHandle[] = [];
  for (const [type, missing] of missingReferences(resources, base)) {
    const ids = [...missing];
    while (ids.length > 0) handles.push({ type, ids: ids.splice(0, BATCH_SIZE), patientIds });
  }
  handles.sort(
    (one, other) => Number(other.type === 'Medication') - Number(one.type === 'Medication'),
  );
  return Promise.all(
    handles.map(async (handle) => ({
      type: handle.type,
      references: handle.ids.map((id) => `${handle.type}/${id}`),
      handle: await seal(access.handleKey, 'batch', handle),
    })),
  );
}

/** `pick` lists the places in the batch that the page has not read yet. */
export async function readBatch(
  connection: OpenConnection,
  { batch = '', pick = '' }: Query,
): Promise<BatchResults | Failed> {
  const handle = await unseal<BatchHandle>(connection.access.handleKey, 'batch', batch);
  const picks = pick.split(',');
  const ids = handle?.ids.filter((_, index) => picks.includes(String(index)));
  if (!handle || ids?.length !== picks.length) return { failure: 'not-allowed' };

  const { type, patientIds } = handle;
  const timeoutSeconds = type === 'Medication' ? undefined : DETAIL_TIMEOUT_SECONDS;
  const results = await Promise.all(
    ids.map(async (id): Promise<{ resource: Json } | Failed> => {
      const got = await getById(connection, type, id, { timeoutSeconds, maxBytes: MAX_READ_BYTES });
      if ('failure' in got) return { failure: got.failure, retryAfter: got.retryAfter };
      return isAboutAnother(got.resource, patientIds) ? { failure: 'denied' } : got;
    }),
  );
  const resources = results.flatMap((result) => ('resource' in result ? [result.resource] : []));
  return { results, batches: await batchesFor(connection, resources, patientIds) };
}
