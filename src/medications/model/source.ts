/** Where records come from, and what can go wrong on the way. */

/** FHIR from one place: a connection or a set of files. */
export interface Source {
  /** The provider's or the file's name. */
  readonly name: string;
  /** The server's FHIR base, against which absolute references resolve. */
  readonly base?: string | undefined;
  /** Resources and Bundles as they arrived, unchecked. */
  readonly resources: readonly unknown[];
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
    | 'cannot-open';
  readonly line?: number | undefined;
  /** The limit that was passed, or the system's own word for the fault. */
  readonly detail?: string | undefined;
}
