/**
 * The whole page.
 *
 * @example
 * await start(document.getElementById('app'));
 */
export { start } from './start.ts';
