/**
 * The package's entry: files or FHIR in, medication lists out. It does no I/O, so it runs in Node and in a browser.
 * The `medlist list` command is built on it.
 *
 * @example
 * const lists = await listFiles([{ name: 'summary.xml', bytes }], { today: '2026-03-10', lang: 'de' });
 * lists.medications.map(({ name }) => name); // ['Ramipril 5 mg tablet']
 */
export * from '../medications/index.ts';
export { LANGUAGES, loadCatalogue, type Catalogue } from '../languages/index.ts';
export type {
  Chart,
  FileProblem,
  MedicationLists,
  Medicine,
  Source,
} from '../medications/model/index.ts';
export { InputError } from './input-error.ts';
export type { FileGroup, Input, InputFile } from './inputs.ts';
export { listFiles } from './list-files.ts';
export type { AllergyJson, ListsJson, MedicineJson, SupplyJson } from './list-json.ts';
export type { ListFilesOptions } from './options.ts';
export { reportOn, type Report } from './report.ts';
