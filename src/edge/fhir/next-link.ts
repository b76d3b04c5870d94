import { parseUrl, pathBelow } from '../base/index.ts';

/** Parameters that tie a link to one search. Without one, the base might answer with a page of some other list. */
const SEARCH_MARKS = ['patient', 'subject', '_getpages', 'sessionID'];

interface Search {
  readonly base: string;
  readonly type: string;
  /** Below the base, of the page that holds the link. */
  readonly path: string;
  readonly patientIds: readonly string[];
}

/**
 * Behind a gateway, a server often writes its links with an internal host, or http. That host is never asked: if the
 * link is plainly this search, or a stored page of it, its query is taken to the registered base.
 */
function rebased(url: URL, { base, type }: Search): string | undefined {
  const path = url.pathname.replace(/\/$/, '');
  const isOurs =
    url.origin === new URL(base).origin || SEARCH_MARKS.some((name) => url.searchParams.has(name));
  if (!url.search || !isOurs) return undefined;
  if (path.endsWith(`/${type}`)) return `/${type}`;
  return url.searchParams.has('_getpages') || (path !== '' && base.endsWith(path)) ? '' : undefined;
}

function leavesSearch(below: string, { searchParams }: URL, { type, patientIds }: Search): boolean {
  const [, first = '', second = ''] = below.split('/');
  const inCompartment =
    first === 'Patient' && patientIds.includes(second) && below.endsWith(`/${type}`);
  const otherType = /^[A-Z]/.test(first) && first !== type && !inCompartment;
  const named = [...searchParams].filter(([name]) => /^(patient|subject)(:Patient)?$/.test(name));
  return (
    otherType || named.some(([, value]) => !patientIds.includes(value.replace(/^.*Patient\//, '')))
  );
}

/** Where below the registered base the next page is. Undefined when the link cannot be followed safely. */
export function nextPath(link: string | undefined, search: Search): string | undefined {
  const { base, path } = search;
  // HAPI behind a proxy adds its port again on each page.
  const tidy = link?.trim().replace(/^(https?:\/\/[^/:]+:\d+)(:\d+)+/, '$1');
  const url = parseUrl(tidy, tidy?.startsWith('?') ? base + path : `${base}/`);
  const below = url && (pathBelow(base, url) ?? rebased(url, search));
  if (!url || below === undefined || leavesSearch(below, url, search)) return undefined;
  return below + url.search === path ? undefined : below + url.search;
}
