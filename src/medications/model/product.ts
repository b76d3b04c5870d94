import type { Amount, Quantity } from './dosage.ts';
import type { Located } from './record.ts';
import type { Coding, RecordText } from './text.ts';

export interface Ingredient {
  readonly names: readonly RecordText[];
  readonly amount?: Quantity | undefined;
  readonly per?: Quantity | undefined;
  /** A strength that is not a number. */
  readonly strengthText?: string | undefined;
  /** It repeats another ingredient, such as the salt beside the base. */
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

/** How a product gets to where it acts. */
export type Way =
  | 'mouth'
  | 'skin'
  | 'patch'
  | 'eye'
  | 'ear'
  | 'nose'
  | 'inhaled'
  | 'injected'
  | 'rectum'
  | 'vagina';

/** What a record is about. */
export interface Product {
  /** The best names found: one, or the same in several languages. */
  readonly names: readonly RecordText[];
  readonly codings: readonly Coding[];
  readonly ingredients: readonly Ingredient[];
  /** The codes of all that is in it, also of excipients too slight to be among `ingredients`. */
  readonly ingredientCodings: readonly Coding[];
  /** Those in its name, or else in its codes' displays. */
  readonly strengths: readonly Strength[];
  readonly form?: RecordText | undefined;
  /** The Medication resource, where there is one and it could be found. */
  readonly medication?: Located | undefined;
  /** The reference to a Medication that could not be found. */
  readonly missing?: string | undefined;
}
