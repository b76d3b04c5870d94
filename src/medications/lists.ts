import type { Day } from './calendar.ts';
import { classify, reasonToLeaveOut } from './classify.ts';
import { compareText, groupBy, unique } from './grouping.ts';
import { LISTS, type LeftOut, type Medicine, type MedicationLists } from './medicine.ts';
import { entriesOf } from './merge/entries.ts';
import { flagProhibited } from './merge/prohibitions.ts';
import { applyReplacements } from './merge/replacement.ts';
import { sameMedicines } from './merge/sameness.ts';
import type { Chart, MedicationRecord, Notice } from './record.ts';

export interface ListOptions {
  readonly today: Day;
  /** An id or a key. Everyone else's records are left out. */
  readonly patient?: string | undefined;
}

/** How many medicines a notice names. */
const NAMED_IN_NOTICE = 5;

function medicinesOf(records: readonly MedicationRecord[], today: Day): readonly Medicine[] {
  const verdicts = sameMedicines(records).map((same) => same.map((record) => classify(record, today)));
  return flagProhibited(applyReplacements(verdicts).flatMap(entriesOf));
}

function inReadingOrder(medicines: readonly Medicine[]): Medicine[] {
  return medicines
    .map((medicine) => {
      const { patient, list, lead, period, key } = medicine;
      const name = (lead.product.names[0] ?? lead.product.ingredients[0]?.names[0])?.text.toLowerCase() ?? '\uffff';
      return { medicine, place: [patient, LISTS.indexOf(list), name, period.start?.first, key].join('\0') };
    })
    .sort((one, other) => compareText(one.place, other.place))
    .map(({ medicine }) => medicine);
}

function noticesOf(medicines: readonly Medicine[], leftOut: readonly LeftOut[]): Notice[] {
  const notices: Notice[] = [];
  const unfound = medicines.flatMap(({ deciding }) => deciding.filter(({ product }) => product.missing));
  if (unfound.length) {
    const names = unique(unfound.flatMap(({ product }) => product.names[0]?.text ?? []));
    const detail = names.slice(0, NAMED_IN_NOTICE).join('; ') + (names.length > NAMED_IN_NOTICE ? '; …' : '');
    notices.push({ code: 'incomplete', cause: 'missing-medication', detail });
  }
  if (leftOut.some(({ reason }) => reason === 'other-patient'))
    notices.push({ code: 'other-patient', cause: 'other-patient' });
  for (const cause of unique(leftOut.map(({ reason, record }) => reason === 'no-medication' && record.absence))) {
    if (cause) notices.push({ code: 'no-medication', cause });
  }
  return notices;
}

/** Every record of the chart ends up exactly once: in one medicine's history, or left out. */
export function listMedicines(chart: Chart, { today, patient }: ListOptions): MedicationLists {
  // Records that name nobody are the chosen patient's only when the chart knows of nobody else.
  const chosen = patient && chart.patients.length ? chart.patientKey(patient) : undefined;
  const leftOut: LeftOut[] = [];
  const kept = chart.records.filter((record) => {
    const reason = reasonToLeaveOut(record, chosen);
    if (reason) leftOut.push({ record, reason });
    return !reason;
  });
  const byPatient = groupBy(kept, (record) => record.patient);
  const medicines = inReadingOrder([...byPatient.values()].flatMap((records) => medicinesOf(records, today)));
  return { medicines, leftOut, notices: [...chart.notices, ...noticesOf(medicines, leftOut)] };
}
