import { isLanguage, LANGUAGES, loadCatalogue, type Catalogue } from '../languages/index.ts';
import { CommandError } from './command-error.ts';

/** The catalogue that `--lang` names. */
export function catalogueFor(lang: string): Promise<Catalogue> {
  if (!isLanguage(lang))
    throw new CommandError(`--lang takes one of ${LANGUAGES.join(', ')}, not "${lang}".`);
  return loadCatalogue(lang);
}
