/** The views that the first list does not need. */
import { OnDemand } from '../state/index.ts';

export const LATER_VIEWS = {
  today: new OnDemand(async () => (await import('../today/index.ts')).TodayView),
  timeline: new OnDemand(async () => (await import('../timeline/index.ts')).TimelineView),
  sheet: new OnDemand(async () => (await import('../sheet/index.ts')).SheetView),
  download: new OnDemand(async () => (await import('../download/index.ts')).DownloadView),
};

export const sheet = new OnDemand(async () => (await import('../sheet/index.ts')).Sheet);
