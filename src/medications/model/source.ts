/** Where records come from, and what can go wrong on the way. */
import type { RecordDate } from './calendar.ts';

/** FHIR from one place: a connection or a set of files. */
export interface Source {
  /** The provider's or the file's name. */
  readonly name: string;
  /** The server's FHIR base, against which absolute references resolve. */
  readonly base?: string | undefined;
  /** Resources and Bundles as they arrived, unchecked. */
  readonly resources: readonly unknown[];
  /** The day on which a file's newest clinical document was made. */
  readonly documentDate?: RecordDate | undefined;
  readonly remarks?: readonly FileRemark[] | undefined;
}

/** What the reader of a file must be told that is no record. */
export interface FileRemark {
  readonly cause:
    | 'medication-narrative'
    | 'allergy-narrative'
    | 'unmatched-rows'
    | 'unlisted'
    | 'loose-medications'
    | 'unread-documents'
    | 'no-list'
    | 'earlier-visit'
    | 'only-pdf'
    | 'birth-date';
  /** The file's own words. For `earlier-visit` it is a FHIR date. */
  readonly detail?: string | undefined;
  /** The lists may lack a medicine that the file tells of. */
  readonly incomplete: boolean;
}

/** Why a file, or one line of it, could not be read. */
export interface FileProblem {
  readonly file: string;
  readonly cause:
    | 'empty'
    | 'not-fhir'
    | 'dstu2'
    | 'error-response'
    | 'cut-short'
    | 'malformed'
    | 'encoding'
    | 'doctype'
    | 'too-large'
    | 'too-deep'
    | 'too-many-elements'
    | 'pdf'
    | 'picture'
    | 'spreadsheet'
    | 'unstructured'
    | 'password'
    | 'nested-zip'
    | 'damaged-zip'
    | 'compression'
    | 'too-many-members'
    | 'inflates'
    | 'no-records'
    | 'apple-part'
    | 'apple-empty'
    | 'cannot-open';
  readonly line?: number | undefined;
  /** The limit that was passed, or the system's own word for the fault. */
  readonly detail?: string | undefined;
}
