import type { Input } from './inputs.ts';
import type { ListsJson } from './list-json.ts';
import type { ListFilesOptions } from './options.ts';
import { reportOn } from './report.ts';

/**
 * What `medlist list --json` prints for these files: FHIR, C-CDA, or zips of either. A file that cannot be read
 * becomes a notice. It rejects with an `InputError` if none can be, or if an argument is wrong.
 */
export async function listFiles(
  files: readonly Input[],
  options?: ListFilesOptions,
): Promise<ListsJson> {
  const report = await reportOn(files, options);
  // The details need FHIRPath, which is most of the package. A program that wants no JSON never loads it.
  const { listsJson } = await import('./list-json.ts');
  // Going through text drops undefined members, and leaves the caller no array that our tables share.
  return JSON.parse(JSON.stringify(listsJson(report))) as ListsJson;
}
