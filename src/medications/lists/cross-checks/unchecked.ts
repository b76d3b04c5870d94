/** A medicine that holds something unknown has not passed the other checks: it has escaped them. */
import {
  findingOf,
  type Finding,
  type MedicationRecord,
  type Medicine,
  type Product,
} from '../../model/index.ts';
import { isWhollyKnown, type Makeups } from '../../substances/index.ts';
import type { CheckContext, EntryCheck } from './check.ts';
import { isEmptySubject } from './warning-index.ts';

function isKnown(product: Product, makeups: Makeups): boolean {
  const { table } = makeups;
  const makeup = makeups.of(product);
  // An ATC code gives all of a product's substances. Another code may be that of one ingredient.
  const isKnownByCode = makeup.atcCodes.some(
    (code) => table.codes.substancesOf({ system: 'atc', code }).length,
  );
  return isWhollyKnown(makeup) || isKnownByCode || makeup.isDevice;
}

export function uncheckedCheck({ makeups }: CheckContext): EntryCheck {
  return ({ medicine, records }) => {
    const isChecked = [medicine.lead, ...records].some(({ product }) => isKnown(product, makeups));
    return isChecked ? [] : [findingOf('not-checked', { records })];
  };
}

/** An instruction not to take something unknown can be held against no medicine but one of the same name. */
export function unreadProhibitions({ list, deciding }: Medicine, makeups: Makeups): Finding[] {
  const { table } = makeups;
  const isRead = ({ product }: MedicationRecord): boolean =>
    makeups.of(product).substances.length > 0 ||
    !isEmptySubject(table.inWarning(product.names[0]?.text ?? '')) ||
    product.codings.some((coding) => !isEmptySubject(table.codes.coveredBy(coding)));
  const records = list === 'historical' ? [] : deciding.filter(({ doNotPerform }) => doNotPerform);
  return records.length && !records.some(isRead) ? [findingOf('not-checked', { records })] : [];
}
