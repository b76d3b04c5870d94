/**
 * The Worker's handlers: a request in, a response out.
 *
 * @example
 * app.get('/launch', limitLaunches, launch);
 */
export { callback } from './callback.ts';
export { connections } from './connections.ts';
export { securityHeaders } from './headers.ts';
export { launch, limitLaunches } from './launch.ts';
export { outcome } from './outcome.ts';
export { connectionPage, problemPage } from './pages.ts';
export { PagingStore } from './paging-store.ts';
