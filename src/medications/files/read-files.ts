/** Files as people save them, into sources. One that cannot be read never costs the others. */
import { isDstu2, isRecordType, outcomeNotices, unpack } from '../fhir/index.ts';
import type { FileProblem, Source } from '../model/index.ts';
import { decode } from './decode.ts';
import { parseJson, type Parsed } from './json.ts';
import { faultOf, Unreadable } from './unreadable.ts';
import { parseXml } from './xml.ts';

/** A lifetime's medication records take a few megabytes, and a whole chart some tens. */
export const MAX_FILE_BYTES = 200_000_000;

export interface SavedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ReadFiles {
  readonly sources: Source[];
  readonly problems: FileProblem[];
}

/** For callers that know a file's size, and so need not load it. */
export function tooLarge(file: string): FileProblem {
  return { file, cause: 'too-large', detail: String(MAX_FILE_BYTES / 1e6) };
}

function parse(text: string): Parsed {
  const first = text.trimStart().charAt(0);
  if (first === '<') return { values: [parseXml(text)], faults: [] };
  if (first === '{' || first === '[') return parseJson(text);
  throw new Unreadable({ cause: first ? 'not-fhir' : 'empty' });
}

function requireFhir(source: Source): void {
  const { resources, bundles } = unpack([source]);
  if (!resources.length && !bundles.length) throw new Unreadable({ cause: 'not-fhir' });
  // It is FHIR, but an empty list made from it would look like an answer.
  const notices =
    !bundles.length && resources.every(({ type }) => type === 'OperationOutcome')
      ? resources.flatMap(outcomeNotices)
      : [];
  const error = notices.find(({ code }) => code === 'incomplete');
  if (error)
    throw new Unreadable({ cause: 'error-response', detail: error.detail ?? 'OperationOutcome' });
  const readable = resources.some((one) => isRecordType(one.type) && !isDstu2(one));
  if (!readable && resources.some(isDstu2)) throw new Unreadable({ cause: 'dstu2' });
}

export function readFiles(files: readonly SavedFile[]): ReadFiles {
  const read: ReadFiles = { sources: [], problems: [] };
  for (const { name, bytes } of files) {
    try {
      if (bytes.length > MAX_FILE_BYTES) throw new Unreadable(tooLarge(name));
      const { values, faults } = parse(decode(bytes));
      const source = { name, resources: values };
      requireFhir(source);
      read.sources.push(source);
      for (const fault of faults) read.problems.push({ ...fault, file: name });
    } catch (error) {
      read.problems.push({ ...faultOf(error), file: name });
    }
  }
  return read;
}
