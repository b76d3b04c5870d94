import type { SearchedType } from '../../src/contract/index.ts';
import type { Source } from '../../src/medications/model/index.ts';

/** What the edge says of a connection. It holds no token. */
export interface Connection {
  readonly id: string;
  /** The registration's name. */
  readonly provider: string;
  /** The provider's FHIR base. */
  readonly base: string;
  readonly patientId: string;
  /** Whether the registration enables allergies. */
  readonly allergies: boolean;
  /** Whether it enables pharmacy fills. */
  readonly dispenses: boolean;
  /** When it ends unless it is used, in milliseconds since 1970. */
  readonly expiresAt: number;
  /** Whether staying moves `expiresAt`. Not so at the absolute limit, or without a refresh token. */
  readonly renewable: boolean;
}

export type Part = 'Patient' | 'Medication' | SearchedType;

/** `not-granted` is a refusal that the narrower scopes of the grant explain. */
export type PartState =
  'loading' | 'complete' | 'partial' | 'not-offered' | 'not-granted' | 'denied' | 'failed';

/** What has arrived so far. */
export interface Fetched {
  readonly source: Source;
  /** A type is `not-offered` where the registration does not enable it. */
  readonly parts: Readonly<Record<Part, PartState>>;
  /** The patient's record links to another that could not be read. */
  readonly linkUnread: boolean;
  /** The connection ended while loading. */
  readonly expired: boolean;
  /** Of the types that the lists are made of. */
  readonly recordCount: number;
  readonly fetchedAt: number;
}
