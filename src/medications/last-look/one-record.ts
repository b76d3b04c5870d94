/** The rules that need only one record's directions. They hold on every day. */
import {
  findingOf,
  mapDefined,
  type Amount,
  type Finding,
  type KindWith,
  type MedicationRecord,
  type NamingKind,
  type UnderstoodDosage,
} from '../model/index.ts';
import { shareOf } from './ceilings.ts';
import { aboutSubstance, type Context } from './context.ts';
import { daysOf, fewestADay } from './frequency.ts';
import { intakeOf, isCheckable, type Intake } from './intake.ts';
import { breaksMaximum } from './maximum.ts';
import type { Preparation } from './preparation.ts';
import { exceeds } from './ratio.ts';
import { isTooOften } from './rhythm.ts';
import { oddSizeOf } from './size.ts';
import { hasWrongUnit, lacksUnit } from './units.ts';

type Fault = Exclude<KindWith<{ flag: 'unusual-dose' }>, NamingKind>;

function faultOf(dose: Amount, intake: Intake, { limits }: Context): Fault | undefined {
  const size = oddSizeOf(dose, intake, limits);
  const isBare = !dose.measure?.name && !dose.measure?.words;
  if (isBare) return size || lacksUnit(dose, intake) ? 'no-unit' : undefined;
  return hasWrongUnit(dose, intake) ? 'wrong-unit' : size;
}

/** The first rule that fails gives the finding. */
export function findingOnRecord(
  record: MedicationRecord,
  preparation: Preparation,
  context: Context,
): Finding | undefined {
  const records = [record];
  const intake = (dosage: UnderstoodDosage): Intake =>
    intakeOf(dosage, preparation, record.givenByClinic);
  const intakes = record.understood.map(intake);

  // Both ends of a range may be taken.
  const [fault] = intakes.flatMap((one) => {
    const { dose } = one.dosage;
    return mapDefined([dose, dose?.upTo].filter(isCheckable), (end) => faultOf(end, one, context));
  });
  if (fault) return findingOf(fault, { records });

  const days = daysOf(record.understood);
  for (const limited of preparation.limited) {
    const shareOfDay = (day: readonly UnderstoodDosage[]): number =>
      day.reduce(
        (sum, one) => sum + fewestADay(one) * (shareOf(one.dose, intake(one), limited) ?? 0),
        0,
      );
    const shares = [
      ...days.map(shareOfDay),
      ...mapDefined(intakes, (one) => shareOf(one.dosage.dose?.upTo, one, limited)),
    ];
    if (intakes.some((one) => isTooOften(one, limited))) return findingOf('too-often', { records });
    if (shares.some((share) => exceeds(share, 1)))
      return findingOf('over-ceiling', { records, ...aboutSubstance(limited.substance, context) });
  }
  const isOver = days.some((day) => breaksMaximum(day, preparation));
  return isOver ? findingOf('over-maximum', { records }) : undefined;
}
