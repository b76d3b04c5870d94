/**
 * A language code in, everything that Medlist says in that language out.
 *
 * @example
 * const { lists } = await loadCatalogue('de');
 * lists.headings.active; // 'Aktuell'
 */
export type { Catalogue, FirstCatalogue, ViewsCatalogue } from './catalogue.ts';
export { isLanguage, LANGUAGES, loadCatalogue, loadFirstCatalogue, ownNameOf } from './load.ts';
