import type { Query, SearchedType } from '../../contract/index.ts';
import {
  connectionWith,
  ConnectionStore,
  storeOf,
  type AppContext,
  type Pass,
} from '../connection/index.ts';
import { follow } from '../fhir/index.ts';

/** How long a search that has begun waits for the browser to ask for it. */
const HEAD_START_MS = 10_000;
/** A search pauses once so much of it waits in memory. */
const WAITING_BYTES = 512 * 1024;
/** Not NDJSON's own type, which Cloudflare would not compress. */
const JSON_LINES = 'text/plain; charset=utf-8';

type Lines = ReadableStream<Uint8Array>;

interface Begun {
  /** A double click can sign in twice, each time with a new key. */
  readonly key: string;
  readonly lines: Lines;
  readonly timer: number;
}

/** A stream of bytes, as no other kind can leave a Durable Object. It starts to fill at once. */
function asLines(values: AsyncIterator<object>): Lines {
  const encoder = new TextEncoder();
  const source: UnderlyingByteSource = {
    type: 'bytes',
    async pull(controller) {
      const { done, value } = await values.next();
      if (!done) return controller.enqueue(encoder.encode(`${JSON.stringify(value)}\n`));
      controller.close();
      controller.byobRequest?.respond(0);
    },
  };
  return new ReadableStream(source, { highWaterMark: WAITING_BYTES });
}

/**
 * The Durable Object as it is deployed. Searches run here, because it has 30 seconds of CPU for a request where the
 * free plan gives a Worker 10 ms. Records only pass through: none is stored.
 */
export class PagingStore extends ConnectionStore {
  readonly #begun = new Map<SearchedType, Begun>();

  /** For a browser that is about to ask. A preload would not do: WebKit asks a second time. */
  beginSearches(pass: Pass, types: readonly SearchedType[]): void {
    for (const type of types) {
      this.#takeBegun(type);
      const timer = setTimeout(() => this.#takeBegun(type), HEAD_START_MS);
      this.#begun.set(type, { key: pass.key, lines: this.#begin(pass, type, {}), timer });
    }
  }

  pages(pass: Pass, type: SearchedType, query: Query): Lines {
    const begun = Object.keys(query).length === 0 ? this.#takeBegun(type) : undefined;
    return begun?.key === pass.key ? begun.lines : this.#begin(pass, type, query);
  }

  #begin(pass: Pass, type: SearchedType, query: Query): Lines {
    const access = this.access.bind(this);
    return asLines(follow(() => connectionWith(access, pass, this.env), type, query));
  }

  #takeBegun(type: SearchedType): Begun | undefined {
    const begun = this.#begun.get(type);
    if (begun) clearTimeout(begun.timer);
    this.#begun.delete(type);
    return begun;
  }
}

const pagingStoreOf = (c: AppContext, id: string): DurableObjectStub<PagingStore> =>
  storeOf(c, id) as DurableObjectStub<PagingStore>;

export function beginSearches(
  c: AppContext,
  { id, key }: Pass,
  types: readonly SearchedType[],
): void {
  c.executionCtx.waitUntil(pagingStoreOf(c, id).beginSearches({ id, key }, types));
}

/** Answers with the pages of a search, one on each line. */
export async function streamPages(
  c: AppContext,
  { id, key }: Pass,
  type: SearchedType,
  query: Query,
): Promise<Response> {
  // Hono's query has no prototype, and so cannot be sent as it is.
  const lines = await pagingStoreOf(c, id).pages({ id, key }, type, { ...query });
  return c.body(lines, 200, { 'Content-Type': JSON_LINES });
}
