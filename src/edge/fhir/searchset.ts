/** Looking into a page of a search, as the EHR sent it. */
import type { SearchedType, Tally } from '../../contract/index.ts';
import { fieldsOf, itemsOf, textOf, type Json } from '../base/index.ts';

export const resourceIn = (entry: unknown): Json => fieldsOf(fieldsOf(entry).resource);

export function linkOf(bundle: Json, wanted: 'next' | 'self'): Json | undefined {
  return itemsOf(bundle.link)
    .map(fieldsOf)
    .find(({ relation }) => relation === wanted);
}

/** How many of its entries are of this type. */
export function recordsIn(bundle: Json, type: string | undefined): number {
  return itemsOf(bundle.entry).filter((entry) => resourceIn(entry).resourceType === type).length;
}

/** `keyed` is how many of its matches the page is given a key for. */
export function tallyOf(bundle: Json, type: SearchedType, keyed: number): Tally {
  const matches = recordsIn(bundle, type) + recordsIn(bundle, undefined);
  const outcomes = recordsIn(bundle, 'OperationOutcome');
  const total = Number(textOf(bundle.total));
  const isEstimate = textOf(linkOf(bundle, 'self')?.url)?.includes('_total=estimate');
  return {
    total: Number.isInteger(total) && total >= 0 && !isEstimate ? total : undefined,
    unkeyed: matches - keyed,
    included: itemsOf(bundle.entry).length - matches - outcomes,
    outcomes,
  };
}
