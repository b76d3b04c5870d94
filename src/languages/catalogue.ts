import type { ListsCatalogue } from '../medications/lists-catalogue.ts';
import type { DosageCatalogue } from '../medications/word/catalogue.ts';
import type { PageCatalogue } from './en.ts';

/** Everything that Medlist says, in one language. */
export interface Catalogue {
  /** The two-letter code, which is also the file's name. */
  readonly language: string;
  /** For `Intl`'s dates, numbers, lists and plurals. */
  readonly locale: string;
  readonly lists: ListsCatalogue;
  readonly dosage: DosageCatalogue;
  readonly page: PageCatalogue;
}
