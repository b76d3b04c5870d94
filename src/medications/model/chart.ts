import type { RecordDate } from './calendar.ts';
import type { Fill } from './fill.ts';
import type { Located, MedicationRecord } from './record.ts';
import type { FileProblem, FileRemark } from './source.ts';

export interface Patient {
  /** `Patient/id`. */
  readonly key: string;
  readonly name?: string | undefined;
  readonly birthDate?: RecordDate | undefined;
  /** As the record has it, where that is no FHIR date. */
  readonly unreadableBirthDate?: string | undefined;
  readonly deceased?: boolean | undefined;
}

export const NOTICE_CODES = [
  'incomplete',
  'server-warning',
  'server-note',
  'not-offered',
  'other-patient',
  'no-medication',
  'not-shown',
  'deceased',
] as const;

export type NoticeCode = (typeof NOTICE_CODES)[number];

/** Something the reader should know about the lists as a whole. `noticeText` words it. */
export interface Notice {
  readonly code: NoticeCode;
  readonly cause:
    | 'missing-medication'
    | 'missing-pages'
    | 'refused'
    | 'withheld'
    | 'warning'
    | 'may-be-partial'
    | 'not-offered'
    | 'other-patient'
    | 'none-known'
    | 'no-information'
    | 'administrations'
    | 'claims'
    | 'deceased'
    | 'unreadable-birth-date'
    | 'file-remark'
    | 'unreadable-record'
    | 'unreadable-file';
  /** The record, the file or the server's own words. */
  readonly detail?: string | undefined;
  readonly problem?: FileProblem | undefined;
  /** For `file-remark`, whose `detail` is the file's name. */
  readonly remark?: FileRemark | undefined;
}

/** Everything that was read, before any day is chosen. */
export interface Chart {
  /** The requests and statements. */
  readonly records: readonly MedicationRecord[];
  readonly fills: readonly Fill[];
  /** Each AllergyIntolerance, with the key of its patient. */
  readonly allergies: readonly { readonly origin: Located; readonly patient: string }[];
  /** Everyone who has a record or a Patient resource, by key. Linked patients count once. */
  readonly patients: readonly Patient[];
  readonly notices: readonly Notice[];
  /** The day on which each source that is a clinical document was made, by its name. */
  readonly documentDates: ReadonlyMap<string, RecordDate>;
  /** Every resource, once, in its newest version. */
  readonly resources: readonly Located[];
  /** Where it was joined from several charts, the resources of each. */
  readonly parts?: readonly (readonly Located[])[];
  /** The target of a Reference that stands in `from`. */
  resolve(reference: unknown, from: Located): Located | undefined;
  /** The key of the patient whom a Reference, an id or a key names. Linked patients share one. */
  patientKey(reference: unknown, from?: Located): string;
}
