import { isTiedTo } from '../lists/index.ts';
import { valueIn, type Fill, type MedicationRecord, type Medicine } from '../model/index.ts';

/** Parts that add up to a whole may do so with a rounding error. */
const ROUNDING = 1e-6;

/** How much of one fill this is. Undefined where a part cannot be measured against the whole. */
function shareOf({ size, quantity }: Fill, { supply }: MedicationRecord): number | undefined {
  if (size === 'whole') return 1;
  const part =
    size === 'part' && quantity && supply.quantity?.value
      ? valueIn(quantity, supply.quantity.measure)
      : undefined;
  return part && supply.quantity ? part / supply.quantity.value : undefined;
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

  const shares = fills.filter((fill) => isTiedTo(fill, order)).map((fill) => shareOf(fill, order));
  // An order with no fill yet also has its first fill left, so a count of refills would mislead.
  if (!shares.length || !shares.every((share) => share !== undefined)) return undefined;
  const used = Math.ceil(shares.reduce((sum, share) => sum + share) - ROUNDING);
  return Math.max(0, repeats - (used - 1));
}
