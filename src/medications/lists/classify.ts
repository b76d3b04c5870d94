/** Where one record belongs on a given day. docs/lists.md gives the same tables in words. */
import {
  daysBetween,
  type Day,
  type Flag,
  type LeftOutReason,
  type ListName,
  type MedicationRecord,
  type Status,
  type Verdict,
  type Why,
} from '../model/index.ts';

type Test = (record: MedicationRecord, today: Day) => boolean | undefined;

/** How long after a course could have ended we begin to doubt that it is still running. */
const GRACE_DAYS = 30;

const isOver = ({ status }: MedicationRecord): boolean =>
  status === 'completed' ||
  status === 'stopped' ||
  status === 'cancelled' ||
  status === 'not-taken';
const has =
  (wanted: Status): Test =>
  ({ status }) =>
    status === wanted;
const isProposed: Test = ({ status, intent }) => status === 'draft' || intent === 'proposal';
const hasEnded: Test = ({ period: { end } }, today) => end && end.last < today;
const endsLater: Test = ({ period: { end } }, today) => end && end.last > today;
const startsLater: Test = ({ period: { start } }, today) => start && start.first > today;
const endsBeforeStart: Test = ({ period: { start, end } }) =>
  start && end && end.last < start.first;

/** The first row that fits decides. */
const ROWS: readonly (readonly [Test, ListName, Why, Flag?])[] = [
  [
    (r, day) => r.kind === 'request' && r.status === 'completed' && endsLater(r, day),
    'review',
    'completed-early',
    'conflict',
  ],
  [(r) => isOver(r) && r.doNotPerform, 'historical', 'prohibition-over'],
  [(r) => isOver(r) && r.oneOff && r.status === 'completed', 'historical', 'one-off'],
  [has('completed'), 'historical', 'completed'],
  [has('stopped'), 'historical', 'stopped'],
  [has('cancelled'), 'historical', 'cancelled'],
  [has('not-taken'), 'historical', 'not-taken'],
  [(r) => r.notUnderstood, 'review', 'not-understood', 'not-understood'],
  [(r) => r.oneOff && !r.doNotPerform, 'historical', 'one-off'],
  [endsBeforeStart, 'review', 'dates-reversed', 'conflict'],
  [
    (r, day) => hasEnded(r, day) && r.doNotPerform,
    'historical',
    'prohibition-over',
    'ended-by-date',
  ],
  [hasEnded, 'historical', 'ended-by-date', 'ended-by-date'],
  [
    (r, day) => r.doNotPerform && (isProposed(r, day) || r.intent === 'option'),
    'review',
    'suggested-stop',
    'unconfirmed',
  ],
  [(r) => r.doNotPerform, 'avoid', 'prohibited'],
  [isProposed, 'planned', 'proposed', 'unconfirmed'],
  [(r) => r.intent === 'option', 'review', 'option', 'unconfirmed'],
  [(r) => r.intent === 'unknown', 'review', 'intent-unknown', 'unconfirmed'],
  [has('unknown'), 'review', 'status-unknown', 'status-unknown'],
  [(r, day) => startsLater(r, day) && r.status === 'on-hold', 'planned', 'starts-later', 'paused'],
  [startsLater, 'planned', 'starts-later'],
  [has('intended'), 'planned', 'intended'],
  [has('on-hold'), 'active', 'paused', 'paused'],
  [(r) => r.kind === 'statement' || r.patientReported, 'active', 'reported'],
];

/** Flags that move nothing. */
const REMARKS: readonly (readonly [Flag, Test, ListName?])[] = [
  [
    'may-be-finished',
    ({ courseDays, period, recorded }, today) =>
      courseDays !== undefined &&
      !period.start &&
      !period.end &&
      recorded &&
      daysBetween(recorded.last, today) > courseDays + GRACE_DAYS,
    'active',
  ],
  [
    'prescription-expired',
    ({ dispensableUntil }, today) => dispensableUntil && dispensableUntil.last < today,
    'active',
  ],
  ['directions-differ', (r) => r.differs && !r.doNotPerform],
  ['given-by-clinic', (r) => r.givenByClinic],
  ['patient-reported', (r) => r.patientReported],
  ['unnamed', (r) => !isNamed(r)],
];

export function isNamed({ product }: MedicationRecord): boolean {
  return product.names.length > 0 || product.ingredients.some(({ names }) => names.length);
}

/** `patient` is the key of the person whose lists these are, if one was chosen. */
export function reasonToLeaveOut(
  record: MedicationRecord,
  patient: string | undefined,
): LeftOutReason | undefined {
  if (record.status === 'entered-in-error') return 'entered-in-error';
  if (patient !== undefined && record.patient !== patient) return 'other-patient';
  if (record.absence) return 'no-medication';
  return record.billingOnly ? 'billing-entry' : undefined;
}

export function classify(record: MedicationRecord, today: Day): Verdict {
  const [, list = 'active', why = 'prescribed', flag] =
    ROWS.find(([fits]) => fits(record, today)) ?? [];
  const flags: Flag[] = flag ? [flag] : [];
  for (const [remark, applies, onlyIn = list] of REMARKS) {
    if (onlyIn === list && applies(record, today)) flags.push(remark);
  }
  return { record, list, why, flags };
}
