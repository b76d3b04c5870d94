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
  /** They treat a reaction, so an allergy's note that names one does not blame it. */
  readonly remedies: readonly ListRow[];
  /** Two schedules are a duplicate, whatever their days or routes. So are those of a substance that is marked `weekly`. */
  readonly oneSchedule: readonly ListRow[];
  /** Two strengths are a duplicate, even from one day's orders. */
  readonly oneStrength: readonly ListRow[];
  readonly neverTogether: readonly HarmRow[];
  readonly sameJob: readonly HarmRow[];
  readonly mustNotBeMissed: readonly ListRow[];
  /** They reach the blood although they are used in a way by which most medicines do not. */
  readonly absorbed: readonly WayRow[];
  /** The reverse. */
  readonly notAbsorbed: readonly WayRow[];
  /** Brands and substances that are for the skin, the eye or the like, unless the record gives another way. */
  readonly localByName: Names;
}

export interface InteractionData {
  readonly groups: Readonly<Record<string, Names>>;
  /** The first that fits a pair speaks. */
  readonly rules: readonly HarmRow[];
}
