/**
 * An open chart in; buttons that save it out. Loaded on demand.
 *
 * @example
 * <DownloadView {open} />
 */
export { default as DownloadView } from './DownloadView.svelte';
