import {
  compareText,
  groupBy,
  isFill,
  LISTS,
  unique,
  withFindings,
  type Chart,
  type Day,
  type LeftOut,
  type MedicationLists,
  type MedicationRecord,
  type Medicine,
  type Notice,
  type Patient,
} from '../model/index.ts';
import { allergiesOf, type Allergy } from '../read/index.ts';
import { oldRecordFindings } from './ageing.ts';
import { classify, reasonToLeaveOut } from './classify.ts';
import { crossCheck } from './cross-checks/cross-check.ts';
import type { Tables } from './cross-checks/check.ts';
import { entriesOf } from './entries.ts';
import { addFills } from './fills.ts';
import { applyReplacements } from './replacement.ts';
import { sameMedicines } from './sameness.ts';
import { applyTreatments } from './treatments.ts';

export interface ListOptions {
  readonly today: Day;
  /** An id or a key. Everyone else's records are left out. */
  readonly patient?: string | undefined;
  /** False leaves out the check for interactions, and no other. */
  readonly interactions?: boolean | undefined;
}

/** How many medicines a notice names. */
const NAMED_IN_NOTICE = 5;

interface Circumstances {
  readonly allergies: readonly Allergy[];
  readonly patientDied: boolean | undefined;
  readonly today: Day;
}

/** The entries of one patient, from their records and fills. */
function medicinesOf(
  records: readonly MedicationRecord[],
  { allergies, patientDied, today }: Circumstances,
  tables: Tables,
): Omit<MedicationLists, 'notices'> {
  const { makeups } = tables;
  const groups = sameMedicines(
    records.filter((record) => !isFill(record)),
    makeups,
  );
  const verdicts = groups.map((same) => same.map((record) => classify(record, today)));
  const entries = applyReplacements(applyTreatments(verdicts, today)).flatMap(entriesOf);
  const { medicines, leftOut } = addFills(entries, records.filter(isFill), today, makeups);
  const aged = medicines.map((medicine) =>
    withFindings({ ...medicine, patientDied }, oldRecordFindings(medicine, today)),
  );
  return { medicines: crossCheck(aged, allergies, tables), leftOut };
}

function patientNotices({ name, deceased, unreadableBirthDate }: Patient): Notice[] {
  const notices: Notice[] = [];
  if (deceased) notices.push({ code: 'deceased', cause: 'deceased', detail: name });
  if (unreadableBirthDate)
    notices.push({
      code: 'server-note',
      cause: 'unreadable-birth-date',
      detail: unreadableBirthDate,
    });
  return notices;
}

/** The root order, which suits every language of ours: É beside E, and 5 mg before 10 mg. */
const ALPHABET = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** Medicines without a name come last. */
function byName({ lead: one }: Medicine, { lead: other }: Medicine): number {
  const [name, otherName] = [one, other].map(
    ({ product }) => (product.names[0] ?? product.ingredients[0]?.names[0])?.text,
  );
  return name && otherName ? ALPHABET.compare(name, otherName) : Number(!name) - Number(!otherName);
}

function inReadingOrder(medicines: readonly Medicine[]): Medicine[] {
  return medicines.toSorted(
    (one, other) =>
      compareText(one.patient, other.patient) ||
      LISTS.indexOf(one.list) - LISTS.indexOf(other.list) ||
      byName(one, other) ||
      compareText(one.period.start?.first ?? '', other.period.start?.first ?? '') ||
      compareText(one.key, other.key),
  );
}

function noticesOf(medicines: readonly Medicine[], leftOut: readonly LeftOut[]): Notice[] {
  const notices: Notice[] = [];
  const unfound = medicines.flatMap(({ deciding }) =>
    deciding.filter((record) => record.product.missing && !isFill(record)),
  );
  if (unfound.length) {
    const names = unique(unfound.flatMap(({ product }) => product.names[0]?.text ?? []));
    const detail =
      names.slice(0, NAMED_IN_NOTICE).join('; ') + (names.length > NAMED_IN_NOTICE ? '; …' : '');
    notices.push({ code: 'incomplete', cause: 'missing-medication', detail });
  }
  if (leftOut.some(({ reason }) => reason === 'other-patient'))
    notices.push({ code: 'other-patient', cause: 'other-patient' });
  for (const cause of unique(
    leftOut.map(({ reason, record }) => reason === 'no-medication' && record.absence),
  )) {
    if (cause) notices.push({ code: 'no-medication', cause });
  }
  return notices;
}

/** Every record of the chart ends up exactly once: in one medicine's history, or left out. */
export function listWith(
  tables: Tables,
  chart: Chart,
  { today, patient }: ListOptions,
): MedicationLists {
  // Records that name nobody are the chosen patient's only when the chart knows of nobody else.
  const chosen = patient && chart.patients.length ? chart.patientKey(patient) : undefined;
  const leftOut: LeftOut[] = [];
  const kept = [...chart.records, ...chart.fills].filter((record) => {
    const reason = reasonToLeaveOut(record, chosen);
    if (reason) leftOut.push({ record, reason });
    return !reason;
  });
  const byPatient = groupBy(kept, (record) => record.patient);
  const patients = new Map(chart.patients.map((one) => [one.key, one]));
  const lists = [...byPatient].map(([key, records]) => {
    const allergies = allergiesOf(chart, key, 'unknown').listed;
    const patientDied = patients.get(key)?.deceased;
    return medicinesOf(records, { allergies, patientDied, today }, tables);
  });
  const medicines = inReadingOrder(lists.flatMap((own) => own.medicines));
  const shown = chart.patients.filter(({ key }) => chosen === undefined || key === chosen);
  return {
    medicines,
    leftOut: [...leftOut, ...lists.flatMap((own) => own.leftOut)],
    notices: [...shown.flatMap(patientNotices), ...chart.notices, ...noticesOf(medicines, leftOut)],
  };
}
