/** The shape of `substances/limits.json`. Every row there also has a `basis`, which the page's build leaves out. */

/** What the size of one dose is counted in. Liquids, injections and fluids are in millilitres. */
export type Counted =
  | 'tablets'
  | 'sachets'
  | 'suppositories'
  | 'patches'
  | 'puffs'
  | 'sprays'
  | 'eyeDrops'
  | 'earDrops'
  | 'drops'
  | 'containers'
  | 'doses'
  | 'unnamed'
  | 'otherUnits'
  | 'liquid'
  | 'injection'
  | 'insulin'
  | 'fluid'
  | 'strengths'
  | 'cream'
  | 'grams';

export interface SizeRow {
  readonly least: number;
  readonly most: number;
  /** Stands in for `most` where the table knows none of the product's substances. */
  readonly unknown?: number;
}

export interface RhythmRow {
  /** The fewest days from one dose to the next. */
  readonly days: number;
  /** Only for products that are taken in this way. */
  readonly way?: string;
  /** Where the way is unknown, a dose up to this is taken in that way: no tablet is so weak. */
  readonly orUpTo?: string;
  /** Only from this amount up, where a weaker form is taken daily. */
  readonly from?: string;
}

/** An amount is "4 g", or "15 mg or 600000 units" for a substance that is measured in both. */
export interface SubstanceRow {
  /** The most on one day, by mouth or rectum. */
  readonly day?: string;
  /** The most on one day, under the skin or into a muscle. */
  readonly injected?: string;
  /** The smallest dose, where that is under a thousandth of the ceiling. */
  readonly least?: string;
  /** `day` is the labels' own maximum, so a patient may be told it. */
  readonly stated?: boolean;
  readonly insulin?: boolean;
  /** A dose may weigh only the element, and the strength its salt. */
  readonly elemental?: boolean;
  /** Exceptions to the sizes of a dose. */
  readonly most?: Readonly<Partial<Record<Counted, number>>>;
  readonly rhythms?: readonly RhythmRow[];
}

export interface LimitData {
  readonly sizes: Readonly<Record<Counted, SizeRow>>;
  /** Brands whose name alone says how they are taken, by that way. */
  readonly brands: Readonly<Record<'injected' | 'patch', readonly string[]>>;
  /** By key. In the page's build they are a list, in the order of the substance table. */
  readonly substances: Readonly<Record<string, SubstanceRow>> | readonly (SubstanceRow | null)[];
}
