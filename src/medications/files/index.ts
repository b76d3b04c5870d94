/**
 * The bytes of saved files in; FHIR sources, and the problems with the rest, out.
 *
 * @example
 * const { sources, problems } = readFiles([{ name: 'export.json', bytes }]);
 */
export {
  MAX_FILE_BYTES,
  readFiles,
  tooLarge,
  type ReadFiles,
  type SavedFile,
} from './read-files.ts';
