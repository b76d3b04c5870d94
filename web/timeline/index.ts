/**
 * An open chart in; a bar for each medicine out. Loaded on demand.
 *
 * @example
 * <TimelineView {open} />
 */
export { default as TimelineView } from './TimelineView.svelte';
