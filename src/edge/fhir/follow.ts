import type { Failed, Query, SearchedType, SearchPage } from '../../contract/index.ts';
import { log } from '../base/index.ts';
import type { OpenConnection } from '../connection/index.ts';
import { receiveAt, receiveFor, type Received } from './search.ts';

/** A page makes at most four subrequests, and the free plan allows a request 50. */
const MAX_PAGES_AT_ONCE = 10;

type Open = () => Promise<OpenConnection | undefined>;
type Answer = Received | Failed;
type Ask = (connection: OpenConnection) => Promise<Answer>;

/** Opening the connection for each page renews its token, and lets a sign-out end the search. Never rejects. */
async function answerTo(ask: Ask, open: Open): Promise<Answer> {
  try {
    const connection = await open();
    const page: Answer = connection ? await ask(connection) : { failure: 'expired' };
    if (!('failure' in page)) return page;
    log({ event: 'page', status: page.failure, iss: connection?.registration.iss });
    return { failure: page.failure, retryAfter: page.retryAfter };
  } catch (error) {
    // Only the name is logged, as a message may quote a record or a token.
    log({ event: 'page', status: 'failed', problem: (error as Error).name });
    return { failure: 'failed' };
  }
}

/**
 * The pages of a search, asked for one ahead of whoever takes them. They may stop at any page that has a `next`, and
 * the browser then asks on from there. A failure is always the last.
 */
export async function* follow(
  open: Open,
  type: SearchedType,
  query: Query,
): AsyncGenerator<SearchPage | Failed> {
  const seen = new Set<string>();
  let coming = answerTo((connection) => receiveFor(connection, type, query), open);
  for (let count = 1; ; count++) {
    const page = await coming;
    if ('failure' in page) {
      // The fault may be that this request has no subrequests left, so a new one gets to try.
      if (count === 1 || page.failure !== 'failed') yield page;
      return;
    }
    // Only the browser, which has seen every page, can tell whether the links go round.
    const mayBeLoop = page.keys.every((key) => seen.has(key));
    const { next } = page;
    if (!next || mayBeLoop || count === MAX_PAGES_AT_ONCE) return yield await page.toPage();
    coming = answerTo((connection) => receiveAt(connection, type, next), open);
    // A request leaves only once the thread is free.
    await new Promise((resolve) => setTimeout(resolve, 0));
    for (const key of page.keys) seen.add(key);
    yield await page.toPage();
  }
}
