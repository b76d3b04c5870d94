/** The documents that FHIR carries as attachments, in a DocumentReference or a Binary. */
import {
  asObject,
  asObjects,
  asText,
  codingsOf,
  containedIn,
  isRecordType,
  parseAddress,
  unpack,
} from '../fhir/index.ts';
import { mapDefined, parseDate, type JsonObject, type Located } from '../model/index.ts';
import { bundleOf } from './building.ts';
import { outdatedBy } from './ccda/history.ts';
import { namesMedicines } from './ccda/words.ts';
import { readContent, type Content } from './content.ts';
import { kindOf } from './sniff.ts';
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

function bytesOf({ data, content }: JsonObject): Uint8Array | undefined {
  try {
    const binary = atob(asText(data ?? content) ?? '');
    return Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
  } catch {
    return undefined;
  }
}

/** Undefined for what is no record, such as a PDF or a note. */
function contentOf(file: string, attachment: JsonObject): Content | undefined {
  const bytes = bytesOf(attachment);
  const kind = bytes && kindOf(bytes);
  if (!bytes || (kind !== 'cda' && kind !== 'json' && kind !== 'xml')) return undefined;
  try {
    return readContent(file, bytes);
  } catch (error) {
    const problem = { ...faultOf(error), line: undefined, file };
    const isNoRecord =
      kind !== 'cda' && !String.fromCharCode(...bytes.subarray(0, 500)).includes('Bundle');
    return isNoRecord ? undefined : { fhir: [], documents: [], problems: [problem] };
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

/** Adds what the attachments hold, and names the documents that could not be read. */
export function withAttachments(content: NamedContent): NamedContent {
  const { name, fhir, documents, problems } = content;
  const all = unpack([{ name, resources: fhir }]).resources;
  const references = all.filter(({ type }) => type === 'DocumentReference');
  const binaries = [...all, ...references.flatMap(containedIn)].filter(
    ({ type }) => type === 'Binary',
  );
  if (!references.length && !binaries.length) return content;

  const binaryAt = new Map(
    binaries.map(({ resource, fullUrl }) => [
      asText(resource.id) ?? parseAddress(fullUrl ?? '').id,
      resource,
    ]),
  );
  const binaryOf = ({ url }: JsonObject): JsonObject | undefined =>
    binaryAt.get(parseAddress(asText(url)?.replace('#', '') ?? '?').id);
  const unclaimed = new Set(binaries.map(({ resource }) => resource));
  const found: Content[] = [];
  const unread: JsonObject[] = [];
  for (const { resource } of references) {
    const holders = attachmentsOf(resource).map((one) => binaryOf(one) ?? one);
    for (const holder of holders) unclaimed.delete(holder);
    const status = asText(resource.status);
    if ([status, asText(resource.docStatus)].includes('entered-in-error')) continue;
    const file = `${name}/${titleOf(resource)}`;
    const read = status === 'superseded' ? [] : mapDefined(holders, (one) => contentOf(file, one));
    if (read.length) found.push(...read);
    else unread.push(resource);
  }
  for (const one of mapDefined([...unclaimed], (binary) => contentOf(`${name}/Binary`, binary)))
    found.push(one);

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
      unread: unread.filter((one) => isEmpty || mayListMedicines(one)).map(titleOf),
    },
  };
}
