/** One source for each file that holds records. */
import { asList, asText, isPresent, isRecordType, personName, unpack } from '../fhir/index.ts';
import {
  groupBy,
  parseDate,
  type FileRemark,
  type JsonObject,
  type Located,
  type Source,
} from '../model/index.ts';
import { bundleOf, rewritten } from './building.ts';
import { convertDocuments, type Converted } from './ccda/convert.ts';
import type { Content } from './content.ts';
import { remark } from './remarks.ts';
import { findUnlisted, type Unlisted } from './unlisted.ts';

export interface NamedContent extends Content {
  readonly name: string;
  /** Set where it has attachments. `unread` names those that may list medicines. */
  readonly attached?: { readonly hasRecords: boolean; readonly unread: readonly string[] };
}

const MAX_SHOWN = 40;

/** A birth date is what keeps two people apart, so one that cannot be read must not vanish unremarked. */
function birthDateRemarks(patients: readonly Located[]): FileRemark[] {
  return patients
    .map(({ resource }) => resource.birthDate)
    .filter((date) => isPresent(date) && !parseDate(asText(date)))
    .map((date) => ({
      cause: 'birth-date',
      detail: (asText(date) ?? JSON.stringify(date)).slice(0, MAX_SHOWN),
      incomplete: false,
    }));
}

/** In one zip, or a file with attachments, Patients with the same name and birth date are linked as one person. */
function withPatientsLinked(
  resources: readonly unknown[],
  patients: readonly Located[],
): readonly unknown[] {
  const personOf = (patient: JsonObject): string | undefined => {
    const [name, birthDate] = [personName(patient), asText(patient.birthDate)];
    return name && birthDate && `${name.toLowerCase()} ${birthDate}`;
  };
  const all = patients.map(({ resource }) => resource);
  // A link to an id that two people share could join the wrong ones.
  const unambiguous = [...groupBy(all, ({ id }) => asText(id))].flatMap(([id, same]) =>
    id && new Set(same.map(personOf)).size === 1 ? same.slice(0, 1) : [],
  );
  const anchors = new Map(unambiguous.map((patient) => [personOf(patient), asText(patient.id)]));
  anchors.delete(undefined);
  const anchorOf = (object: JsonObject): string | undefined => {
    const id = object.resourceType === 'Patient' ? anchors.get(personOf(object)) : undefined;
    return id === asText(object.id) ? undefined : id;
  };
  if (!all.some(anchorOf)) return resources;
  const link = (object: JsonObject): JsonObject => {
    const id = anchorOf(object);
    return id
      ? {
          ...object,
          link: [
            ...asList(object.link),
            { other: { reference: `Patient/${id}` }, type: 'seealso' },
          ],
        }
      : object;
  };
  return resources.map((value) => rewritten(value, link));
}

function sourceOf(content: NamedContent, converted: Converted, unlisted: Unlisted): Source {
  const { name, fhir, archive, attached } = content;
  const made = [...converted.resources.values(), ...unlisted.statements];
  const resources = made.length ? [...fhir, bundleOf(made)] : fhir;
  const located = unpack([{ name, resources }]).resources;
  const patients = located.filter(({ type }) => type === 'Patient');
  const isEmpty = !located.some(({ type }) => isRecordType(type));
  const pdfs = isEmpty ? archive?.pdfs.slice(0, MAX_SHOWN).join(', ') : undefined;
  const all: FileRemark[] = [
    ...converted.remarks,
    ...unlisted.remarks,
    ...remark('unread-documents', attached?.unread ?? [], isEmpty),
    ...birthDateRemarks(patients),
    ...remark('only-pdf', pdfs ? [pdfs] : [], true),
  ];
  const remarks = [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
  return {
    name,
    resources:
      archive || attached?.hasRecords ? withPatientsLinked(resources, patients) : resources,
    ...(converted.written && { documentDate: parseDate(converted.written) }),
    ...(remarks.length && { remarks }),
  };
}

export function sourcesOf(contents: readonly NamedContent[]): Source[] {
  const held = contents.filter(({ fhir, documents }) => fhir.length || documents.length);
  const converted = convertDocuments(held.map(({ documents }) => documents));
  const unlisted = findUnlisted(held.map(({ name, fhir }) => ({ name, resources: fhir })));
  return held.map((content, index) =>
    sourceOf(content, converted[index] as Converted, unlisted[index] as Unlisted),
  );
}
