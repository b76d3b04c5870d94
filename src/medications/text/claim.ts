import type { Amount, Timing, UnderstoodDosage } from '../model/index.ts';

/** One dosage, as words give it. */
export interface Claim extends UnderstoodDosage {
  /** The dose again, by weight. Unless it is the `total`, it may be the weight of one tablet. */
  readonly weight?: { readonly amount: Amount; readonly total: boolean } | undefined;
  /** The strength that the words give the product. */
  readonly strength?: Amount | undefined;
  /** The dose is that of a whole day, in a number of parts that the words leave open. */
  readonly dailyTotal?: boolean;
  /** It is one number of a 1-0-1. */
  readonly inScheme?: boolean;
}

export const NO_TIMING: Timing = { weekdays: [], clockTimes: [], moments: [], dates: [] };

export const NO_DOSAGE: UnderstoodDosage = {
  written: [],
  labelled: [],
  timing: NO_TIMING,
  asNeeded: false,
  neededFor: [],
  maxPerPeriod: [],
  advice: [],
  unreadable: false,
  contradictory: false,
};
