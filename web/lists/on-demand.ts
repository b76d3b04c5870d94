import { OnDemand } from '../state/index.ts';

export const entryDetails = new OnDemand(
  async () => (await import('../details/index.ts')).EntryDetails,
);
export const listSearch = new OnDemand(async () => (await import('./ListSearch.svelte')).default);
