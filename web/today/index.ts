/**
 * An open chart in; the doses of a day out. Loaded on demand.
 *
 * @example
 * <TodayView {open} />
 */
export { default as TodayView } from './TodayView.svelte';
