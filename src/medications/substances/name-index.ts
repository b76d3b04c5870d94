/** Every spelling in the table, and what it names. */
import { namesOf, partsOf, type SubstanceData } from './data.ts';
import { Phrases } from './phrases.ts';
import { spellingOf } from './spelling.ts';

export interface Named {
  readonly kind: 'generic' | 'brand' | 'class';
  readonly substances: readonly string[];
  /** A generic name can stand for its class as well: an allergy to "heparin" covers them all. */
  readonly drugClass?: string;
}

export type NameIndex = Phrases<Named>;

/** Also turned round, as registers write "calcium (carbonate de)" and "folique (acide)". */
function genericSpellings(name: string): string[] {
  const spellings = brandSpellings(name);
  if (!name.includes(' ')) return spellings;
  const words = spellings[0]?.split(' ') ?? [];
  const turns = words.length === 2 && words.every((word) => word.length > 3);
  return turns ? [...spellings, words.reverse().join(' ')] : spellings;
}

/** Also without hyphens, as people write both "Co-codamol" and "Cocodamol". */
function brandSpellings(name: string): string[] {
  const spelling = spellingOf(name);
  return name.includes('-') ? [spelling, spellingOf(name.replaceAll('-', ''))] : [spelling];
}

/** Calls `visit` with each spelling of a substance or a combination. */
export function eachSpelling(
  { substances, combinations }: SubstanceData,
  visit: (spelling: string, named: Named) => void,
): void {
  const add = (keys: string[], generics: readonly string[], brands: readonly string[]): void => {
    const generic: Named = { kind: 'generic', substances: keys };
    const brand: Named = { kind: 'brand', substances: keys };
    for (const name of generics) for (const one of genericSpellings(name)) visit(one, generic);
    for (const name of brands) for (const one of brandSpellings(name)) visit(one, brand);
  };
  for (const [key, entry] of Object.entries(substances)) {
    add([key], [key, ...namesOf(entry)], entry.brands ?? []);
  }
  for (const [key, { names = [], brands = [] }] of Object.entries(combinations)) {
    add(partsOf(key), names, brands);
  }
}

export function indexNames(data: SubstanceData): NameIndex {
  const index = new Phrases<Named>();
  eachSpelling(data, (spelling, named) => index.set(spelling, named));
  for (const [drugClass, entry] of Object.entries(data.classes)) {
    for (const spelling of namesOf(entry).flatMap(brandSpellings)) {
      index.set(spelling, { kind: 'class', substances: [], ...index.get(spelling), drugClass });
    }
  }
  return index;
}
