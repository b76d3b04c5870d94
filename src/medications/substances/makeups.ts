import type { Product } from '../model/index.ts';
import { makeupOf, type Makeup } from './makeup.ts';
import type { SubstanceTable } from './table.ts';

function areAlike(one: Product, other: Product): boolean {
  return (
    one.ingredients === other.ingredients &&
    one.form === other.form &&
    one.codings.length === other.codings.length &&
    one.codings.every(({ system, code, display }, index) => {
      const coding = other.codings[index];
      return code === coding?.code && system === coding?.system && display === coding?.display;
    })
  );
}

/** Years of renewals describe their product alike, so its makeup is worked out once. */
export class Makeups {
  readonly table: SubstanceTable;
  readonly #known = new Map<Product, Makeup>();
  readonly #lastNamed = new Map<string | undefined, Product>();

  constructor(table: SubstanceTable) {
    this.table = table;
  }

  of(product: Product): Makeup {
    const known = this.#known.get(product);
    if (known) return known;
    const name = product.names[0]?.text;
    const last = this.#lastNamed.get(name);
    const makeup = last && areAlike(last, product) ? this.of(last) : makeupOf(product, this.table);
    this.#known.set(product, makeup);
    this.#lastNamed.set(name, product);
    return makeup;
  }
}
