import type { Failed, SearchPage } from '../../src/contract/index.ts';
import { askForLines, waitIfBusy } from './edge.ts';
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

/** The edge sends several pages in one answer. Where that ends or breaks off, this asks on from the last of them. */
async function* pagesOf(typeUrl: string, query: string): AsyncGenerator<SearchPage | Failed> {
  for (let tries = 1; ; tries++) {
    let failed: Failed | undefined = { failure: 'failed' };
    for await (const line of askForLines<SearchPage>(typeUrl + query)) {
      if ('failure' in line) failed = line;
      else {
        yield line;
        [query, tries, failed] = [`?page=${line.next}`, 1, undefined];
      }
    }
    if (!failed) tries = 0;
    else if (!(await waitIfBusy(failed, tries))) return yield failed;
  }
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
  for await (const page of pagesOf(typeUrl, query)) {
    if ('failure' in page) return { pages: counted.length, failure: page.failure };
    const { keys, tally } = page;
    counted.push({ keys, tally });
    onPage(page);
    if (!page.next && !page.cutShort && !fallsShort(counted)) return { pages: counted.length };

    if (keys.some((key) => !seen.has(key))) sinceNews = { repeated: 0, empty: 0 };
    else sinceNews[keys.length > 0 ? 'repeated' : 'empty']++;
    for (const key of keys) seen.add(key);
    const isLoop = sinceNews.repeated > MAX_REPEATED_PAGES || sinceNews.empty > MAX_EMPTY_PAGES;
    if (!page.next || isLoop) break;
  }
  return { pages: counted.length, failure: 'failed' };
}
