import { isTiedTo } from '../lists/index.ts';
import { valueIn, type Fill, type MedicationRecord, type Medicine } from '../model/index.ts';

/** Parts that add up to a whole may do so with a rounding error. */
const ROUNDING = 1e-6;

/** How many of the order's own fills this one is. Undefined where a part cannot be measured against the whole. */
function shareOf({ size, quantity }: Fill, { supply }: MedicationRecord): number | undefined {
  const amount =
    quantity && supply.quantity?.value ? valueIn(quantity, supply.quantity.measure) : undefined;
  const share = amount && supply.quantity ? amount / supply.quantity.value : undefined;
  if (size === 'whole') return share ?? 1;
  return size === 'part' ? share : undefined;
}

/** The refills left on the newest order. It is an upper limit, as an EHR may not see every pharmacy. `fills` are the completed ones. */
export function refillsLeft(
  { list, flags, deciding, history }: Medicine,
  fills: readonly Fill[],
): number | undefined {
  const order = deciding.find(({ kind, doNotPerform }) => kind === 'request' && !doNotPerform);
  const repeats = order?.supply.repeats;
  if (
    !order ||
    repeats === undefined ||
    list !== 'active' ||
    flags.includes('prescription-expired')
  )
    return undefined;

  const mayBeOfThisOrder = (fill: Fill): boolean =>
    !history.some(({ record }) => isTiedTo(fill, record)) &&
    (fill.recorded?.last ?? '9999') >= (order.recorded?.first ?? '');
  if (fills.some(mayBeOfThisOrder)) return undefined;

  const own = fills.filter((fill) => isTiedTo(fill, order));
  // An order with no fill yet also has its first fill left, so a count of refills would mislead.
  if (!own.length || own.some((fill) => shareOf(fill, order) === undefined)) return undefined;
  const used = (size: Fill['size']): number =>
    own.reduce((sum, fill) => sum + (fill.size === size ? (shareOf(fill, order) ?? 0) : 0), 0);
  // The rest of a part fill is owed, and is no refill. Four fills of 30 from an order of 90 leave most of it.
  const left = repeats + 1 - Math.ceil(used('part') - ROUNDING) - used('whole');
  return Math.min(Math.max(0, Math.ceil(left - ROUNDING)), repeats);
}
