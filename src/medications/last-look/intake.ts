/** One dosage of one product, as the rules see it. */
import type { Amount, MedicationRecord, UnderstoodDosage, UnitName, Way } from '../model/index.ts';
import { wayOfRoute } from '../substances/index.ts';
import type { Preparation } from './preparation.ts';

export interface Intake {
  readonly dosage: UnderstoodDosage;
  readonly preparation: Preparation;
  readonly way: Way | undefined;
  /** A clinic gives it, or it goes into a vein. The limits of substances are not made for such doses. */
  readonly isClinical: boolean;
}

const WAY_OF_UNIT: Readonly<Partial<Record<UnitName, Way>>> = {
  tablet: 'mouth',
  capsule: 'mouth',
  patch: 'patch',
  puff: 'inhaled',
  syringe: 'injected',
};

function wayOfIntake(
  { route, method, dose }: UnderstoodDosage,
  { way, mayBePatch }: Preparation,
): Way | undefined {
  // Inhalers are often ordered "by mouth", and patches "on the skin".
  if (way === 'inhaled' || way === 'patch') return way;
  const unit = dose?.measure?.name;
  const implied = method?.key === 'inject' ? 'injected' : unit && WAY_OF_UNIT[unit];
  const stated = wayOfRoute(route?.key) ?? way ?? implied;
  const isPatch = implied === 'patch' || (mayBePatch && (stated ?? 'skin') === 'skin');
  return isPatch ? 'patch' : stated;
}

/** A record, with what is known of its product. */
export interface Prescribed {
  readonly record: MedicationRecord;
  readonly preparation: Preparation;
}

export function intakeOf(dosage: UnderstoodDosage, { record, preparation }: Prescribed): Intake {
  const isClinical = record.givenByClinic || dosage.route?.key === 'vein';
  return { dosage, preparation, way: wayOfIntake(dosage, preparation), isClinical };
}

export function intakesOf(prescribed: Prescribed): Intake[] {
  return prescribed.record.understood.map((dosage) => intakeOf(dosage, prescribed));
}

/** An amount by weight or by time, or in a unit that is in dispute, is no amount to take and cannot be checked. */
export function isCheckable(amount: Amount | undefined): amount is Amount {
  if (!amount?.value) return false;
  const { per = [], words = '', disputed } = amount.measure ?? {};
  return !disputed && per.every((unit) => unit === 'dose') && !words.includes('/');
}
