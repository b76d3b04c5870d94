/** Compares amounts of a substance or of a liquid, whatever unit each is written in. */
import type { Amount, UnitName } from '../model/index.ts';

type Dimension = 'weight' | 'volume' | 'activity' | 'moles';

/** Records use "units" and "international units" for one another. For potassium and lithium, a mEq is a mmol. */
const SIZES: Readonly<Partial<Record<UnitName, readonly [Dimension, number]>>> = {
  ng: ['weight', 1e-6],
  ug: ['weight', 1e-3],
  mg: ['weight', 1],
  g: ['weight', 1e3],
  kg: ['weight', 1e6],
  ml: ['volume', 1],
  l: ['volume', 1e3],
  teaspoon: ['volume', 5],
  tablespoon: ['volume', 15],
  unit: ['activity', 1],
  iu: ['activity', 1],
  millionIu: ['activity', 1e6],
  mmol: ['moles', 1],
  meq: ['moles', 1],
};

const sizeOf = ({ measure }: Amount): (typeof SIZES)[UnitName] =>
  measure?.name && SIZES[measure.name];

export const ONE_ML: Amount = { value: 1, measure: { name: 'ml' } };
export const ONE_GRAM: Amount = { value: 1, measure: { name: 'g' } };

export function dimensionOf(amount: Amount): Dimension | undefined {
  return sizeOf(amount)?.[0];
}

/** How many times the one holds the other. Undefined where they measure different things. */
export function ratioOf(one: Amount, other: Amount): number | undefined {
  const [size, otherSize] = [sizeOf(one), sizeOf(other)];
  if (!size || size[0] !== otherSize?.[0]) return undefined;
  return (one.value * size[1]) / (other.value * otherSize[1]);
}

export function times({ value, measure }: Amount, factor: number): Amount {
  return { value: value * factor, measure };
}

/** A third of a tablet arrives as 0.33 or 0.334, and three of them are still one. */
export function exceeds(value: number, limit: number): boolean {
  return value > limit * 1.005;
}

export function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
