/** Changes that the records give a day for. An order's own date is not a start, and a renewal is not a change. */
import { regimensOf } from '../lists/index.ts';
import {
  compareText,
  comparable,
  daysBetween,
  groupBy,
  type Day,
  type MedicationRecord,
  type Medicine,
  type RecordDate,
  type Why,
} from '../model/index.ts';

export interface Change {
  readonly kind: 'started' | 'stopped' | 'changed';
  /** The first day of what is new, or the last day of what stopped. */
  readonly date: RecordDate;
  readonly medicine: Medicine;
  /** For `changed`, what it was and what it is. */
  readonly before?: MedicationRecord;
  readonly after?: MedicationRecord;
}

/** How far before and after today changes are listed. */
const WINDOW_DAYS = 30;
/** A new dose that starts this close to the end of another takes its place. */
const HANDOVER_DAYS = 7;
const ENDINGS: readonly Why[] = ['stopped', 'completed', 'ended-by-date', 'superseded'];

const exact = (date: RecordDate | undefined): RecordDate | undefined =>
  date?.text.length === 10 ? date : undefined;

/** Medicines that are in doubt, only proposed or given by a clinic are left out of the changes. */
function isSettled({ list, why, flags }: Medicine): boolean {
  if (flags.includes('given-by-clinic') || flags.includes('filled-only')) return false;
  return list === 'historical'
    ? ENDINGS.includes(why)
    : list === 'active' || why === 'starts-later';
}

function endOf({ list, period, lead }: Medicine): RecordDate | undefined {
  return exact(period.end ?? (list === 'historical' ? lead.statusChanged : undefined));
}

function bySubstances(medicines: readonly Medicine[]): Medicine[][] {
  const keyOf = ({ substances, lead, key }: Medicine): string =>
    substances.join() || comparable(lead.product.names[0]?.text ?? key);
  return [...groupBy(medicines.filter(isSettled), keyOf).values()];
}

/** Maps an entry that ends to the entry, with the same substances, that starts in its place. */
export function successionsOf(medicines: readonly Medicine[]): Map<Medicine, Medicine> {
  const successors = new Map<Medicine, Medicine>();
  for (const related of bySubstances(medicines)) {
    const starting = related.filter(
      ({ list, period }) => list !== 'historical' && exact(period.start),
    );
    for (const medicine of related) {
      const end = endOf(medicine);
      const follows = ({ period: { start } }: Medicine): boolean => {
        const gap = end && start ? daysBetween(end.last, start.first) : NaN;
        return gap >= 0 && gap <= HANDOVER_DAYS;
      };
      const next = starting.find((other) => other !== medicine && follows(other));
      if (next) successors.set(medicine, next);
    }
  }
  return successors;
}

function differ(one: MedicationRecord, other: MedicationRecord): boolean {
  const [name, otherName] = [one, other].map(({ product }) =>
    product.strengths.map(({ amount }) => amount.value).join(),
  );
  return name !== otherName || regimensOf([one, other]).length > 1;
}

function beginningOf(
  medicine: Medicine,
  replaced: Medicine | undefined,
  related: readonly Medicine[],
): Change | undefined {
  const { list, period, history, deciding, regimens, lead } = medicine;
  const date = exact(period.start);
  if (!date || list === 'historical') return undefined;
  const after = regimens[0]?.[0] ?? lead;
  const earlier = history.filter(
    ({ record, why }) =>
      !deciding.includes(record) && ENDINGS.includes(why) && !record.givenByClinic,
  );
  const current =
    list === 'planned'
      ? related.find((other) => other.list === 'active' && !other.period.end)
      : undefined;
  const before = replaced ? (replaced.regimens[0]?.[0] ?? replaced.lead) : earlier[0]?.record;
  const pause = before?.period.end ? daysBetween(before.period.end.last, date.first) : 0;
  if (before && pause <= WINDOW_DAYS)
    return differ(before, after) ? { kind: 'changed', date, medicine, before, after } : undefined;
  // It may be a renewal of an order that is not here, or of one that has no end.
  const mayBeRenewal =
    Boolean(lead.origin.resource.priorPrescription) || (current && !differ(current.lead, after));
  return mayBeRenewal ? undefined : { kind: 'started', date, medicine };
}

/** Oldest first. */
export function changesOf(medicines: readonly Medicine[], today: Day): Change[] {
  const successors = successionsOf(medicines);
  const predecessors = new Map([...successors].map(([before, after]) => [after, before]));
  const changes = bySubstances(medicines).flatMap((related) =>
    related.flatMap((medicine): Change[] => {
      const beginning = beginningOf(medicine, predecessors.get(medicine), related);
      const end = successors.has(medicine) ? undefined : endOf(medicine);
      return [
        ...(beginning ? [beginning] : []),
        ...(end ? [{ kind: 'stopped', date: end, medicine } as const] : []),
      ];
    }),
  );
  return changes
    .filter(({ date }) => Math.abs(daysBetween(today, date.first)) <= WINDOW_DAYS)
    .sort((one, other) => compareText(one.date.first, other.date.first));
}
