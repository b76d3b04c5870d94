/** When a record of stopping speaks against an order that is still active. */
import { isClericalReason, isRoutineReason, namesHarm } from '../lexicon/index.ts';
import { isBefore, type MedicationRecord, type RecordDate, type Verdict } from '../model/index.ts';

type MaybeDate = RecordDate | undefined;

export const before = (one: MaybeDate, other: MaybeDate): boolean =>
  Boolean(one && other && isBefore(one, other));
export const writtenOn = ({ record }: Verdict): MaybeDate => record.recorded ?? record.period.start;

export function latest(dates: readonly MaybeDate[]): MaybeDate {
  return dates.reduce(
    (most, date) => (date && (!most || isBefore(most, date)) ? date : most),
    undefined,
  );
}

/** When a statement last spoke. */
export function spokeOn({ record: { status, recorded, period } }: Verdict): MaybeDate {
  return latest([recorded, status === 'active' ? undefined : period.end, period.start]);
}

/** When it was stopped or paused, which for an order may be long after it was written. */
export function tookEffectOn(stop: Verdict): MaybeDate {
  const { kind, statusChanged, recorded, period } = stop.record;
  // The end of a paused record's period is that of the treatment, and not the day of the pause.
  if (stop.why === 'paused') return statusChanged ?? recorded ?? period.start;
  return kind === 'request' ? (statusChanged ?? period.end ?? writtenOn(stop)) : spokeOn(stop);
}

/** Something of the same day may be what took the medicine's place, and so counts as after the stop. */
export function isSurelyAfter(date: MaybeDate, stop: Verdict): boolean {
  const stopped = tookEffectOn(stop);
  return date !== undefined && stopped !== undefined && date.first >= stopped.last;
}

/** An order that was stopped as a duplicate or a reorder was only tidied away. */
function isClerical({ statusReason }: MedicationRecord): boolean {
  return statusReason !== undefined && isClericalReason(statusReason.text);
}

/** Any reason may be a harm, unless it is wholly understood to be clerical or routine. */
export function hasClinicalReason(record: MedicationRecord): boolean {
  const reason = record.statusReason?.text;
  return reason !== undefined && !isClerical(record) && !isRoutineReason(reason);
}

/** A `completed` statement is a dose or a course that was taken, and so none of these. */
export function isDenial({ record, why }: Verdict): boolean {
  return (
    record.kind === 'statement' &&
    (why === 'not-taken' || why === 'stopped') &&
    !record.givenByClinic
  );
}

/** An order that was cancelled or completed, or was for a hospital stay, says nothing against another. */
export function isStoppedOrder({ record, why }: Verdict): boolean {
  const isForHome = record.kind === 'request' && !record.givenByClinic;
  return isForHome && why === 'stopped' && !record.stop && !isClerical(record);
}

export function isHold({ record, why }: Verdict): boolean {
  return why === 'paused' && !record.givenByClinic;
}

/** Stopped, cancelled, paused or not taken because it did harm, at home or in a hospital. */
export function isForHarm({ record, why }: Verdict): boolean {
  const isStop = ['stopped', 'cancelled', 'not-taken', 'paused'].includes(why);
  return isStop && namesHarm(record.statusReason?.text ?? '');
}
