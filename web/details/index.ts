/**
 * A medicine in; the inside of its opened entry out. Loaded on demand.
 *
 * @example
 * <EntryDetails {chart} {medicine} />
 */
export { default as EntryDetails } from './EntryDetails.svelte';
export { default as LateDetails } from './LateDetails.svelte';
