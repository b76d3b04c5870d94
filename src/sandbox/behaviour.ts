/** The ways in which real EHRs differ. Each can be switched on for any endpoint of the sandbox. */
export interface Behaviour {
  /** Added to every FHIR and token request. */
  readonly latencyMs: number;

  /** Whether the endpoints are in `.well-known/smart-configuration`, or only in `/metadata`. */
  readonly discovery: 'well-known' | 'metadata';
  /** PKCE is required either way. */
  readonly advertisesPkce: boolean;
  readonly advertisesJwks: boolean;
  readonly advertisedScopes: readonly ('v1' | 'v2')[];
  /** Scopes of another syntax are dropped without a word. */
  readonly acceptedScopes: readonly ('v1' | 'v2')[];
  /** Types whose scopes are never granted. */
  readonly withoutScope: readonly string[];
  /** Asking for one of those fails the whole request, with `invalid_scope`. */
  readonly rejectsUnknownScopes: boolean;
  readonly needsNonce: boolean;
  /** When false, only the id_token's `fhirUser` names the patient. */
  readonly patientInTokenResponse: boolean;
  readonly tokenSeconds: number;
  readonly refreshToken: 'rotating' | 'fixed' | 'none';
  readonly refreshNeedsScope: boolean;

  readonly pageSize: number;
  readonly include: 'honoured' | 'ignored' | 'refused';
  /** Whether an R4 record holds its Medication, instead of referring to it. */
  readonly containsMedications: boolean;
  /** A search for requests needs `intent`, and knows only `order` and `plan`. */
  readonly needsIntent: boolean;
  /** The status with which a search for statements is answered. */
  readonly statementStatus: number;
  /** How errors look. */
  readonly errors: 'outcome' | 'html' | 'empty';
  /** Every page of requests warns that it may not be the whole record. */
  readonly routineWarning: boolean;
  readonly nextLinks:
    'absolute' | 'relative' | 'session' | 'bare-base' | 'internal-host' | 'other-case';
  /** The number of a page that always fails. */
  readonly failingPage?: number;
}

export const WELL_BEHAVED: Behaviour = {
  latencyMs: 0,
  discovery: 'well-known',
  advertisesPkce: true,
  advertisesJwks: true,
  advertisedScopes: ['v1', 'v2'],
  acceptedScopes: ['v1', 'v2'],
  withoutScope: [],
  rejectsUnknownScopes: false,
  needsNonce: false,
  patientInTokenResponse: true,
  tokenSeconds: 3600,
  refreshToken: 'rotating',
  refreshNeedsScope: false,
  pageSize: 20,
  include: 'honoured',
  containsMedications: false,
  needsIntent: false,
  statementStatus: 200,
  errors: 'outcome',
  routineWarning: false,
  nextLinks: 'absolute',
};
