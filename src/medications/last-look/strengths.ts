/** A product's strengths, and whose each is. */
import { mapDefined, type Product, type Strength } from '../model/index.ts';
import { activeIngredients, ingredientStrength, type SubstanceTable } from '../substances/index.ts';
import type { SubstanceRow } from './limit-data.ts';
import { amountsIn } from './limits.ts';
import { dimensionOf, ONE_GRAM, ratioOf } from './ratio.ts';

/** A volume is the size of the pack. */
function isUsable({ amount, ambiguous }: Strength): boolean {
  const dimension = dimensionOf(amount);
  return !ambiguous && amount.value > 0 && dimension !== undefined && dimension !== 'volume';
}

/** "400 mg-57 mg/5 mL" says the volume once for both, and "30/500" leaves out the milligrams. */
function completed(strengths: readonly Strength[]): Strength[] {
  const { per } = strengths.at(-1) as Strength;
  return strengths.map((strength) => ({
    ...strength,
    amount: { value: strength.amount.value, measure: strength.amount.measure ?? { name: 'mg' } },
    per: strength.per ?? per,
  }));
}

/** Those of its name, or else of its ingredients. None where one of the name's could be read in two ways. */
export function strengthsOf(product: Product, substanceCount: number): Strength[] {
  const { strengths } = product;
  if (strengths.some(({ ambiguous }) => ambiguous)) return [];
  const isOneEach = substanceCount > 1 && strengths.length === substanceCount;
  const named = (isOneEach ? completed(strengths) : strengths).filter(isUsable);
  if (named.length) return named;
  return mapDefined(activeIngredients(product), ingredientStrength).filter(isUsable);
}

/**
 * For each substance, the strengths that may be its own. A name such as "co-codamol 30/500" does not say whose is
 * whose. Then the smaller strength goes with the lower ceiling, which is the reading that is least likely to warn.
 */
export function ownStrengths(
  strengths: readonly Strength[],
  substances: readonly string[],
  rows: readonly (SubstanceRow | undefined)[],
  table: SubstanceTable,
): (readonly Strength[])[] {
  if (substances.length < 2) return [strengths];
  const owners = strengths.map(({ of }) => table.inName(of).substances.join());
  if (substances.every((substance) => owners.includes(substance)))
    return substances.map((one) => strengths.filter((_, index) => owners[index] === one));
  if (strengths.length < substances.length) return substances.map(() => []);

  const grams = (amount: Strength['amount'] | undefined): number =>
    (amount && ratioOf(amount, ONE_GRAM)) ?? NaN;
  const ceilings = rows.map((row) => grams(amountsIn(row?.day)[0]));
  const weights = strengths.map(({ amount }) => grams(amount));
  if ([...ceilings, ...weights].includes(NaN)) return substances.map(() => strengths);
  const rising = strengths.toSorted((one, other) => grams(one.amount) - grams(other.amount));
  return ceilings.map((own) => rising.slice(ceilings.filter((other) => other < own).length));
}
