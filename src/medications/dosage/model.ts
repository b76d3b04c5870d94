export interface Quantity {
  readonly value?: number | undefined;
  /** The author's word for the unit. */
  readonly unit?: string | undefined;
  readonly code?: string | undefined;
}

export interface Dosage {
  readonly written: readonly string[];
}
