/**
 * What the page knows: its language, clock, route, visit and open chart.
 *
 * @example
 * medicinesIn('active', open.lists);
 */
export { addressOf, listBeingAddedTo, MAX_CONNECTIONS } from './address.ts';
export { clock } from './clock.svelte.ts';
export type { Ending, ListSource, Loaded } from './loaded.ts';
export { isQuiet, meansMissing } from './notices.ts';
export { OnDemand } from './on-demand.svelte.ts';
export { medicinesIn, OpenChart } from './open-chart.svelte.ts';
export { route, VIEWS, type View } from './route.svelte.ts';
export { Visit, type Refusal } from './visit.svelte.ts';
export { words } from './words.svelte.ts';
