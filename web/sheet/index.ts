/**
 * An open chart in; the sheet to print, and its preview, out. Loaded on demand.
 *
 * @example
 * <Sheet {open} />
 */
export { default as Sheet } from './Sheet.svelte';
export { default as SheetView } from './SheetView.svelte';
