/**
 * An open chart in; its header, notices and chosen view out.
 *
 * @example
 * <ChartPage {open} />
 */
export { default as ChartPage } from './ChartPage.svelte';
