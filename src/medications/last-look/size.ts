/** Whether one dose is a number of pieces, or a volume, that anyone takes. */
import { mapDefined, type Amount, type UnitName, type Way } from '../model/index.ts';
import type { Intake } from './intake.ts';
import type { Counted } from './limit-data.ts';
import { amountsIn, ceilingsOf, type Limits } from './limits.ts';
import { amountsHeldIn, isCount, portionOf } from './portion.ts';
import { exceeds, ONE_GRAM, ONE_ML, ratioOf, times } from './ratio.ts';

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
/** The smallest dose, as a share of the ceiling: just above what a thousandfold slip leaves of the largest. */
const LEAST_SHARE = 1 / 990;

type Size = readonly [Counted, number];

function volumeCounted({ preparation, way, isClinical, dosage }: Intake): Counted {
  const { form, strengths, limited } = preparation;
  if (isClinical) return 'fluid';
  if (form === 'insulin') return 'insulin';
  // Feeds, rinses and fluids have neither a strength nor a row.
  if (!strengths.length && !limited.length) return 'fluid';
  if (way === 'mouth' || way === 'inhaled' || (!way && strengths.length)) return 'liquid';
  // With no route, "injection" may be an infusion.
  return way === 'injected' && dosage.route ? 'injection' : 'fluid';
}

/** An amount of substance, as the pieces or the volume that hold it. */
function sizeByStrength(dose: Amount, intake: Intake): Size | undefined {
  const { preparation, way } = intake;
  // A weight of a cream may be that of the cream or of its substance, and only grams say which.
  if (preparation.isWeighed || way === 'skin' || way === 'vagina')
    return dose.measure?.name === 'g' ? ['cream', dose.value] : undefined;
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
  if (!unit && preparation.strengths.length) return ['otherUnits', dose.value];
  const volume = ratioOf(dose, ONE_ML);
  return volume ? [volumeCounted(intake), volume] : undefined;
}

/** A ceiling says how small a dose can be only where no strength vouches for it: a baby's liquid goes far lower. */
function isBelowAnyDose(dose: Amount, { preparation, way }: Intake, hasSize: boolean): boolean {
  return preparation.limited.some((limited) => {
    const { row } = limited;
    const byCeiling = hasSize ? [] : ceilingsOf(row, way).map((one) => times(one, LEAST_SHARE));
    const floors = row.least ? amountsIn(row.least) : byCeiling;
    const ratios = amountsHeldIn(dose, preparation, limited).flatMap((held) =>
      mapDefined(floors, (floor) => ratioOf(floor, held)),
    );
    return ratios.length > 0 && ratios.every((ratio) => exceeds(ratio, 1));
  });
}

export function oddSizeOf(
  dose: Amount,
  intake: Intake,
  limits: Limits,
): 'too-much' | 'too-little' | undefined {
  const { substances, limited, form } = intake.preparation;
  const counted = countedSize(dose, intake);
  const size = counted ?? sizeByStrength(dose, intake);
  const isSystemic = !intake.way || intake.way === 'mouth' || intake.way === 'injected';
  // A tablet that is made so weak is taken so weak.
  const hasFloor = isSystemic && !intake.isClinical && !(size && form === 'solid');
  if (hasFloor && isBelowAnyDose(dose, intake, Boolean(size))) return 'too-little';
  const [what, value] = size ?? ['grams', ratioOf(dose, ONE_GRAM)];
  if (value === undefined) return undefined;

  const { least, most } = limits.sizeOf(what, substances);
  if (exceeds(value, most)) return 'too-much';
  const mayBeElement = !counted && limited.some(({ row }) => row.elemental);
  return exceeds(mayBeElement ? least * LEAST_ELEMENT : least, value) ? 'too-little' : undefined;
}
