/** Everything that the first list does not need. */
import { OnDemand } from './state/on-demand.svelte.ts';

export const LATER_VIEWS = {
  today: new OnDemand(() => import('./today/TodayView.svelte')),
  timeline: new OnDemand(() => import('./timeline/TimelineView.svelte')),
  sheet: new OnDemand(() => import('./sheet/SheetView.svelte')),
  download: new OnDemand(() => import('./download/DownloadView.svelte')),
};

export const entryDetails = new OnDemand(() => import('./details/EntryDetails.svelte'));
export const listSearch = new OnDemand(() => import('./lists/ListSearch.svelte'));
export const sheet = new OnDemand(() => import('./sheet/Sheet.svelte'));
export const sessionWarning = new OnDemand(() => import('./shell/SessionWarning.svelte'));
export const front = new OnDemand(() => import('./start/Front.svelte'));

/** Printing waits for no download, and a warning may be due when the network has gone. */
export function prefetch(): void {
  for (const part of [sheet, sessionWarning, listSearch]) part.load();
}
