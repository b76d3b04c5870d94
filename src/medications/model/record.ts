import type { RecordDirections } from './directions.ts';
import type { FileProblem } from './source.ts';
import type { RecordDate, Span } from './calendar.ts';
import type { Amount, Quantity } from './dosage.ts';
import type { Coding, RecordText } from './text.ts';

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

export interface Ingredient {
  readonly names: readonly RecordText[];
  readonly amount?: Quantity | undefined;
  readonly per?: Quantity | undefined;
  /** A strength that is not a number. */
  readonly strengthText?: string | undefined;
  /** It is another of the ingredients over again, such as the salt beside the base. */
  readonly restates?: boolean;
  /** A vehicle or an excipient. */
  readonly inactive?: boolean;
}

/** An amount in a product, as its name or an ingredient gives it: "10 mg", "250 mg/5 mL". */
export interface Strength {
  readonly amount: Amount;
  readonly per?: Amount | undefined;
  /** The words before it, which may say whose strength it is. */
  readonly of: string;
  /** Its comma or point could mark thousands or decimals, so only its digits are sure. */
  readonly ambiguous?: boolean;
}

/** What a record is about. */
export interface Product {
  /** The best names found: one, or the same in several languages. */
  readonly names: readonly RecordText[];
  readonly codings: readonly Coding[];
  readonly ingredients: readonly Ingredient[];
  /** Those in its name, or else in its codes' displays. */
  readonly strengths: readonly Strength[];
  readonly form?: RecordText | undefined;
  /** The Medication resource, where there is one and it could be found. */
  readonly medication?: Located | undefined;
  /** The reference to a Medication that could not be found. */
  readonly missing?: string | undefined;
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

/** One MedicationRequest or MedicationStatement, of any FHIR version and profile. */
export interface MedicationRecord extends RecordDirections {
  /** `Type/id`, unique in a chart. */
  readonly key: string;
  readonly kind: 'request' | 'statement';
  readonly origin: Located;
  /** The key of the patient; records of linked patients share one. Empty when the record names nobody. */
  readonly patient: string;
  readonly language?: string | undefined;
  readonly status: Status;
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
  readonly product: Product;
  /** What it is for. Each reason has its names, as a product does. */
  readonly reasons: readonly (readonly RecordText[])[];
  /** The treatment period. */
  readonly period: Span;
  /** How long the course lasts, where the dosages say so. */
  readonly courseDays?: number | undefined;
  /** When it was written or asserted. */
  readonly recorded?: RecordDate | undefined;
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

export interface Patient {
  /** `Patient/id`. */
  readonly key: string;
  readonly name?: string | undefined;
  readonly birthDate?: RecordDate | undefined;
}

export const NOTICE_CODES = [
  'incomplete',
  'server-warning',
  'server-note',
  'not-offered',
  'other-patient',
  'no-medication',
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
    | 'unreadable-record'
    | 'unreadable-file';
  /** The record, the file or the server's own words. */
  readonly detail?: string | undefined;
  readonly problem?: FileProblem | undefined;
}

/** Everything that was read, before any day is chosen. */
export interface Chart {
  readonly records: readonly MedicationRecord[];
  /** Everyone who has a record or a Patient resource, by key. Linked patients count once. */
  readonly patients: readonly Patient[];
  readonly notices: readonly Notice[];
  /** Every resource, once, in its newest version. */
  readonly resources: readonly Located[];
  /** The target of a Reference that stands in `from`. */
  resolve(reference: unknown, from: Located): Located | undefined;
  /** The key of the patient whom a Reference, an id or a key names. Linked patients share one. */
  patientKey(reference: unknown, from?: Located): string;
}
