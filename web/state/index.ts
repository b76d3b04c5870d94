/**
 * What the page knows: its language, clock, route, visit and open chart.
 *
 * @example
 * medicinesIn('active', open.lists);
 */
export { clock } from './clock.svelte.ts';
export { gapsOf, isQuiet, meansMissing } from './notices.ts';
export { OnDemand } from './on-demand.svelte.ts';
export { medicinesIn, OpenChart } from './open-chart.svelte.ts';
export { route, VIEWS, type View } from './route.svelte.ts';
export { listMedicines, loadSubstances } from './substances.ts';
export { Visit, type Ending } from './visit.svelte.ts';
export { words } from './words.svelte.ts';
