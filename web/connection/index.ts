/**
 * A connection's id in; the patient's records, fetched through the edge, out.
 *
 * @example
 * const fetched = await download(id).fetched;
 */
export { fetchChart } from './chart.ts';
export { download, takeHeadStart } from './download.ts';
export type { Connection, Fetched, Part } from './fetched.ts';
export { fetchProviders, launchUrl } from './providers.ts';
export {
  ConnectionError,
  connectionIdIn,
  endConnection,
  onSignOut,
  signOut,
  stayConnected,
} from './session.ts';
