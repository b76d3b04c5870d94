/**
 * Saved files in: FHIR, C-CDA, or zips of them. A source of FHIR for each, and the problems with
 * the rest, out.
 *
 * @example
 * const { sources, problems } = readFiles([{ name: 'export.json', bytes }]);
 */
export {
  MAX_FILE_BYTES,
  openFiles,
  readFiles,
  tooLarge,
  type OnProgress,
  type OpenableFile,
  type ReadFiles,
} from './read-files.ts';
