/** Strengths as amounts, so that "0.5 g" is "500 mg" and "250 mg/5 mL" is "50 mg/mL". */
import {
  valueIn,
  type Amount,
  type Ingredient,
  type Measure,
  type Product,
  type Strength,
} from '../model/index.ts';

/** The units in which strengths are compared. */
const COMMON: readonly Measure[] = [{ name: 'mg' }, { name: 'ml' }];
/** Records use "units" and "international units" for one another. */
const UNITS: Readonly<Partial<Record<string, number>>> = { unit: 1, iu: 1, millionIu: 1e6 };
const CARRIERS = ['ml', 'l', 'g', 'mg'];

/** A bare number, as in "Ramipril 5", is milligrams. */
function inCommonUnit(amount: Amount): { value: number; unit: string } {
  const { name, words, per = [] } = amount.measure ?? {};
  const suffix = per.map((unit) => `/${unit}`).join('');
  const whole = { value: amount.value, measure: { name } };
  for (const common of COMMON) {
    const value = valueIn(whole, common);
    if (value !== undefined) return { value, unit: common.name + suffix };
  }
  const units = UNITS[name ?? ''];
  if (units) return { value: amount.value * units, unit: `unit${suffix}` };
  return { value: amount.value, unit: (name ?? words ?? 'mg') + suffix };
}

function concentrationOf({ amount, per }: Strength): { value: number; unit: string } {
  const above = inCommonUnit(amount);
  const below = per && inCommonUnit(per);
  return below ? { value: above.value / below.value, unit: `${above.unit}/${below.unit}` } : above;
}

export function keyOfStrength(strength: Strength): string {
  const { value, unit } = concentrationOf(strength);
  return `${Number(value.toPrecision(6))} ${unit}`;
}

/** Equal for the same strengths in any order. */
export function strengthKey(strengths: readonly Strength[]): string {
  return strengths.map(keyOfStrength).sort().join();
}

/** Equal wherever the decimal signs stand, which is all that can be said of an ambiguous number. */
export function digitsKey(strengths: readonly Strength[]): string {
  const digitsOf = (one: Strength): string =>
    concentrationOf(one).value.toExponential(5).replace(/e.*/, '');
  return strengths.map(digitsOf).sort().join();
}

/** What acts, each once. */
export function activeIngredients({ ingredients }: Product): Ingredient[] {
  return ingredients.filter(({ inactive, restates }) => !inactive && !restates);
}

/** "Per tablet" goes without saying, so only a volume or a weight stands below the line. */
export function ingredientStrength({ names, amount, per }: Ingredient): Strength | undefined {
  if (amount?.value === undefined) return undefined;
  const isCarrier = per && CARRIERS.includes(per.measure?.name ?? '');
  return {
    amount: { value: amount.value, measure: amount.measure },
    per: isCarrier ? { value: per.value ?? 1, measure: per.measure } : undefined,
    of: names[0]?.text ?? '',
  };
}

/** How much one tablet, or a volume, holds. Undefined for a combination, and wherever it is not sure. */
export function amountPerUnitOf(product: Product): Pick<Strength, 'amount' | 'per'> | undefined {
  const ingredients = activeIngredients(product);
  if (ingredients.length > 1 || product.strengths.length > 1) return undefined;
  const [named] = product.strengths;
  const listed = ingredients[0] && ingredientStrength(ingredients[0]);
  if (named && listed && keyOfStrength(named) !== keyOfStrength(listed)) return undefined;
  const strength = named ?? listed;
  return strength?.amount.measure?.name && !strength.ambiguous ? strength : undefined;
}
