/** Whether one dose is a number of pieces, or a volume, that anyone takes. */
import { mapDefined, type Amount, type UnitName, type Way } from '../model/index.ts';
import type { Intake } from './intake.ts';
import type { Counted } from './limit-data.ts';
import { amountsIn, ceilingsOf, type Limits } from './limits.ts';
import { contentsOf, isCount, portionOf } from './portion.ts';
import { exceeds, ONE_GRAM, ONE_ML, ratioOf } from './ratio.ts';

const COUNTED: Readonly<Partial<Record<UnitName, Counted>>> = {
  tablet: 'tablets',
  capsule: 'tablets',
  piece: 'tablets',
  lozenge: 'tablets',
  sachet: 'sachets',
  suppository: 'suppositories',
  pessary: 'suppositories',
  patch: 'patches',
  puff: 'puffs',
  spray: 'sprays',
  drop: 'drops',
  ampoule: 'containers',
  vial: 'containers',
  syringe: 'containers',
  bottle: 'containers',
  bag: 'containers',
  application: 'doses',
  dose: 'doses',
};

const DROPS: Readonly<Partial<Record<Way, Counted>>> = {
  eye: 'eyeDrops',
  ear: 'earDrops',
  nose: 'earDrops',
};

/** The element is as little as a twentieth of its salt's weight, as in magnesium gluconate. */
const LEAST_ELEMENT = 1 / 20;
/** No dose is as small as this share of its substance's ceiling, unless the row says so. */
const LEAST_SHARE = 1 / 1000;

type Size = readonly [Counted, number];

function volumeCounted({ preparation, way, isClinical, dosage }: Intake): Counted {
  const { form, strengths, limited } = preparation;
  if (isClinical) return 'fluid';
  if (form === 'insulin') return 'insulin';
  // Feeds, rinses and fluids have neither a strength nor a row.
  if (!strengths.length && !limited.length) return 'fluid';
  if (way === 'mouth' || (!way && strengths.length)) return 'liquid';
  // With no route, "injection" may be an infusion.
  return way === 'injected' && dosage.route ? 'injection' : 'fluid';
}

/** An amount of substance, as the pieces or the volume that hold it. */
function sizeByStrength(dose: Amount, intake: Intake): Size | undefined {
  const { preparation, way } = intake;
  const isOfCream = way && !['mouth', 'injected'].includes(way) && dose.measure?.name === 'g';
  if (preparation.isWeighed || way === 'skin' || isOfCream) return undefined;
  const portion = portionOf(dose, preparation);
  if (!portion) return undefined;
  if (portion.of === 'millilitres') return [volumeCounted(intake), portion.value];
  // The strength of any other form may be that of an hour, a puff or a whole pen.
  return [preparation.form === 'solid' ? 'tablets' : 'strengths', portion.value];
}

function countedSize(dose: Amount, intake: Intake): Size | undefined {
  const { preparation, way } = intake;
  const unit = dose.measure?.name;
  if (isCount(dose, preparation))
    return [preparation.form === 'solid' ? 'tablets' : 'unnamed', dose.value];
  const counted = (unit === 'drop' && way && DROPS[way]) || (unit && COUNTED[unit]);
  if (counted) return [counted, dose.value];
  const volume = ratioOf(dose, ONE_ML);
  return volume ? [volumeCounted(intake), volume] : undefined;
}

/** For a dose that no strength vouches for. */
function isBelowAnyDose(dose: Amount, { preparation, way }: Intake): boolean {
  return preparation.limited.some((limited) => {
    const contents = contentsOf(dose, preparation, limited);
    const isUnder = (limits: readonly Amount[], share: number): boolean => {
      const ratios = contents.flatMap((held) => mapDefined(limits, (one) => ratioOf(held, one)));
      return ratios.length > 0 && ratios.every((ratio) => !exceeds(ratio, share));
    };
    const { least } = limited.row;
    return least
      ? isUnder(amountsIn(least), 1 / 2)
      : isUnder(ceilingsOf(limited.row, way), LEAST_SHARE);
  });
}

export function oddSizeOf(
  dose: Amount,
  intake: Intake,
  limits: Limits,
): 'too-much' | 'too-little' | undefined {
  const rows = intake.preparation.limited.map(({ row }) => row);
  const counted = countedSize(dose, intake);
  const size = counted ?? sizeByStrength(dose, intake);
  const grams = ratioOf(dose, ONE_GRAM);
  if (!size && !intake.isClinical && isBelowAnyDose(dose, intake)) return 'too-little';
  const [what, value] = size ?? ['grams', grams];
  if (value === undefined) return undefined;

  const { least, most } = limits.sizeOf(what, rows);
  if (exceeds(value, most)) return 'too-much';
  const mayBeElement = !counted && rows.some(({ elemental }) => elemental);
  return exceeds(mayBeElement ? least * LEAST_ELEMENT : least, value) ? 'too-little' : undefined;
}
