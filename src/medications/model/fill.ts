import type { RecordDate } from './calendar.ts';
import type { Amount } from './dosage.ts';
import type { Located, MedicationRecord } from './record.ts';

/** What a prescription lets a pharmacy hand over. */
export interface PrescribedSupply {
  /** Of one fill. */
  readonly quantity?: Amount | undefined;
  /** How long one fill should last. */
  readonly days?: number | undefined;
  /** The fills that are allowed after the first. */
  readonly repeats?: number | undefined;
  /** The prescription's own note that it was collected or sent. */
  readonly collected?: RecordDate | undefined;
}

/** One dispense. It never gives a dose, or makes a past order current. */
export interface Fill extends MedicationRecord {
  /** The patient got something. Otherwise it was refused, or is owed. */
  readonly completed: boolean;
  /** It records the pharmacy's directions for use, not a hand-over. */
  readonly givesDirections: boolean;
  readonly handedOver?: RecordDate | undefined;
  /** `part` fills add up to a whole one. An `extra` one, for a trial or an emergency, makes the refills left unknown. */
  readonly size: 'whole' | 'part' | 'extra';
  readonly quantity?: Amount | undefined;
  readonly days?: number | undefined;
  /** The orders that it names, by reference and by identifier. */
  readonly orders: readonly Located[];
  readonly orderIdentifiers: readonly string[];
}

export function isFill(record: MedicationRecord): record is Fill {
  return record.kind === 'dispense';
}
