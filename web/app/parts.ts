import { OnDemand } from '../state/index.ts';

export const front = new OnDemand(async () => (await import('../start/index.ts')).Front);
export const sessionWarning = new OnDemand(
  async () => (await import('./SessionWarning.svelte')).default,
);
export const help = new OnDemand(async () => (await import('../help/index.ts')).Help);
