/**
 * A connection's id in; the patient's records, fetched through the edge, out.
 *
 * @example
 * const fetched = await fetchChart(await openConnection(id), onProgress);
 */
export { fetchChart } from './chart.ts';
export type { Connection, Fetched, Part, PartState } from './fetched.ts';
export { fetchProviders, launchUrl } from './providers.ts';
export {
  ConnectionError,
  connectionIdIn,
  endConnection,
  onSignOut,
  openConnection,
  signOut,
  stayConnected,
} from './session.ts';
