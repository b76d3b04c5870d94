/** A medicine's records as stretches of time with one set of directions. Nothing is assumed about a missing date. */
import { dateSteps, stepsOf } from '../../src/medications/dosage/index.ts';
import { structuresOf } from '../../src/medications/lists/index.ts';
import {
  addDays,
  compareText,
  standingInHistory,
  type Day,
  type MedicationRecord,
  type Medicine,
  type RecordDate,
  type Standing,
  type Verdict,
  type Why,
} from '../../src/medications/model/index.ts';

export interface Phase {
  /** The newest of its records. */
  readonly record: MedicationRecord;
  readonly standing: Standing;
  readonly start: RecordDate | undefined;
  /** When its first record was written, which places a phase that has no start. */
  readonly recorded: RecordDate | undefined;
  readonly end: RecordDate | undefined;
  /** It has no end because it goes on, not because the end is unknown. */
  readonly ongoing: boolean;
  /** The directions differ from those of the phase before. */
  readonly changed: boolean;
  /** The days within it on which a taper or another course in steps moves on. */
  readonly steps: readonly Day[];
}

/** These records say that the medicine was not taken, or do not say that it was. */
const NO_TREATMENT: readonly Why[] = [
  'cancelled',
  'not-taken',
  'not-understood',
  'option',
  'dates-reversed',
  'supply-request',
  'not-filled',
];

export function firstDayOf({ start, recorded, end }: Phase): Day | undefined {
  const day = (start ?? recorded ?? end)?.first;
  return day && end && end.first < day ? end.first : day;
}

/** Only those that are certain: a step of "3 to 5 days" gives the next one no day. */
function stepDays({ understood, period }: MedicationRecord): Day[] {
  const steps = stepsOf(understood);
  const [earliest, latest] = (['shortest', 'longest'] as const).map((extent) =>
    dateSteps(steps, period.start, extent),
  );
  return steps.slice(1).flatMap(([dosage]) => {
    const day = dosage && earliest?.get(dosage)?.start?.first;
    return day && day === latest?.get(dosage)?.start?.first && day <= (period.end?.last ?? day)
      ? [day]
      : [];
  });
}

function phaseOf(verdict: Verdict, medicine: Medicine): Phase {
  const { record } = verdict;
  const { start, end } = record.period;
  const standing = standingInHistory(verdict, medicine);
  const ongoing = !end && (standing === 'active' || standing === 'planned');
  return {
    record,
    standing,
    start,
    recorded: record.recorded,
    end,
    ongoing,
    changed: false,
    steps: stepDays(record),
  };
}

/** Undefined where either record gives no directions to compare. */
function differ(one: MedicationRecord, other: MedicationRecord): boolean | undefined {
  const structures = structuresOf([one, other]);
  const [mine, theirs] = structures.every(Boolean)
    ? structures
    : [one, other].map(({ written }) => written.join().toLowerCase());
  return mine && theirs ? mine !== theirs : undefined;
}

/** A renewal continues a phase only where the record leaves no gap. */
function continues(before: Phase, next: Phase): boolean {
  const from = firstDayOf(next);
  if (before.ongoing) return next.ongoing;
  // Past and current run together; a pause or a doubt has a phase of its own.
  const sameKind =
    before.standing === next.standing ||
    (before.standing === 'historical' && next.standing === 'active');
  return (
    sameKind &&
    !!before.end &&
    !!from &&
    !!next.start &&
    from <= addDays(before.end.last, 1) &&
    (next.end?.last ?? '9') >= before.end.last
  );
}

/** Oldest first, and those without any date last. */
export function phasesOf(medicine: Medicine): Phase[] {
  const single = medicine.history
    .filter(({ record, why }) => !record.doNotPerform && !NO_TREATMENT.includes(why))
    .map((verdict) => phaseOf(verdict, medicine))
    .sort((one, other) => compareText(firstDayOf(one) ?? 'z', firstDayOf(other) ?? 'z'));

  const phases: Phase[] = [];
  for (const next of single) {
    const before = phases.at(-1);
    const changed = before && differ(before.record, next.record);
    // An undated record that only confirms a running one adds no phase.
    if (before?.ongoing && next.ongoing && !next.start && !changed) continue;
    if (before && changed === false && continues(before, next)) {
      phases[phases.length - 1] = {
        ...next,
        start: before.start,
        recorded: before.recorded,
        changed: before.changed,
        steps: [...before.steps, ...next.steps],
      };
    } else {
      phases.push({ ...next, changed: changed === true });
    }
  }
  return phases;
}
