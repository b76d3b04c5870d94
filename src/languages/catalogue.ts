import type { HelpWords } from './en/help.ts';
import type { Labels, MedicationCatalogue } from '../medications/wording/index.ts';
import type { ConnectionWords } from './en/connection.ts';
import type { PageWords } from './en/page.ts';
import type { StartWords } from './en/start.ts';
import type { ViewsWords } from './en/views.ts';

/** The part of a language that the page downloads before its first list. */
export interface FirstCatalogue extends MedicationCatalogue {
  readonly page: PageWords;
}

export type ViewsCatalogue = ViewsWords &
  ConnectionWords & { readonly start: StartWords; readonly help: HelpWords };

/** Everything that Medlist says, in one language. */
export interface Catalogue extends FirstCatalogue {
  readonly views: ViewsCatalogue;
  readonly labels: Labels;
}

/** One table from a language's files of labels, of which each profile has one. */
export function joinLabels(files: Readonly<Record<string, Labels>>): Labels {
  return Object.fromEntries(Object.values(files).flatMap((labels) => Object.entries(labels)));
}
