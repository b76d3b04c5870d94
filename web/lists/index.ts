/**
 * An open chart in; its lists out.
 *
 * @example
 * <ListsView {open} />
 */
export { default as ListsView } from './ListsView.svelte';
