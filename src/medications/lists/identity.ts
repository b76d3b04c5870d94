/** What makes a finding the same one after a new fetch. Ids, sources and the order of records play no part. */
import { structureKey } from '../dosage/index.ts';
import {
  comparable,
  inDays,
  isFill,
  rowOf,
  unique,
  type Finding,
  type MedicationRecord,
  type Product,
  type RecordText,
} from '../model/index.ts';

const asSet = (texts: readonly string[]): string[] => unique(texts.map(comparable)).sort();
const textsOf = (names: readonly RecordText[]): string[] => asSet(names.map(({ text }) => text));

function productFacts({ names, codings, ingredients, form, missing }: Product): unknown[] {
  const parts = ingredients.map(({ names, amount, per, strengthText }) =>
    JSON.stringify([textsOf(names), amount, per, strengthText]),
  );
  const codes = codings.map(({ system, code }) => `${system}|${code}`);
  // Only its reference tells one product with no name from another.
  return [textsOf(names), asSet(codes), asSet(parts), form?.text, names.length ? '' : missing];
}

function directionFacts({ dosages, cycle, written, notes }: MedicationRecord): unknown[] {
  const remarks = dosages.flatMap(({ advice, neededFor }) => [
    ...advice.map(({ key, text }) => text ?? key ?? ''),
    ...neededFor,
  ]);
  return [structureKey(dosages), inDays(cycle), asSet(written), asSet(remarks), asSet(notes)];
}

function dateFacts({
  recorded,
  period,
  statusChanged,
  notTakenReport,
}: MedicationRecord): unknown[] {
  // An instant's day depends on the viewer's time zone.
  return [recorded, period.start, period.end, statusChanged, notTakenReport?.date].map(
    (date) => date?.instant ?? date?.text,
  );
}

/** A renewal or a refill only repeats what was there. A second stop, hold or prohibition is news. */
function isRenewable(record: MedicationRecord): boolean {
  return isFill(record) || (record.status === 'active' && !record.doNotPerform && !record.stop);
}

function recordFacts(record: MedicationRecord, dated: boolean): string {
  const { product, status, statusReason, stop, doNotPerform } = record;
  return JSON.stringify([
    productFacts(product),
    directionFacts(record),
    [status, statusReason?.text, stop, doNotPerform],
    dated || !isRenewable(record) ? dateFacts(record) : [],
  ]);
}

/** Equal, within one patient's lists, for findings of one kind on the same facts. It holds the records' words. */
export function identityOf({ kind, records, against = [], facts = [] }: Finding): string {
  const { dated = false } = rowOf(kind);
  const factsOf = (some: readonly MedicationRecord[]): string[] =>
    asSet(some.map((record) => recordFacts(record, dated)));
  return [kind, ...factsOf(records), 'against', ...factsOf(against), ...asSet(facts)].join('\n');
}
