/** The rules that need only one record's directions. They hold on every day. */
import {
  findingOf,
  mapDefined,
  type Amount,
  type Finding,
  type KindWith,
  type NamingKind,
} from '../model/index.ts';
import { shareOf, shareOfDay } from './ceilings.ts';
import { aboutSubstance, type Context } from './context.ts';
import { daysOf } from './frequency.ts';
import { intakesOf, isCheckable, type Intake, type Prescribed } from './intake.ts';
import { breaksMaximum } from './maximum.ts';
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
export function findingOnRecord(prescribed: Prescribed, context: Context): Finding | undefined {
  const { record, preparation } = prescribed;
  const records = [record];
  const intakes = intakesOf(prescribed);

  // Both ends of a range may be taken.
  const [fault] = intakes.flatMap((one) => {
    const { dose } = one.dosage;
    return mapDefined([dose, dose?.upTo].filter(isCheckable), (end) => faultOf(end, one, context));
  });
  if (fault) return findingOf(fault, { records });

  for (const limited of preparation.limited) {
    if (intakes.some((one) => isTooOften(one, limited))) return findingOf('too-often', { records });
    const tops = mapDefined(intakes, (one) => shareOf(one.dosage.dose?.upTo, one, limited));
    if (exceeds(Math.max(shareOfDay(record.understood, prescribed, limited), ...tops), 1))
      return findingOf('over-ceiling', { records, ...aboutSubstance(limited.substance, context) });
  }
  const isOver = daysOf(record.understood).some((day) => breaksMaximum(day, preparation));
  return isOver ? findingOf('over-maximum', { records }) : undefined;
}
