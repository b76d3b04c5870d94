/** One way in which a resource breaks FHIR or a profile. */
export interface Violation {
  readonly severity: 'error' | 'warning';
  /** An OperationOutcome's issue type. */
  readonly code: 'required' | 'structure' | 'value' | 'code-invalid' | 'invariant';
  /** Such as `MedicationRequest.dosageInstruction[0].timing`. */
  readonly path: string;
  /** Continues a sentence that starts with the path. */
  readonly message: string;
  /** The name of the profile file that the rule comes from. */
  readonly profile: string;
}
