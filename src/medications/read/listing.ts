/** When a record last stood on a provider's list, as the date of a summary shows. */
import { asList, asObjects, asText, type Collection } from '../fhir/index.ts';
import {
  parseDate,
  type JsonObject,
  type Located,
  type MedicationRecord,
  type RecordDate,
} from '../model/index.ts';

const entriesIn = ({ section, entry }: JsonObject): unknown[] => [
  ...asList(entry),
  ...asObjects(section).flatMap(entriesIn),
];

export function withListingDates(
  records: MedicationRecord[],
  collection: Collection,
): MedicationRecord[] {
  const dates = new Map<Located | undefined, RecordDate>();
  for (const summary of collection.keys.keys()) {
    const date = summary.type === 'Composition' && parseDate(asText(summary.resource.date));
    if (!date) continue;
    for (const reference of entriesIn(summary.resource)) {
      const target = collection.resolve(reference, summary);
      if (date.last > (dates.get(target)?.last ?? '')) dates.set(target, date);
    }
  }
  return dates.size ? records.map((one) => ({ ...one, listed: dates.get(one.origin) })) : records;
}
