/** How a medicine is used, where its route and its name leave that open or mislead. */
import { keyOf, wordKeysOf } from '../../lexicon/index.ts';
import type { UnitName, Way } from '../../model/index.ts';
import type { LiveEntry } from './entry-index.ts';

/** A cream is never measured in these. */
const SWALLOWED_UNITS: readonly (UnitName | undefined)[] = ['tablet', 'capsule', 'ml'];

/** `skin` also stands for a local use that is not known more exactly. */
export function likelyWayOf(entry: LiveEntry, localByName: readonly string[]): Way | undefined {
  const { way, records, medicine, makeups } = entry;
  const { names, strengths } = medicine.lead.product;
  const name = names[0]?.text ?? '';
  const dosages = records.flatMap(({ understood }) => understood);
  const units = dosages.map(({ dose }) => dose?.measure?.name);
  const isPercentage = name.includes('%');

  if (way === 'skin') {
    // French shortens "gélule", a capsule, to "gél". A gel's strength is a concentration, and no plain weight.
    const hasPlainWeight = strengths.some(
      ({ amount, per }) => amount.measure?.name === 'mg' && !per,
    );
    const isCapsule = hasPlainWeight && !isPercentage && !dosages.some(({ route }) => route?.key);
    return isCapsule ? 'mouth' : way;
  }
  if (way) return way === 'rectum' && isPercentage ? 'skin' : way;
  if (units.includes('puff')) return 'inhaled';
  if (units.some((unit) => SWALLOWED_UNITS.includes(unit))) return undefined;

  const words = [...wordKeysOf(name), ...makeups.flatMap(({ substances }) => substances)];
  const isLiquid = strengths.some(({ per }) => per?.measure?.name === 'ml');
  const isLocal =
    (isPercentage && !isLiquid) ||
    (units.includes('drop') && dosages.some(({ side, site }) => side ?? site)) ||
    localByName.some((one) => words.includes(keyOf(one)));
  return isLocal ? 'skin' : undefined;
}
