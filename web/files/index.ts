/**
 * Files that the reader chose in; their sources out. They are read in a worker, so the page stays
 * alive.
 *
 * @example
 * const { sources, problems } = await readChosenFiles(files, (done, total) => show(done / total));
 */
export { readChosenFiles } from './chosen.ts';
