/**
 * The whole page.
 *
 * @example
 * mount(App, { target, props: { visit } });
 */
export { default as App } from './App.svelte';
