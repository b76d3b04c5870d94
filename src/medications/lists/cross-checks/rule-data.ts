/**
 * The shapes of `substances/rules.json` and `substances/interactions.json`. A name in them is the key of a substance, of
 * a class or of a group. The page's build leaves out each `basis`.
 */

type Names = readonly string[];

interface Row {
  /** Where the rule comes from, for whoever reviews it. */
  readonly basis?: string;
}

/** It fits two medicines, in either order, of which one holds something of `one` and the other something of `other`. */
export interface PairRow extends Row {
  readonly one: Names;
  /** By default, the same as `one`. */
  readonly other?: Names;
  /** Substances that are taken out of both sides. */
  readonly except?: Names;
}

export interface HarmRow extends PairRow {
  /** A key of each language's `harms`. */
  readonly harm: string;
  /** Specialists combine these on purpose, so two orders of one day and one source pass. */
  readonly oftenMeant?: boolean;
  /** These count in this rule even as a spray or a cream. */
  readonly anyWay?: Names;
}

export interface AllergyRow extends PairRow {
  /** An allergy to one is taken for an allergy to the other. Otherwise the dose stands, with a warning. */
  readonly withholds?: boolean;
}

export interface ListRow extends Row {
  readonly medicines: Names;
}

export interface WayRow extends ListRow {
  readonly ways: readonly string[];
}

export interface RuleData {
  readonly allergies: readonly AllergyRow[];
  readonly neverTogether: readonly HarmRow[];
  readonly sameJob: readonly HarmRow[];
  readonly mustNotBeMissed: readonly ListRow[];
  /** They reach the blood although they are used in a way by which most medicines do not. */
  readonly absorbed: readonly WayRow[];
  /** The reverse. */
  readonly notAbsorbed: readonly WayRow[];
  /** In lower case. Sold only for the skin, the eye or the like, which their names do not say. */
  readonly localBrands: Names;
}

export interface InteractionData {
  readonly groups: Readonly<Record<string, Names>>;
  /** The first that fits a pair speaks. */
  readonly rules: readonly HarmRow[];
}
