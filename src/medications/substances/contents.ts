/** Which substances a product holds. The record's own list of ingredients has the first word. */
import { unique, type Product } from '../model/index.ts';
import type { Recognised } from './in-name.ts';
import { plainName } from './plain-name.ts';
import { activeIngredients } from './strength.ts';

export interface Contents {
  /** Those that the table recognises, sorted. */
  readonly substances: readonly string[];
  /** The plain names of whatever else it seems to hold. */
  readonly unknown: readonly string[];
}

type ReadName = (text: string) => Recognised;

const NOTHING: Contents = { substances: [], unknown: [] };

/** The first of several names for one thing in which a substance is recognised. */
function inNames(texts: readonly string[], read: ReadName): Contents {
  let best = NOTHING;
  for (const text of texts) {
    const { substances, complete } = read(text);
    if (complete) return { substances, unknown: [] };
    const isBetter = best === NOTHING || substances.length > best.substances.length;
    if (isBetter) best = { substances, unknown: [plainName(text)].filter(Boolean) };
  }
  return best;
}

function together(all: readonly Contents[]): Contents {
  return {
    substances: unique(all.flatMap(({ substances }) => substances)).sort(),
    unknown: unique(all.flatMap(({ unknown }) => unknown)).sort(),
  };
}

export function contentsOf(product: Product, read: ReadName): Contents {
  const displays = product.codings.flatMap(({ display }) => display ?? []);
  const [own, ...others] = [...product.names.map(({ text }) => text), ...displays];
  let named = inNames(own ? [own] : [], read);
  // Servers list an ingredient's code beside the product's, so the display that holds most is the product's.
  if (!named.substances.length || named.unknown.length) {
    for (const other of others.map((text) => inNames([text], read))) {
      if (other.substances.length > named.substances.length) named = other;
    }
  }

  const listed = together(
    activeIngredients(product).map(({ names }) =>
      inNames(
        names.map(({ text }) => text),
        read,
      ),
    ),
  );
  if (!listed.substances.length)
    return named.substances.length || !listed.unknown.length ? named : listed;
  // A list of ingredients may stop at the first.
  const listsOnlyPart = listed.substances.every((one) => named.substances.includes(one));
  return listsOnlyPart && named.substances.length > listed.substances.length ? named : listed;
}
