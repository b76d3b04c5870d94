/**
 * What shows without a live connection: finding a provider, files, a failed launch. Loaded on
 * demand.
 *
 * @example
 * <Front {visit} {onbusy} />
 */
export { default as Front } from './Front.svelte';
