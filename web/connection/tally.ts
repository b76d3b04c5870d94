import type { SearchPage, Tally } from '../../src/contract/index.ts';

/** How far a server's estimate of its total may be above the truth. */
const ESTIMATE_MARGIN = 0.1;

export type Counted = Pick<SearchPage, 'keys' | 'tally'>;

/** Whether the pages of a search that has ended hold fewer records than the server said it has. */
export function fallsShort(pages: readonly Counted[]): boolean {
  const totals = pages.flatMap(({ tally }) => tally.total ?? []);
  if (totals.length === 0) return false;
  const sum = (field: Exclude<keyof Tally, 'total'>): number =>
    pages.reduce((count, { tally }) => count + tally[field], 0);

  const keys = pages.flatMap((page) => page.keys);
  const distinct = new Set(keys).size;
  // A total that changes from page to page is an estimate, or counts only its page. The lowest claims the least.
  const total = Math.min(...totals);
  const missing = total - distinct - sum('unkeyed');
  if (missing <= 0) return false;
  // A record that came twice has taken the place of another.
  if (distinct < keys.length) return true;

  // Some servers count warnings, or what `_include` brought: at least one page's, and at most every page's.
  const firstIncluded = pages[0]?.tally.included ?? 0;
  const countsWarnings = missing === sum('outcomes');
  const countsIncludes =
    sum('included') > 0 && missing >= firstIncluded && missing <= sum('included') + sum('outcomes');
  // The server paged without a repeat until it ran out of records, close to where it expected to.
  const ranOut = (pages.at(-1)?.keys.length ?? 0) < (pages[0]?.keys.length ?? 0);
  const isEstimate = ranOut && missing <= total * ESTIMATE_MARGIN;
  return !(countsWarnings || countsIncludes || isEstimate);
}
