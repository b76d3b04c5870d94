/**
 * Entries, dosages and a language in; names and sentences out.
 *
 * @example
 * directionsOf(medicine.regimens[0], catalogue).worded; // ['1 tablet in the morning']
 */
export { wordQuantity } from './amount.ts';
export type { LabelledCatalogue, Labels, MedicationCatalogue } from './catalogue.ts';
export type { Caution } from './cautions.ts';
export { allergyNameOf, allergyRemarksOf, checkNotesOf } from './checks.ts';
export {
  inLanguage,
  learnMoreUrl,
  nameOf,
  noticeText,
  otherNamesOf,
  problemText,
  reasonsOf,
  sourcesOf,
} from './describe.ts';
export type { DosageCatalogue } from './dosage-catalogue.ts';
export {
  findingLinesOf,
  flagLinesOf,
  markOf,
  type FindingLine,
  type FlagLine,
} from './findings.ts';
export type { FindingsCatalogue } from './findings-catalogue.ts';
export { frameOf, headingOf } from './headings.ts';
export type { ListsCatalogue, SupplyCatalogue } from './lists-catalogue.ts';
export { stretchesOf, type Stretch } from './stretches.ts';
export { labelWordsOf, wordSupply } from './supply.ts';
export * from './directions.ts';
export * from './dose.ts';
export { capitalise } from './phrases.ts';
