/** The bodies of the edge's answers under `/api`. */

/** The static file that lists the providers. */
export const PROVIDERS_PATH = '/providers.json';

export interface Provider {
  readonly name: string;
  readonly town?: string | undefined;
  readonly iss: string;
  /** Its facilities and other names. */
  readonly searchTerms?: readonly string[] | undefined;
}

export interface ConnectionStatus {
  readonly id: string;
  readonly provider: string;
  readonly base: string;
  readonly patientId: string;
  readonly allergies: boolean;
  readonly dispenses: boolean;
  /** In milliseconds. */
  readonly expiresIn: number;
  readonly renewable: boolean;
}

/** The parameters of a request to the proxy. */
export type Query = Readonly<Record<string, string | undefined>>;

/** `expired` is about the connection; `unauthorized` is the EHR's 401 to a token that should be good. */
export type Failure =
  | 'expired'
  | 'unauthorized'
  | 'denied'
  | 'not-granted'
  | 'not-offered'
  | 'busy'
  | 'timeout'
  | 'too-large'
  | 'failed'
  | 'not-allowed';

export interface Failed {
  readonly failure: Failure;
  /** In seconds. */
  readonly retryAfter?: number | undefined;
}

/** The body of every error under `/api`. */
export interface Outcome {
  readonly resourceType: 'OperationOutcome';
  readonly issue: readonly [
    { severity: 'error'; code: string; details: { text: Failure }; diagnostics: string },
  ];
}

/** References of one type that the edge saw in this patient's records, and the handle that lets the page read them. */
export interface Batch {
  readonly type: string;
  readonly references: readonly string[];
  readonly handle: string;
}

/** What a page says of the size of its search, and the entries beside `keys` that a server may have counted. */
export interface Tally {
  /** `Bundle.total`, unless the server calls it an estimate. */
  readonly total?: number | undefined;
  /** Matches without a key: those about someone else, and damaged ones. */
  readonly unkeyed: number;
  readonly included: number;
  readonly outcomes: number;
}

export interface SearchPage {
  readonly bundle: unknown;
  /** One for each record of the searched type, by which the page counts them and notices a loop. */
  readonly keys: readonly string[];
  readonly tally: Tally;
  readonly batches: Batch[];
  /** The handle of the next page. */
  readonly next?: string | undefined;
  /** There are further pages that cannot be fetched. */
  readonly cutShort: boolean;
}

export interface BatchResults {
  /** In the order in which they were picked. */
  readonly results: readonly ({ readonly resource: unknown } | Failed)[];
  readonly batches: Batch[];
}

export interface PatientRecord {
  readonly patient: unknown;
  /** Other records of the same person on this server. */
  readonly links: readonly { readonly id: string; readonly handle: string }[];
  /** It also links to a record that is elsewhere, or past the limit. */
  readonly linkUnread: boolean;
}
