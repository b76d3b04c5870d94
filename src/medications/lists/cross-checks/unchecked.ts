/** A medicine that holds something unknown has not passed the other checks: it has escaped them. */
import { findingOf, type Product } from '../../model/index.ts';
import { isWhollyKnown, type Makeups } from '../../substances/index.ts';
import type { CheckContext, EntryCheck } from './check.ts';

function isKnown(product: Product, makeups: Makeups): boolean {
  const { table } = makeups;
  const makeup = makeups.of(product);
  // An ATC code gives all of a product's substances. Another code may be that of one ingredient.
  const isKnownByCode = makeup.atcCodes.some(
    (code) => table.codes.substancesOf({ system: 'atc', code }).length,
  );
  return isWhollyKnown(makeup) || isKnownByCode || table.isDevice(product.names[0]?.text ?? '');
}

export function uncheckedCheck({ makeups }: CheckContext): EntryCheck {
  return ({ medicine, records }) => {
    const isChecked = [medicine.lead, ...records].some(({ product }) => isKnown(product, makeups));
    return isChecked ? [] : [findingOf('not-checked', { records })];
  };
}
