/** What one file, or one member of a zip, holds. */
import { isDstu2, isRecordType, outcomeNotices, unpack } from '../fhir/index.ts';
import type { FileProblem } from '../model/index.ts';
import { readDocument, type ClinicalDocument } from './ccda/document.ts';
import { decode } from './decode.ts';
import { withoutDstu2 } from './dstu2/convert.ts';
import { liftEmbedded } from './embedded.ts';
import { parseJson, type Parsed } from './json.ts';
import { rootName } from './sniff.ts';
import { Unreadable } from './unreadable.ts';
import { parseXml } from './xml.ts';

/** A lifetime's medication records take a few megabytes, and a whole chart some tens. */
export const MAX_FILE_BYTES = 200_000_000;

export interface Content {
  /** Resources and Bundles. */
  readonly fhir: readonly unknown[];
  readonly documents: readonly ClinicalDocument[];
  /** The parts that could not be read. */
  readonly problems: readonly FileProblem[];
  /** Set for a zip. */
  readonly archive?: { readonly pdfs: readonly string[] };
}

/** For callers that know a file's size, and so need not load it. */
export function tooLarge(file: string): FileProblem {
  return { file, cause: 'too-large', detail: String(MAX_FILE_BYTES / 1e6) };
}

function parse(text: string): Parsed {
  const first = text.trimStart().charAt(0);
  if (first === '<') return { values: [parseXml(text)], faults: [] };
  if (first === '{' || first === '[') return liftEmbedded(parseJson(text));
  throw new Unreadable({ cause: first ? 'not-fhir' : 'empty' });
}

function requireFhir(values: readonly unknown[]): void {
  const { resources, bundles } = unpack([{ name: '', resources: values }]);
  if (!resources.length && !bundles.length) throw new Unreadable({ cause: 'not-fhir' });
  // It is FHIR, but an empty list made from it would look like an answer.
  const notices =
    !bundles.length && resources.every(({ type }) => type === 'OperationOutcome')
      ? resources.flatMap(outcomeNotices)
      : [];
  const error = notices.find(({ code }) => code === 'incomplete');
  if (error)
    throw new Unreadable({ cause: 'error-response', detail: error.detail ?? 'OperationOutcome' });
  // What still looks like DSTU2 after its conversion is older yet.
  const readable = resources.some((one) => isRecordType(one.type) && !isDstu2(one));
  if (!readable && resources.some(isDstu2)) throw new Unreadable({ cause: 'dstu2' });
}

export function readContent(file: string, bytes: Uint8Array): Content {
  const text = decode(bytes);
  if (text.trimStart().startsWith('<') && rootName(text) === 'ClinicalDocument')
    return { fhir: [], documents: [readDocument(text)], problems: [] };
  const { values, faults } = parse(text);
  const fhir = withoutDstu2(values);
  requireFhir(fhir);
  return { fhir, documents: [], problems: faults.map((fault) => ({ ...fault, file })) };
}
