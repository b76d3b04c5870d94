/** Whether a dose has a unit, and whether that unit fits the product's form. */
import type { Amount, UnitName } from '../model/index.ts';
import type { Intake } from './intake.ts';
import type { Form } from './preparation.ts';

const SOLIDS: readonly UnitName[] = ['tablet', 'capsule'];
const SPOONS: readonly UnitName[] = ['teaspoon', 'tablespoon'];

/** The units in which a form cannot be taken. */
const MISFITS: Readonly<Record<Form, readonly UnitName[]>> = {
  insulin: [...SOLIDS, ...SPOONS, 'ug', 'mg', 'g', 'drop', 'puff', 'patch', 'vial'],
  solid: [...SPOONS, 'ml', 'l', 'drop', 'puff', 'spray', 'patch'],
  liquid: [...SOLIDS, 'patch'],
  patch: [...SOLIDS, ...SPOONS, 'ml', 'drop', 'puff'],
  inhaler: [...SPOONS, 'tablet', 'patch'],
  injection: [...SOLIDS, ...SPOONS, 'puff', 'patch'],
  eyeDrops: [...SOLIDS, ...SPOONS, 'puff', 'patch'],
};

/** Up to this, a number that equals the strength is still taken for a count: "2" of loperamide 2 mg. */
const SURELY_A_COUNT = 2;

export function hasWrongUnit(
  { value, measure }: Amount,
  { preparation: { form } }: Intake,
): boolean {
  // One of something unknown, as in "1 pen" or "1 cartridge", is what was dispensed.
  if (form === 'insulin' && !measure?.name && value === 1) return true;
  return form !== undefined && MISFITS[form].includes(measure?.name as UnitName);
}

/** A bare number is a count only of what comes in pieces, and not where it may be the strength said again. */
export function lacksUnit({ value }: Amount, { preparation, way }: Intake): boolean {
  const { form, strengths } = preparation;
  const isPoured = form === 'liquid' && way === 'mouth';
  const repeatsStrength = strengths.some(({ amount }) => amount.value === value);
  return form === 'insulin' || isPoured || (repeatsStrength && value > SURELY_A_COUNT);
}
