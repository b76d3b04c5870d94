import { OnDemand } from '../state/on-demand.svelte.ts';

/** Everything that the first list does not need. */
export const LATER_VIEWS = {
  today: new OnDemand(() => import('../today/TodayView.svelte')),
  timeline: new OnDemand(() => import('../timeline/TimelineView.svelte')),
  sheet: new OnDemand(() => import('../sheet/SheetView.svelte')),
  download: new OnDemand(() => import('../download/DownloadView.svelte')),
};

export const entryDetails = new OnDemand(() => import('../details/EntryDetails.svelte'));
export const sheet = new OnDemand(() => import('../sheet/Sheet.svelte'));
