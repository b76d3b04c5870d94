import type { Amount } from './dosage.ts';

/** Months and years are nominal here. Dates are counted on the calendar. */
const SECONDS = { s: 1, min: 60, h: 3600, d: 86_400, wk: 604_800, mo: 2_592_000, a: 31_536_000 };
const NANOGRAMS = { ng: 1, ug: 1e3, mg: 1e6, g: 1e9, kg: 1e12 };
const MILLILITRES = { ml: 1, l: 1e3 };
const SCALES: readonly Readonly<Partial<Record<string, number>>>[] = [
  SECONDS,
  NANOGRAMS,
  MILLILITRES,
];

export type TimeUnit = keyof typeof SECONDS;

export type UnitName =
  | TimeUnit
  | keyof typeof NANOGRAMS
  | keyof typeof MILLILITRES
  | 'm2'
  | 'mmol'
  | 'meq'
  | 'unit'
  | 'iu'
  | 'millionIu'
  | 'tablet'
  | 'capsule'
  | 'piece'
  | 'drop'
  | 'puff'
  | 'spray'
  | 'patch'
  | 'sachet'
  | 'suppository'
  | 'pessary'
  | 'lozenge'
  | 'ampoule'
  | 'vial'
  | 'bottle'
  | 'bag'
  | 'syringe'
  | 'application'
  | 'dose'
  | 'teaspoon'
  | 'tablespoon';

export interface Measure {
  readonly name?: UnitName | undefined;
  /** As in mg per kg per day. */
  readonly per?: readonly UnitName[] | undefined;
  /** The author's words: the whole unit where we do not know it, or what follows the part that we know. */
  readonly words?: string | undefined;
  /** The code and the author's word name different units. */
  readonly disputed?: boolean;
}

/** Whether a unit is one of time, mass or volume, in which a slip is a different amount. */
export function isScaled(name: UnitName | undefined): boolean {
  return SCALES.some((scale) => scale[name ?? '']);
}

/** The value of an amount in another's unit, or undefined where the two cannot be compared. */
export function valueIn(
  { value, measure: from }: Amount,
  to: Measure | undefined,
): number | undefined {
  if (from?.words !== to?.words || from?.per?.join() !== to?.per?.join()) return undefined;
  if (from?.name === to?.name) return value;
  for (const scale of SCALES) {
    const [size, wanted] = [scale[from?.name ?? ''], scale[to?.name ?? '']];
    if (size && wanted) return (value * size) / wanted;
  }
  return undefined;
}

const DAYS: Measure = { name: 'd' };

/** Undefined for what is not a time. */
export function inDays(amount: Amount | undefined): number | undefined {
  return amount && valueIn(amount, DAYS);
}
