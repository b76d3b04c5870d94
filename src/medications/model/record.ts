import type { PrescribedSupply } from './fill.ts';
import type { Memory } from './memory.ts';
import type { Product } from './product.ts';
import type { RecordDirections } from './directions.ts';
import type { RecordDate, Span } from './calendar.ts';
import type { RecordText } from './text.ts';

/** Outside JSON, of which nothing is known yet. */
export type JsonObject = Readonly<Record<string, unknown>>;

/** A resource in its place among the others, which is what its references are resolved from. */
export interface Located {
  readonly resource: JsonObject;
  readonly type: string;
  /** The name of its source. */
  readonly source: string;
  /** Its address in a Bundle. */
  readonly fullUrl?: string | undefined;
  /** The FHIR base of the server that it came from, where that is known. */
  readonly base?: string | undefined;
  /** The Bundle or file that held it. References look there first. */
  readonly scope?: object | undefined;
  /** The resource that contains it. */
  readonly container?: Located | undefined;
}

/** The statuses of every FHIR version, reduced to what they mean for a list. */
export type Status =
  | 'active'
  | 'on-hold'
  | 'intended'
  | 'draft'
  | 'completed'
  | 'stopped'
  | 'cancelled'
  | 'not-taken'
  | 'entered-in-error'
  | 'unknown';

export type Intent = 'order' | 'plan' | 'proposal' | 'option' | 'unknown';

/** A record's part in a treatment, where a country keeps one as a chain of records that are never changed. */
export interface TreatmentPart {
  /** The same for all records of the treatment. */
  readonly id: string;
  /** A `schedule` gives the doses of an agreement for a time. A `supply` only asks a pharmacy for more. */
  readonly role: 'agreement' | 'schedule' | 'supply';
}

/** A prescription that is marked as completed only because it was issued. */
export interface Issue {
  readonly date: RecordDate;
  /** What was supplied, by the record itself or by its authorisation. */
  readonly supply: PrescribedSupply;
  /** The end that its authorisation gives. */
  readonly end?: RecordDate | undefined;
  /** It is to be collected only if the illness calls for it. */
  readonly delayed: boolean;
}

/** One MedicationRequest, MedicationStatement or MedicationDispense, of any FHIR version and profile. */
export interface MedicationRecord extends RecordDirections {
  /** `Type/id`, unique in a chart. */
  readonly key: string;
  readonly kind: 'request' | 'statement' | 'dispense';
  readonly origin: Located;
  /** Its chart's. */
  readonly memory: Memory;
  /** Which of several joined charts it is from. An id means nothing outside its own. */
  readonly chartNumber?: number;
  /** The key of the patient; records of linked patients share one. Empty when the record names nobody. */
  readonly patient: string;
  readonly language?: string | undefined;
  readonly status: Status;
  readonly statusReason?: RecordText | undefined;
  /** Set on a record that was written to end an earlier one: what happens when its period ends. */
  readonly stop?: 'stopped' | 'on-hold' | 'cancelled' | undefined;
  readonly treatment?: TreatmentPart | undefined;
  /** A statement says that the use is not what was agreed. */
  readonly notAsAgreed: boolean;
  /** A statement has none, and a sloppy request may lack one. */
  readonly intent?: Intent | undefined;
  readonly doNotPerform: boolean;
  /** It has implicit rules, a modifier that no profile explains, or a part that could not be read. */
  readonly notUnderstood: boolean;
  /** It says "no known medicines" or "no information" instead of naming one. */
  readonly absence?: 'none-known' | 'no-information' | undefined;
  readonly billingOnly: boolean;
  /** Advice for one moment, such as a bolus calculator's. */
  readonly oneOff: boolean;
  readonly patientReported: boolean;
  readonly givenByClinic: boolean;
  /** The day on which its hospital stay ended, or `true` where the stay is over and the day is unknown. */
  readonly stayEnded?: RecordDate | true | undefined;
  /** It is for a short course, not for the long term. */
  readonly acute: boolean;
  /** The record says that it is for the long term, however little is supplied at a time. */
  readonly longTerm: boolean;
  /** The prescriber handed over written directions, and put none in the record. */
  readonly directionsHandedOver: boolean;
  readonly supply: PrescribedSupply;
  readonly issue?: Issue | undefined;
  readonly product: Product;
  /** What it is for. Each reason has its names, as a product does. */
  readonly reasons: readonly (readonly RecordText[])[];
  /** The treatment period. */
  readonly period: Span;
  /** How long the course lasts, where the dosages say so. */
  readonly courseDays?: number | undefined;
  /** When it was written or asserted. */
  readonly recorded?: RecordDate | undefined;
  /** The date of the newest summary that lists it. */
  readonly listed?: RecordDate | undefined;
  /** When a request's status last changed. */
  readonly statusChanged?: RecordDate | undefined;
  /** The last day on which a pharmacy may dispense. */
  readonly dispensableUntil?: RecordDate | undefined;
  /** A request's own note that the patient is not taking it. */
  readonly notTakenReport?: { readonly date?: RecordDate | undefined } | undefined;
  readonly identifiers: readonly string[];
  /** The resources that it is based on or derived from. */
  readonly basedOn: readonly Located[];
  /** The resources that it replaces. */
  readonly replaces: readonly Located[];
}
