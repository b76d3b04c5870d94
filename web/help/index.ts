/**
 * The help page. Loaded on demand.
 *
 * @example
 * <Help back="#list" />
 */
export { default as Help } from './Help.svelte';
