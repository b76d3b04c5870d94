/** Converts a dose through the product's strength: into pieces or millilitres, and into its substances. */
import { mapDefined, type Amount, type Strength, type UnitName } from '../model/index.ts';
import type { Limited, Preparation } from './preparation.ts';
import { dimensionOf, ONE_ML, ratioOf, sumOf, times } from './ratio.ts';

/** One of these holds what the product's strength says. */
// prettier-ignore
const WHOLE_PIECES: readonly UnitName[] = [
  'tablet', 'capsule', 'piece', 'lozenge', 'sachet', 'suppository', 'ampoule', 'vial', 'syringe',
];

export interface Portion {
  readonly value: number;
  readonly of: 'pieces' | 'millilitres';
}

/** "1 unit" of a tablet whose strength is a weight is one tablet. */
export function isCount(amount: Amount, { form, strengths }: Preparation): boolean {
  const { name, words } = amount.measure ?? {};
  if (!name) return !words;
  const isOwnUnit = strengths.some((strength) => ratioOf(amount, strength.amount));
  return name === 'unit' && form === 'solid' && !isOwnUnit && amount.value < 100;
}

function portionBy(amount: Amount, { amount: held, per }: Strength): Portion | undefined {
  const value = ratioOf(amount, held);
  if (value === undefined) return undefined;
  if (!per) return { value, of: 'pieces' };
  const volume = ratioOf(per, ONE_ML);
  return volume ? { value: value * volume, of: 'millilitres' } : undefined;
}

/** Of a combination, a dose may weigh any one substance, or all of them: co-amoxiclav 625 mg. */
function withTotal(strengths: readonly Strength[]): readonly Strength[] {
  const [first] = strengths;
  if (!first) return [];
  const parts = strengths.map(({ amount }) => ratioOf(amount, first.amount) ?? 0);
  return [...strengths, { ...first, amount: times(first.amount, sumOf(parts)) }];
}

/** The pieces or millilitres that an amount comes to. Of several readings, it is the one nearest to `likely`. */
export function portionOf(
  amount: Amount,
  preparation: Preparation,
  likely?: number,
): Portion | undefined {
  const unit = amount.measure?.name;
  if (isCount(amount, preparation) || WHOLE_PIECES.includes(unit as UnitName))
    return { value: amount.value, of: 'pieces' };
  const volume = ratioOf(amount, ONE_ML);
  if (volume) return { value: volume, of: 'millilitres' };

  const { strengths, isCombination } = preparation;
  const readings = mapDefined(isCombination ? withTotal(strengths) : strengths, (strength) =>
    portionBy(amount, strength),
  );
  const distance = ({ value, of }: Portion): number =>
    Math.abs(Math.log(value / (likely ?? (of === 'pieces' ? 1 : 5))));
  return readings.sort((one, other) => distance(one) - distance(other))[0];
}

function heldIn({ value, of }: Portion, { amount, per }: Strength): Amount | undefined {
  if (of === 'pieces') return per ? undefined : times(amount, value);
  const volume = per && ratioOf(per, ONE_ML);
  return volume ? times(amount, value / volume) : undefined;
}

/** How much of a substance a dose may hold: one amount for each way to read it, and none where that is unknown. */
export function amountsHeldIn(dose: Amount, preparation: Preparation, limited: Limited): Amount[] {
  const dimension = dimensionOf(dose);
  const isOfSubstance = dimension && dimension !== 'volume' && !isCount(dose, preparation);
  if (isOfSubstance && preparation.isWeighed && dose.measure?.name === 'g') return [];
  // The units of a mixed insulin are those of both its parts.
  if (isOfSubstance && (!preparation.isCombination || preparation.form === 'insulin'))
    return [dose];
  const portion = portionOf(dose, preparation);
  return portion ? mapDefined(limited.strengths, (strength) => heldIn(portion, strength)) : [];
}
