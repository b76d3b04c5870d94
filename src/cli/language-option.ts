import type { Catalogue } from '../languages/catalogue.ts';
import { LANGUAGES, isLanguage, loadCatalogue } from '../languages/index.ts';
import { CommandError } from './command-error.ts';

/** The catalogue that `--lang` names. */
export function catalogueFor(lang: string): Promise<Catalogue> {
  if (!isLanguage(lang)) throw new CommandError(`--lang takes one of ${LANGUAGES.join(', ')}, not "${lang}".`);
  return loadCatalogue(lang);
}
