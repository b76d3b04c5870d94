/** Looks up the limits for a substance. */
import { lookUp, mapDefined, type Amount, type UnitName, type Way } from '../model/index.ts';
import type { Counted, LimitData, SizeRow, SubstanceRow } from './limit-data.ts';

const UNITS: Readonly<Record<string, UnitName>> = {
  micrograms: 'ug',
  mg: 'mg',
  g: 'g',
  units: 'unit',
  mmol: 'mmol',
};

/** The amounts of "15 mg or 600000 units". */
export function amountsIn(text: string | undefined): Amount[] {
  return (text?.split(' or ') ?? []).map((part) => {
    const [value, unit] = part.split(' ');
    return { value: Number(value), measure: { name: lookUp(UNITS, unit) } };
  });
}

/** Where the way is unknown, the higher ceiling holds. What acts only where it is put has none. */
export function ceilingsOf({ day, injected }: SubstanceRow, way: Way | undefined): Amount[] {
  if (!way) return [...amountsIn(day), ...amountsIn(injected)];
  if (way === 'injected') return amountsIn(injected);
  return way === 'mouth' || way === 'rectum' ? amountsIn(day) : [];
}

export class Limits {
  readonly #data: LimitData;
  readonly #rows: ReadonlyMap<string, SubstanceRow | undefined>;

  /** `keys` are those of the substance table, in its order. */
  constructor(data: LimitData, keys: readonly string[]) {
    const { substances } = data;
    this.#data = data;
    this.#rows = new Map(
      Array.isArray(substances)
        ? keys.map((key, index) => [key, substances[index] ?? undefined])
        : Object.entries(substances),
    );
  }

  of(substance: string): SubstanceRow | undefined {
    return this.#rows.get(substance);
  }

  /** The size of one dose of a product with these substances. */
  sizeOf(counted: Counted, substances: readonly string[]): SizeRow {
    const { least, most, unknown = most } = this.#data.sizes[counted];
    const exceptions = mapDefined(substances, (one) => this.of(one)?.most?.[counted]);
    return { least, most: Math.max(substances.length ? most : unknown, ...exceptions) };
  }

  /** `words` are those of a name, in lower case. */
  wayOfBrand(words: readonly string[]): Way | undefined {
    return (['injected', 'patch'] as const).find((way) =>
      this.#data.brands[way].some((brand) => words.includes(brand)),
    );
  }
}
