/**
 * A request's cookie in; its live connection, with a fresh token, out.
 *
 * @example
 * const connection = await openConnection(c);
 */
export { isFramed, readCookie, removeCookie, writeCookie } from './cookie.ts';
export type { App, AppContext } from './env.ts';
export type { Launch } from './grant.ts';
export {
  connectionIdFor,
  connectionWith,
  endAllConnections,
  endConnection,
  openConnection,
  statusOf,
  storeOf,
  type OpenConnection,
  type Pass,
} from './open.ts';
export { ConnectionStore, LAUNCH_SECONDS } from './store.ts';
