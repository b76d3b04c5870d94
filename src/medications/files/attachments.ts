/** The documents that FHIR carries as attachments, in a DocumentReference or a Binary. */
import {
  asObject,
  asObjects,
  asText,
  codingsOf,
  Collection,
  isRecordType,
  unpack,
} from '../fhir/index.ts';
import { mapDefined, parseDate, type JsonObject, type Located } from '../model/index.ts';
import { bundleOf } from './building.ts';
import { outdatedBy } from './ccda/history.ts';
import { namesMedicines } from './ccda/words.ts';
import { readContent } from './content.ts';
import { HEAD_BYTES, kindOf } from './sniff.ts';
import type { NamedContent } from './sources.ts';
import { faultOf } from './unreadable.ts';
import { conceptName } from './unlisted.ts';

/** The LOINC codes of documents that list medicines. */
const LISTING_DOCUMENTS = [
  '34133-9', // Summary of care
  '60591-5', // Patient summary
  '18842-5', // Discharge summary
  '18761-7', // Transfer summary
  '57133-1', // Referral note
  '56445-0', // Medication summary
  '10160-0', // History of medication use
  '57833-6', // Prescription
];

/** Enough base64 to tell what a file is, so that no PDF is decoded whole. */
const HEAD_LETTERS = Math.ceil(HEAD_BYTES / 3) * 4;

function decoded(base64: string): string {
  try {
    return atob(base64);
  } catch {
    return '';
  }
}

const bytesOf = (binary: string): Uint8Array =>
  Uint8Array.from(binary, (letter) => letter.charCodeAt(0));

/** Undefined for what is no record, such as a PDF or a note. STU3's Binary has `content` for `data`. */
function contentOf(name: string, { data, content }: JsonObject): NamedContent | undefined {
  const base64 = asText(data ?? content)?.replace(/\s/g, '') ?? '';
  const head = decoded(base64.slice(0, HEAD_LETTERS));
  const kind = kindOf(bytesOf(head));
  const isFhir = kind === 'json' ? head.includes('"resourceType"') : head.includes('hl7.org/fhir');
  if (kind !== 'cda' && !(isFhir && (kind === 'json' || kind === 'xml'))) return undefined;
  try {
    return withAttachments({ name, ...readContent(name, bytesOf(decoded(base64))) });
  } catch (error) {
    const problem = { ...faultOf(error), line: undefined, file: name };
    return { name, fhir: [], documents: [], problems: [problem] };
  }
}

function attachmentsOf({ content }: JsonObject): JsonObject[] {
  return mapDefined(asObjects(content), ({ attachment }) => asObject(attachment));
}

function titleOf(reference: JsonObject): string {
  const [attachment] = attachmentsOf(reference);
  return (
    asText(reference.description ?? attachment?.title) ??
    conceptName(reference.type) ??
    `DocumentReference/${asText(reference.id) ?? ''}`
  );
}

function mayListMedicines(reference: JsonObject): boolean {
  return (
    codingsOf(reference.type).some(({ code = '' }) => LISTING_DOCUMENTS.includes(code)) ||
    namesMedicines(titleOf(reference)) ||
    attachmentsOf(reference).some(({ contentType }) => asText(contentType)?.includes('xml'))
  );
}

function newestDay(records: readonly Located[]): string | undefined {
  return mapDefined(records, ({ resource }) =>
    parseDate(asText(resource.authoredOn ?? resource.dateAsserted)),
  )
    .map(({ first }) => first)
    .sort()
    .at(-1);
}

interface Attached {
  readonly found: readonly NamedContent[];
  /** The DocumentReferences of which nothing could be read. */
  readonly unread: readonly JsonObject[];
}

function readAttachments(name: string, all: readonly Located[]): Attached {
  const collection = new Collection(all);
  const ofType = (wanted: string): Located[] =>
    [...collection.keys.keys()].filter(({ type }) => type === wanted);
  const unclaimed = new Set(ofType('Binary').map(({ resource }) => resource));
  const found: NamedContent[] = [];
  const unread: JsonObject[] = [];
  for (const reference of ofType('DocumentReference')) {
    const { resource } = reference;
    const holders = attachmentsOf(resource).map((one) =>
      one.data ? one : (collection.resolve(one.url, reference)?.resource ?? one),
    );
    for (const holder of holders) unclaimed.delete(holder);
    const status = asText(resource.status);
    if ([status, asText(resource.docStatus)].includes('entered-in-error')) continue;
    const file = `${name}/${titleOf(resource)}`;
    const read = status === 'superseded' ? [] : mapDefined(holders, (one) => contentOf(file, one));
    if (read.length) found.push(...read);
    else unread.push(resource);
  }
  const alone = mapDefined([...unclaimed], (binary) => contentOf(`${name}/Binary`, binary));
  return { found: [...found, ...alone], unread };
}

/** Adds what the attachments hold, and names the documents that could not be read. */
export function withAttachments(content: NamedContent): NamedContent {
  const { name, fhir, documents, problems } = content;
  const all = unpack([{ name, resources: fhir }]).resources;
  if (!all.some(({ type }) => type === 'DocumentReference' || type === 'Binary')) return content;
  const { found, unread } = readAttachments(name, all);
  const records = all.filter(({ type }) => isRecordType(type));
  const newest = newestDay(records);
  const isEmpty = !records.length && !documents.length && !found.length;
  return {
    ...content,
    fhir: [...fhir, ...found.flatMap((one) => (one.fhir.length ? [bundleOf(one.fhir)] : []))],
    documents: [
      ...documents,
      ...found.flatMap((one) => one.documents).map((document) => outdatedBy(newest, document)),
    ],
    problems: [...problems, ...found.flatMap((one) => one.problems)],
    attached: {
      hasRecords: found.length > 0,
      unread: [
        ...unread.filter((one) => isEmpty || mayListMedicines(one)).map(titleOf),
        ...found.flatMap(({ attached }) => attached?.unread ?? []),
      ],
    },
  };
}
