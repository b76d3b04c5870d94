import type { Failed, SearchPage } from '../../src/contract/index.ts';
import { askPatiently } from './edge.ts';
import { fallsShort, type Counted } from './tally.ts';

/** Servers may send a few pages that only repeat records. More of them in a row is a loop. */
const MAX_REPEATED_PAGES = 5;
/** A server that filters after paging may send many empty pages before the next record. */
const MAX_EMPTY_PAGES = 50;

export interface SearchEnd {
  /** How many pages arrived. */
  readonly pages: number;
  /** Why there are no more, unless the search is complete. */
  readonly failure?: Failed['failure'];
}

/** Follows one search to its end. */
export async function followPages(
  typeUrl: string,
  query: string,
  onPage: (page: SearchPage) => void,
): Promise<SearchEnd> {
  const counted: Counted[] = [];
  const seen = new Set<string>();
  let sinceNews = { repeated: 0, empty: 0 };
  let coming = askPatiently<SearchPage>(typeUrl + query);
  for (;;) {
    const page = await coming;
    if ('failure' in page) return { pages: counted.length, failure: page.failure };
    const { keys, tally } = page;
    counted.push({ keys, tally });
    if (keys.some((key) => !seen.has(key))) sinceNews = { repeated: 0, empty: 0 };
    else sinceNews[keys.length > 0 ? 'repeated' : 'empty']++;
    for (const key of keys) seen.add(key);

    const isLoop = sinceNews.repeated > MAX_REPEATED_PAGES || sinceNews.empty > MAX_EMPTY_PAGES;
    const next = !isLoop && page.next;
    // The next page is on its way before this one is read and drawn.
    if (next) coming = askPatiently(`${typeUrl}?page=${next}`);
    onPage(page);
    if (next) continue;
    const isShort = page.next || page.cutShort || fallsShort(counted);
    return { pages: counted.length, failure: isShort ? 'failed' : undefined };
  }
}
