/** Whether two amounts are one, through the product's strength where their units differ. */
import { looseUnitNamed } from '../lexicon/index.ts';
import {
  isScaled,
  lookUp,
  valueIn,
  type Amount,
  type Measure,
  type UnitName,
} from '../model/index.ts';
import type { Claim } from './claim.ts';

/** `unsure`: nothing shows that they differ, and nothing that they agree. */
export type Verdict = 'agrees' | 'unsure' | 'differs';

/** What one tablet holds, or a volume. */
export interface UnitStrength {
  readonly amount: Amount;
  readonly per?: Amount | undefined;
}

/** Units that records use for one another. */
const SAME_AS: Readonly<Partial<Record<UnitName, Amount>>> = {
  iu: { value: 1, measure: { name: 'unit' } },
  spray: { value: 1, measure: { name: 'puff' } },
  teaspoon: { value: 5, measure: { name: 'ml' } },
  tablespoon: { value: 15, measure: { name: 'ml' } },
};

export const MOST_BARE = 8;
/** A range of weights is seldom wider. "5-325 mg" is the strength of a combination. */
const WIDEST_RANGE = 3;

/** The most that words alone may give as one dose. More is likelier a slip, such as "102" for "1-2". */
const MOST_AT_ONCE: Readonly<Partial<Record<UnitName | 'bare', number>>> = {
  bare: MOST_BARE,
  tablet: 16,
  capsule: 12,
  piece: 12,
  puff: 12,
  spray: 8,
  drop: 100,
  ml: 1000,
  g: 100,
  mg: 20_000,
  ug: 20_000,
  unit: 600_000,
  iu: 600_000,
  mmol: 200,
  meq: 200,
};
const MOST_OF_OTHERS = 4;
const NEVER_SPLIT: readonly (UnitName | undefined)[] = [
  'capsule',
  'puff',
  'spray',
  'drop',
  'dose',
  'application',
];

const isClose = (one: number, other: number): boolean =>
  Math.abs(one - other) <= 0.011 * Math.min(one, other);

export function worstOf(...verdicts: Verdict[]): Verdict {
  return verdicts.includes('differs')
    ? 'differs'
    : verdicts.includes('unsure')
      ? 'unsure'
      : 'agrees';
}

export const verdictOf = (agrees: boolean): Verdict => (agrees ? 'agrees' : 'differs');

export function isPlausible({ value, upTo, measure }: Amount): boolean {
  const most = lookUp(MOST_AT_ONCE, measure?.name ?? 'bare') ?? MOST_OF_OTHERS;
  const isSplit = !Number.isInteger(value) && NEVER_SPLIT.includes(measure?.name);
  const top = upTo?.value ?? value;
  const isTooWide = ['mg', 'ug'].includes(measure?.name ?? '') && top > WIDEST_RANGE * value;
  return value > 0 && top <= most && !isSplit && !isTooWide;
}

export function scaled(amount: Amount, factor: number, measure: Measure | undefined): Amount {
  const { value, comparator, upTo } = amount;
  const top = upTo && (valueIn(upTo, amount.measure) ?? upTo.value);
  return {
    value: value * factor,
    comparator,
    measure,
    upTo: top ? { value: top * factor, measure } : undefined,
  };
}

function plain(amount: Amount): Amount {
  const { name, per, words } = amount.measure ?? {};
  const loose = words && !name && !per ? looseUnitNamed(words) : undefined;
  if (loose) return scaled(amount, 1, { name: loose });
  const same = per || words ? undefined : lookUp(SAME_AS, name);
  return same ? scaled(amount, same.value, same.measure) : amount;
}

/** Whether it is by weight or by activity, as a strength is. */
export function isWeight({ measure }: Amount): boolean {
  return ['ng', 'ug', 'mg', 'g', 'unit', 'iu', 'millionIu', 'mmol', 'meq'].includes(
    measure?.name ?? '',
  );
}

const isCounted = (amount: Amount): boolean => !isScaled(amount.measure?.name) && !isWeight(amount);
const isNameless = ({ measure }: Amount): boolean =>
  !measure || measure.name === 'piece' || measure.name === 'dose';

function compareAsIs(one: Amount, other: Amount): Verdict | undefined {
  const value = valueIn(one, other.measure);
  if (value === undefined) return undefined;
  const [top, otherTop] = [one, other].map(
    (amount) => valueIn(amount.upTo ?? amount, other.measure) ?? 0,
  );
  const isSame = isClose(value, other.value) && isClose(top ?? 0, otherTop ?? 0);
  return worstOf(verdictOf(isSame), one.comparator === other.comparator ? 'agrees' : 'unsure');
}

/** How much of the substance an amount holds. Undefined where the strength does not tell. */
export function weightOf(given: Amount, strength: UnitStrength | undefined): Amount | undefined {
  const amount = plain(given);
  if (isWeight(amount)) return amount;
  if (!strength || amount.measure?.per || amount.measure?.words) return undefined;
  const { value, measure } = plain(strength.amount);
  if (!strength.per) return isCounted(amount) ? scaled(amount, value, measure) : undefined;
  const share = valueIn({ value: 1, measure: amount.measure }, strength.per.measure);
  return share ? scaled(amount, (share * value) / strength.per.value, measure) : undefined;
}

export function compareAmounts(first: Amount, second: Amount, strength?: UnitStrength): Verdict {
  const [one, other] = [plain(first), plain(second)];
  const direct = compareAsIs(one, other);
  if (direct) return direct;
  const byNumber = compareAsIs(scaled(one, 1, undefined), scaled(other, 1, undefined)) ?? 'unsure';
  if (isCounted(one) && isCounted(other)) {
    if (isNameless(one) || isNameless(other)) return byNumber;
    return one.measure?.words || other.measure?.words ? 'unsure' : worstOf(byNumber, 'unsure');
  }
  // A bare number may be in the other's unit, as in an insulin's 12-0-8.
  const mayShareUnit = (!one.measure || !other.measure) && byNumber === 'agrees';
  const [weight, otherWeight] = [weightOf(one, strength), weightOf(other, strength)];
  const byWeight = weight && otherWeight && compareAsIs(weight, otherWeight);
  if (!byWeight) return mayShareUnit ? 'agrees' : 'unsure';
  return byWeight === 'differs' && mayShareUnit ? 'unsure' : byWeight;
}

/** Whether what the words say of the product's strength is true of it. */
export function fitsProduct(
  { dose, weight, strength: stated }: Claim,
  strength: UnitStrength | undefined,
): boolean {
  if (!strength) return !stated || Boolean(dose);
  const isStrength = (amount: Amount): boolean =>
    compareAmounts(amount, strength.amount) !== 'differs';
  if (stated && !isStrength(stated)) return false;
  if (!dose || !weight || compareAmounts(dose, weight.amount, strength) !== 'differs') return true;
  return !weight.total && !strength.per && isStrength(weight.amount);
}

/** The words' dose, in any of the ways in which they give it, against an amount of the structure. */
export function compareDose(
  claim: Claim,
  coded: Amount,
  strength: UnitStrength | undefined,
): Verdict {
  const { dose, weight } = claim;
  if (!dose) return 'agrees';
  const verdict = compareAmounts(
    dose,
    coded,
    strength ?? (claim.strength && { amount: claim.strength }),
  );
  if (!weight || !isWeight(coded) || verdict !== 'unsure') return verdict;
  const byWeight = compareAmounts(weight.amount, coded);
  return byWeight === 'differs' && !weight.total && dose.value !== 1 ? 'unsure' : byWeight;
}
