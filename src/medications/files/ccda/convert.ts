/** The documents of all chosen files as FHIR. They are weighed together, as a portal's zip may have been unpacked. */
import {
  compareText,
  daysBetween,
  groupBy,
  parseDate,
  type FileRemark,
  type JsonObject,
} from '../../model/index.ts';
import type { ClinicalDocument } from './document.ts';
import { settle } from './history.ts';
import type { Activity } from './medications.ts';
import { subjectsOf, type Filed, type Subject } from './people.ts';
import {
  absenceResource,
  allergyResource,
  compositionOf,
  medicationResources,
} from './resources.ts';

/** What one file's documents give. */
export interface Converted {
  /** By id, so that each is there once. */
  readonly resources: Map<unknown, JsonObject>;
  readonly remarks: FileRemark[];
  /** The day on which the newest was made. */
  written?: string | undefined;
}

/** A list that is older than its document by more than this would pass for newer than it is. */
const STALE_DAYS = 30;

function staleRemarks({ list, written, asOf }: ClinicalDocument): FileRemark[] {
  const [from, to] = [parseDate(asOf), parseDate(written)];
  const isStale = list === 'entries' && from && to && daysBetween(from.last, to.first) > STALE_DAYS;
  return isStale ? [{ cause: 'earlier-visit', detail: asOf, incomplete: false }] : [];
}

/** An entry is known again by its id, or by saying the same. */
function marksOf({ role, identifiers, medicine, start, dosages }: Activity): string[] {
  const setting = role === 'visit' || role === 'plan' ? role : 'home';
  return [dosages, ...identifiers].map((mark) =>
    JSON.stringify([setting, medicine.text, start, mark]),
  );
}

/** Adds one provider's documents about one person, which come newest first. */
function addSeries(
  series: readonly Filed[],
  { patient }: Subject,
  files: readonly Converted[],
): void {
  const subject = { reference: `Patient/${patient.id}` };
  /** For each file, the newest rank at which it has each entry. */
  const seen = new Map<string, string>();

  settle(series.map(({ document }) => document)).forEach((document, index) => {
    const { file } = series[index] as Filed;
    const converted = files[file] as Converted;
    const marksIn = (activity: Activity): string[] => marksOf(activity).map((mark) => file + mark);
    const fresh = document.activities.filter((one) =>
      marksIn(one).every((mark) => (seen.get(mark) ?? '') <= document.rank),
    );
    for (const mark of fresh.flatMap(marksIn)) seen.set(mark, document.rank);

    const { list } = document;
    const records = fresh.flatMap((activity) => medicationResources(activity, document, subject));
    const resources = [
      patient,
      ...records,
      ...(records.length ? [compositionOf(records, document, subject)] : []),
      ...(list === 'none' || list === 'no-information'
        ? [absenceResource(list, document, subject)]
        : []),
      ...document.allergies.map((allergy) => allergyResource(allergy, document, subject)),
    ];
    for (const resource of resources) converted.resources.set(resource.id, resource);
    for (const remark of [...document.remarks, ...staleRemarks(document)])
      converted.remarks.push(remark);
    if ((document.written ?? '') > (converted.written ?? '')) converted.written = document.written;
  });
}

/** Takes each file's documents, and gives what each file holds. */
export function convertDocuments(byFile: readonly (readonly ClinicalDocument[])[]): Converted[] {
  const files = byFile.map((): Converted => ({ resources: new Map(), remarks: [] }));
  const newestFirst = byFile
    .flatMap((documents, file) => documents.map((document) => ({ document, file })))
    .sort((one, other) => compareText(other.document.rank, one.document.rank));

  for (const subject of subjectsOf(newestFirst)) {
    const byProvider = groupBy(
      subject.documents,
      ({ document, file }) => document.providerKey ?? file,
    );
    for (const series of byProvider.values()) addSeries(series, subject, files);
    if (subject.documents.some(({ document }) => document.list)) continue;
    for (const { file } of subject.documents)
      files[file]?.remarks.push({ cause: 'no-list', incomplete: true });
  }
  return files;
}
