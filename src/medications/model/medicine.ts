import type { Notice } from './chart.ts';
import type { EntryFindings } from './entry-findings.ts';
import type { Fill } from './fill.ts';
import type { EntryKind, Flag } from './finding-kinds.ts';
import type { Finding } from './finding.ts';
import type { Day, Span } from './calendar.ts';
import type { MedicationRecord } from './record.ts';

/** In the order in which a patient should read them. */
export const LISTS = ['avoid', 'review', 'active', 'planned', 'historical'] as const;
export type ListName = (typeof LISTS)[number];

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
  | 'copies-differ'
  | 'stopped-later'
  | 'not-as-agreed'
  | 'collected'
  | 'issued'
  | 'supply-request'
  | 'filled'
  | 'filled-long-ago'
  | 'not-filled';

/** The kinds of finding that need only one record. Each has its flag's name. */
export type RecordKind = EntryKind & Flag;

/** Where one record belongs on a given day. */
export interface Verdict {
  readonly record: MedicationRecord;
  readonly list: ListName;
  readonly why: Why;
  readonly flags: readonly RecordKind[];
}

/** One entry of a list: the records that are about the same medicine. */
export interface Medicine extends EntryFindings {
  /** Unique among the entries, and the same whatever order the records came in. */
  readonly key: string;
  readonly patient: string;
  readonly list: ListName;
  readonly why: Why;
  /** The active substances that the table recognises, by their keys. */
  readonly substances: readonly string[];
  /** Its dispenses of any status, newest first. */
  readonly fills: readonly Fill[];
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
  /** An anticoagulant, an insulin or the like, of which a missed dose can do harm. */
  readonly mustNotBeMissed?: boolean;
  /** The patient is recorded as dead, so nothing is due. */
  readonly patientDied?: boolean;
  /** What withholds its doses on one day, because of what other medicines add to that day. Today's are in `findings`. */
  readonly findingsOn?: (day: Day) => readonly Finding[];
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
