import type { Failed, Query, SearchedType, SearchPage } from '../../contract/index.ts';
import { log } from '../base/index.ts';
import type { OpenConnection } from '../connection/index.ts';
import { search } from './search.ts';

/** A page makes at most four subrequests, and the free plan allows a request 50. */
const MAX_PAGES_AT_ONCE = 10;

type Open = () => Promise<OpenConnection | undefined>;
type Answer = SearchPage | Failed;

export type Pages = AsyncGenerator<Answer>;

/** Opening the connection for each page renews its token, and lets a sign-out end the search. Never rejects. */
async function pageOf(open: Open, type: SearchedType, query: Query): Promise<Answer> {
  try {
    const connection = await open();
    const page: Answer = connection
      ? await search(connection, type, query)
      : { failure: 'expired' };
    if (!('failure' in page)) return page;
    log({ event: 'page', status: page.failure, iss: connection?.registration.iss });
    return { failure: page.failure, retryAfter: page.retryAfter };
  } catch (error) {
    // Only the name is logged, as a message may quote a record or a token.
    log({ event: 'page', status: 'failed', problem: (error as Error).name });
    return { failure: 'failed' };
  }
}

async function* pagesFrom(first: Promise<Answer>, ask: (query: Query) => Promise<Answer>): Pages {
  const seen = new Set<string>();
  let coming = first;
  for (let count = 1; ; count++) {
    const page = await coming;
    if ('failure' in page) {
      // The fault may be that this request has no subrequests left, so a new one gets to try.
      if (count === 1 || page.failure !== 'failed') yield page;
      return;
    }
    // Only the browser, which has seen every page, can tell whether the links go round.
    const mayBeLoop = page.keys.every((key) => seen.has(key));
    if (!page.next || mayBeLoop || count === MAX_PAGES_AT_ONCE) return yield page;
    coming = ask({ page: page.next });
    for (const key of page.keys) seen.add(key);
    yield page;
  }
}

/**
 * The pages of a search, asked for one ahead of whoever takes them. They may stop at any page that has a `next`, and
 * the browser then asks on from there. A failure is always the last.
 */
export function follow(open: Open, type: SearchedType, query: Query): Pages {
  const ask = (asked: Query): Promise<Answer> => pageOf(open, type, asked);
  return pagesFrom(ask(query), ask);
}
