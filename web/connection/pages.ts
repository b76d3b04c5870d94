import type { Failed, SearchPage } from '../../src/contract/index.ts';
import { askPatiently } from './edge.ts';

/** Servers may send a few empty or overlapping pages. More of them in a row is a loop. */
const MAX_STALE_PAGES = 5;

export interface SearchEnd {
  /** How many pages arrived. */
  readonly pages: number;
  /** Why there are no more, unless the search is complete. */
  readonly failure?: Failed['failure'];
}

/** Follows one search to its end. `onPage` says whether a page held a record not seen before. */
export async function followPages(
  typeUrl: string,
  query: string,
  onPage: (page: SearchPage) => boolean,
): Promise<SearchEnd> {
  let coming = askPatiently<SearchPage>(typeUrl + query);
  for (let pages = 0, stale = 0; ;) {
    const page = await coming;
    if ('failure' in page) return { pages, failure: page.failure };
    pages++;
    // The next page is on its way before this one is read and drawn.
    const next = stale < MAX_STALE_PAGES && page.next;
    if (next) coming = askPatiently(`${typeUrl}?page=${next}`);
    stale = onPage(page) ? 0 : stale + 1;
    if (!next) return page.next || page.cutShort ? { pages, failure: 'failed' } : { pages };
  }
}
