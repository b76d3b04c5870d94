import type { Span } from './calendar.ts';
import type { MedicationRecord, Notice } from './record.ts';

/** In the order in which a patient should read them. */
export const LISTS = ['avoid', 'review', 'active', 'planned', 'historical'] as const;
export type ListName = (typeof LISTS)[number];

/** In order of weight. */
export const FLAGS = [
  'not-understood',
  'conflict',
  'replaced',
  'status-unknown',
  'unconfirmed',
  'paused',
  'several-directions',
  'directions-differ',
  'may-be-finished',
  'ended-by-date',
  'prescription-expired',
  'given-by-clinic',
  'patient-reported',
  'unnamed',
] as const;
export type Flag = (typeof FLAGS)[number];

/** With any of these, the record does not tell the patient to take a dose. */
const WITHHOLDING: readonly Flag[] = [
  'conflict',
  'paused',
  'several-directions',
  'directions-differ',
  'given-by-clinic',
  'may-be-finished',
];

export function withholdsDose(flag: Flag): boolean {
  return WITHHOLDING.includes(flag);
}

export type LeftOutReason =
  'entered-in-error' | 'other-patient' | 'no-medication' | 'billing-entry';

/** Why a record or an entry is in its list. Each has a sentence in every catalogue. */
export type Why =
  | 'prescribed'
  | 'reported'
  | 'paused'
  | 'starts-later'
  | 'intended'
  | 'proposed'
  | 'completed'
  | 'stopped'
  | 'cancelled'
  | 'not-taken'
  | 'ended-by-date'
  | 'one-off'
  | 'superseded'
  | 'prohibition-over'
  | 'prohibited'
  | 'suggested-stop'
  | 'completed-early'
  | 'not-understood'
  | 'option'
  | 'intent-unknown'
  | 'status-unknown'
  | 'dates-reversed'
  | 'replaced'
  | 'prescribed-and-prohibited'
  | 'prescribed-but-not-taken'
  | 'stopped-but-taken'
  | 'taken-and-not-taken'
  | 'paused-and-not'
  | 'copies-differ';

/** Where one record belongs on a given day. */
export interface Verdict {
  readonly record: MedicationRecord;
  readonly list: ListName;
  readonly why: Why;
  readonly flags: readonly Flag[];
}

/** One entry of a list: the records that are about the same medicine. */
export interface Medicine {
  /** Unique among the entries, and the same whatever order the records came in. */
  readonly key: string;
  readonly patient: string;
  readonly list: ListName;
  readonly why: Why;
  readonly flags: readonly Flag[];
  /** The record that names the entry. */
  readonly lead: MedicationRecord;
  /** The records that put it in its list, newest first. */
  readonly deciding: readonly MedicationRecord[];
  /** The deciding records that give directions, grouped by equal directions. A group's fullest record is first. */
  readonly regimens: readonly (readonly MedicationRecord[])[];
  /** All of its records, newest first. */
  readonly history: readonly Verdict[];
  /** The treatment period of the deciding records. */
  readonly period: Span;
  /** The patient is recorded as dead, so nothing is due. */
  readonly patientDied?: boolean;
}

export interface LeftOut {
  readonly record: MedicationRecord;
  readonly reason: LeftOutReason;
}

export interface MedicationLists {
  /** By patient, then in the order of `LISTS`. */
  readonly medicines: readonly Medicine[];
  readonly leftOut: readonly LeftOut[];
  readonly notices: readonly Notice[];
}
