/** What can show two records to be the same medicine, or not to be. */
import type { Product } from '../model/index.ts';
import type { Facts, Makeup } from '../substances/index.ts';

export interface Traits {
  /** The name without case and spacing; empty when there is none. */
  readonly name: string;
  /** The name's first word. */
  readonly stem: string;
  readonly codeSets: readonly string[];
  readonly facts: Facts;
}

function nameByIngredients({ ingredients, form }: Product): string {
  const parts = ingredients.map((part) => part.names[0]?.text);
  return parts.length && parts.every(Boolean)
    ? `${parts.sort().join('+')} ${form?.text ?? ''}`
    : '';
}

const known = new WeakMap<Makeup, Traits>();

export function traitsOf(product: Product, makeup: Makeup): Traits {
  let traits = known.get(makeup);
  if (!traits) {
    const name = (product.names[0]?.text ?? nameByIngredients(product))
      .normalize('NFKC')
      .toLowerCase();
    const stem = /\p{L}{3,}/u.exec(name)?.[0] ?? '';
    traits = {
      name: name.replace(/\s/g, ''),
      stem,
      codeSets: makeup.codeSets,
      facts: makeup.factsAndCodes,
    };
    known.set(makeup, traits);
  }
  return traits;
}
