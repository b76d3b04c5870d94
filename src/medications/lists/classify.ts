/** Where one record belongs on a given day. docs/lists.md gives the same tables in words. */
import { hasOnlyPastDates, isInUseSinceCollected, issueState, mayBeFinished } from './ageing.ts';
import {
  type Day,
  type LeftOutReason,
  type ListName,
  type MedicationRecord,
  type RecordKind,
  type Status,
  type Verdict,
  type Why,
} from '../model/index.ts';

type Test = (record: MedicationRecord, today: Day) => boolean | undefined;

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

const runsOn: Test = ({ period: { end } }, today) => end && end.last >= today;

/** The first row that fits decides. */
const ROWS: readonly (readonly [Test, ListName, Why, RecordKind?])[] = [
  [(r, day) => issueState(r, day) === 'lasts', 'active', 'issued'],
  [(r, day) => issueState(r, day) === 'unsure', 'review', 'status-unknown', 'status-unknown'],
  [
    (r, day) => r.status === 'completed' && endsLater(r, day),
    'review',
    'completed-early',
    'conflict',
  ],
  [(r) => isOver(r) && r.doNotPerform, 'historical', 'prohibition-over'],
  [(r) => isOver(r) && r.oneOff && r.status === 'completed', 'historical', 'one-off'],
  [isInUseSinceCollected, 'active', 'collected'],
  [has('completed'), 'historical', 'completed'],
  [has('stopped'), 'historical', 'stopped'],
  [has('cancelled'), 'historical', 'cancelled'],
  [has('not-taken'), 'historical', 'not-taken'],
  [(r) => r.notUnderstood, 'review', 'not-understood', 'not-understood'],
  [(r) => r.oneOff && !r.doNotPerform, 'historical', 'one-off'],
  [(r) => r.stop === 'cancelled', 'historical', 'cancelled'],
  [(r, day) => r.stop === 'stopped' && !runsOn(r, day), 'historical', 'stopped'],
  [(r, day) => r.stop === 'on-hold' && !runsOn(r, day), 'active', 'paused', 'paused'],
  [endsBeforeStart, 'review', 'dates-reversed', 'conflict'],
  [
    (r, day) => hasEnded(r, day) && r.doNotPerform,
    'historical',
    'prohibition-over',
    'ended-by-date',
  ],
  [hasEnded, 'historical', 'ended-by-date', 'ended-by-date'],
  [hasOnlyPastDates, 'historical', 'ended-by-date', 'ended-by-date'],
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

/** Findings that leave a record in its list. The last column limits one to that list. */
const REMARKS: readonly (readonly [RecordKind, Test, ListName?])[] = [
  ['may-be-finished', mayBeFinished, 'active'],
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
  // A dispense in error stays with its entry, where it has one.
  if (record.status === 'entered-in-error' && record.kind !== 'dispense') return 'entered-in-error';
  if (patient !== undefined && record.patient !== patient) return 'other-patient';
  if (record.absence) return 'no-medication';
  return record.billingOnly ? 'billing-entry' : undefined;
}

export function classify(record: MedicationRecord, today: Day): Verdict {
  const [, list = 'active', why = 'prescribed', flag] =
    ROWS.find(([fits]) => fits(record, today)) ?? [];
  const flags: RecordKind[] = flag ? [flag] : [];
  for (const [remark, applies, onlyIn = list] of REMARKS) {
    if (onlyIn === list && applies(record, today)) flags.push(remark);
  }
  return { record, list, why, flags };
}
