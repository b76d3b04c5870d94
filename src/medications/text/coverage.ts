/** How much of a structure the author's words say themselves. */
import { periodDays, rhythmOf, skipsDays, stepsOf } from '../dosage/index.ts';
import { comparable, isDayPart, type Dosage, type MedicationRecord } from '../model/index.ts';
import { NO_DOSAGE, type Claim } from './claim.ts';
import { partsOfKind, type Part } from './facts.ts';
import { namesOfProduct, readDirectionsOf, type Reading } from './reading.ts';

function readingOf(text: string, { product, memory }: MedicationRecord): Reading {
  return readDirectionsOf(text, namesOfProduct(product), memory);
}

/** Each is a kind of fact, and whether some dosages hold it. The words agree already, so to name it is to say the same. */
const FACTS: readonly ((dosage: Dosage) => unknown)[] = [
  ({ dose }) => dose,
  ({ timing }) => timing.period ?? (timing.weekdays.length > 0 || rhythmOf(timing).fit === 'exact'),
  ({ timing }) =>
    timing.period &&
    periodDays(timing) < 1 &&
    !timing.clockTimes.length &&
    (timing.frequency?.value ?? 1) === 1,
  ({ timing }) => skipsDays(timing) && timing.weekdays.length,
  ({ timing }) => timing.clockTimes.length,
  ({ timing }) => timing.moments.length,
  ({ timing }) => timing.moments.some((moment) => !isDayPart(moment)),
  ({ timing }) => timing.offset,
  ({ timing }) => timing.length,
  ({ timing }) => timing.count,
  ({ timing }) => timing.duration,
  ({ timing }) => timing.dates.length,
  // That a tablet is taken by mouth goes without saying.
  ({ route }) => route?.key && route.key !== 'mouth',
  ({ asNeeded }) => asNeeded,
  ({ maxPerDose }) => maxPerDose,
  ({ maxPerPeriod }) => maxPerPeriod.length,
  ({ minimumGap }) => minimumGap,
  ({ maxPerLifetime, rate, basis, unreadable, contradictory }) =>
    maxPerLifetime ?? rate ?? basis ?? (unreadable || contradictory),
];

/** Whether texts that agree with these dosages were read whole, and leave out nothing of them. */
export function saysAll(texts: readonly string[], record: MedicationRecord): boolean {
  const { dosages } = record;
  const readings = texts.map((text) => readingOf(text, record));
  if (!readings.length || !readings.every(({ whole, claims }) => whole && claims)) return false;
  const claims: Claim[] = readings.flatMap(({ claims = [] }) => claims);
  const said = comparable(texts.join(' '));
  const quoted = dosages.flatMap(({ advice, site, route, method, neededFor }) => [
    ...advice.map(({ text, key }) => text ?? key),
    ...neededFor,
    site,
    route?.text,
    method?.text,
  ]);
  const hasOwnDates = stepsOf(dosages).length > 1 && dosages.some(({ timing }) => timing.bounds);
  return (
    !hasOwnDates &&
    FACTS.every((holds) => !dosages.some(holds) || claims.some(holds)) &&
    quoted.every((words) => !words || said.includes(comparable(words)))
  );
}

export interface Passage {
  readonly start: number;
  readonly end: number;
  /** What the whole text gives, with only this passage's limit. */
  readonly claims: readonly Claim[];
}

/** The places in a text that say "when needed", set a limit, or leave days without a dose. */
export function passagesOf(
  text: string,
  record: MedicationRecord,
): Record<'need' | 'limit' | 'days', Passage[]> {
  const { parts, claims = [] } = readingOf(text, record);
  const passage = ({ start, end }: Pick<Part, 'start' | 'end'>): Passage => ({
    start,
    end,
    claims,
  });
  const days = partsOfKind(parts, 'rhythm', 'weekdays');
  const [first, last] = [days[0], days.at(-1)];
  const limits = partsOfKind(parts, 'limit', 'gap').map((part) => {
    const { amount, per } = { per: undefined, ...part };
    const limit =
      part.kind === 'gap'
        ? { minimumGap: amount }
        : per
          ? { maxPerPeriod: [{ amount, per }] }
          : { maxPerDose: amount };
    return { ...passage(part), claims: [{ ...NO_DOSAGE, ...limit }] };
  });
  return {
    need: partsOfKind(parts, 'need').map(passage),
    limit: limits,
    days:
      first && last && claims.some(({ timing }) => skipsDays(timing))
        ? [passage({ start: first.start, end: last.end })]
        : [],
  };
}
