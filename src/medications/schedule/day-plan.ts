import { comparableDose } from '../lists/index.ts';
import {
  daysBetween,
  findingOf,
  madeUrgent,
  withholdsDose,
  type Day,
  type Finding,
  type MedicationRecord,
  type Medicine,
  type Span,
} from '../model/index.ts';
import { NOT_TODAY, withoutDose, type DayPlan, type DosePlan, type NoDose } from './doses.ts';
import { planDay } from './plan.ts';

const NOT_CURRENT: DayPlan = {
  state: undefined,
  source: 'structure',
  doses: [],
  untimed: [],
  unslotted: [],
  findings: [],
};

interface Planned {
  readonly record: MedicationRecord;
  readonly plan: DosePlan<NoDose>;
}

/** What withholds every dose of a medicine, whatever its directions say. */
function withholding(medicine: Medicine, day: Day): readonly Finding[] {
  const { findings, deciding: records, patientDied } = medicine;
  if (patientDied) return [findingOf('deceased', { records })];
  const own = findings.filter(withholdsDose);
  if (own.length) return own;
  if (records.some(({ notes }) => notes.length)) return [findingOf('note', { records })];
  if (records.some(({ conditional }) => conditional)) return [findingOf('condition', { records })];
  return medicine.findingsOn?.(day) ?? [];
}

/** Of an entry's findings, only two have a code of their own in `day.why`. */
function codeOf({ kind, flag }: Finding): NoDose {
  if (kind === 'over-maximum') return 'over-limit';
  return flag && flag !== 'directions-differ' ? 'flagged' : (kind as NoDose);
}

/** The words gave an end that may be only that of the supply, and it has passed. */
function hasLapsed(record: MedicationRecord, day: Day): boolean {
  const { lapses, supplyDays, period, recorded, courseNotBefore } = record;
  const from = period.start ?? recorded ?? courseNotBefore;
  const isUsedUp = supplyDays !== undefined && (!from || daysBetween(from.last, day) >= supplyDays);
  return isUsedUp || (lapses !== undefined && lapses.last < day);
}

function planRecord(record: MedicationRecord, whole: Span, day: Day): DosePlan {
  const { understood, period, cycle, kind, patientReported, recorded, courseNotBefore } = record;
  const ordered =
    kind === 'request' && !patientReported ? (recorded ?? courseNotBefore)?.first : undefined;
  // A report often leaves out the start that its order gives.
  const plan = planDay(understood, period.start ? period : whole, day, { ordered, cycle });
  const isDue = plan.state === 'timed' || plan.state === 'untimed';
  return isDue && hasLapsed(record, day)
    ? { ...withoutDose('ask', 'course-over'), source: 'text' }
    : plan;
}

/** The day's amounts, whether or not they have times. */
function amountsOf({ plan, record }: Planned): string {
  const timed = plan.doses.map(({ amount }) => comparableDose(amount, record.product));
  const untimed = plan.untimed.flatMap(({ amount, times }) =>
    Array.from({ length: times.value }, () => comparableDose(amount, record.product)),
  );
  return JSON.stringify(
    [...timed, ...untimed].map((amount) => [amount?.value, amount?.upTo?.value]),
  );
}

const timesOf = ({ plan }: Planned): string => plan.doses.map(({ slot }) => slot).join();

/** The same amounts, and the same times wherever times are given. */
export function plansAgree(planned: readonly Planned[]): boolean {
  const timed = planned.filter(({ plan }) => plan.doses.length);
  return new Set(planned.map(amountsOf)).size < 2 && new Set(timed.map(timesOf)).size < 2;
}

function planDirections(medicine: Medicine, day: Day): DosePlan {
  const directed = medicine.regimens.flat();
  if (!directed.length) return withoutDose('unread', 'no-directions');
  const all = directed
    .filter(
      ({ period: { start, end } }) => (start?.first ?? day) <= day && day <= (end?.last ?? day),
    )
    .map((record) => ({ record, plan: planRecord(record, medicine.period, day) }));
  // A record with only part of the directions, or whose supply has run out, does not withhold another's dose.
  const telling = all.filter(
    ({ plan: { state, why } }) =>
      (state !== 'unread' || why === 'stop-words') && why !== 'course-over',
  );
  const [first] = telling.length ? telling : all;
  if (!first || telling.length < 2) return first?.plan ?? NOT_TODAY;

  const doubtful = telling.find(({ plan }) => plan.why);
  if (doubtful) return doubtful.plan;
  // Equal directions can still differ in the start from which a taper or a rhythm is counted.
  const timed = telling.find(({ plan }) => plan.doses.length);
  return plansAgree(telling) ? (timed ?? first).plan : withoutDose('ask', 'overlap');
}

function planOf(medicine: Medicine, day: Day): DayPlan {
  const findings = withholding(medicine, day);
  const codes = findings.map(codeOf);
  const why = codes.includes('flagged') ? 'flagged' : codes[0];
  if (why) return { ...withoutDose('ask', why), findings };

  const plan = planDirections(medicine, day);
  return {
    ...plan,
    findings: plan.why ? [findingOf(plan.why, { records: medicine.deciding })] : [],
  };
}

/** What is due on a day. Empty for a medicine that is not current. */
export function dayPlanOf(medicine: Medicine, day: Day): DayPlan {
  if (medicine.list !== 'active') return NOT_CURRENT;
  const plan = planOf(medicine, day);
  return medicine.mustNotBeMissed ? { ...plan, findings: madeUrgent(plan.findings) } : plan;
}
