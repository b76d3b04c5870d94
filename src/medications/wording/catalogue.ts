import type { DosageCatalogue } from './dosage-catalogue.ts';
import type { FindingsCatalogue } from './findings-catalogue.ts';
import type { ListsCatalogue } from './lists-catalogue.ts';

/** What a language must say about medicines. */
export interface MedicationCatalogue {
  /** The two-letter code, which is also its folder's name. */
  readonly language: string;
  /** For `Intl`'s dates, numbers, lists and plurals. */
  readonly locale: string;
  readonly lists: ListsCatalogue;
  readonly findings: FindingsCatalogue;
  readonly dosage: DosageCatalogue;
}

/** The words for the labels that the profiles name. `{0}`, `{1}` and so on stand for values. */
export type Labels = Readonly<Record<string, string>>;

/** With the profiles' labels, which load with the details. */
export interface LabelledCatalogue extends MedicationCatalogue {
  readonly labels: Labels;
}
