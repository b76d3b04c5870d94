/** Puts the last look's findings on an entry, and keeps its amounts out of our own wording. */
import {
  isNothing,
  withFindings,
  type Dosage,
  type Finding,
  type MedicationRecord,
  type Medicine,
} from '../model/index.ts';

function withoutAmount<Some extends Dosage>(dosage: Some): Some {
  return isNothing(dosage) ? dosage : { ...dosage, amountWithheld: true };
}

/** The entry with some of its records changed, wherever it holds them. */
export function withRecords(
  medicine: Medicine,
  records: readonly MedicationRecord[],
  change: (record: MedicationRecord) => MedicationRecord,
): Medicine {
  const marked = new Map(records.map((record) => [record, change(record)]));
  const mark = (record: MedicationRecord): MedicationRecord => marked.get(record) ?? record;
  const { lead, deciding, regimens, history } = medicine;
  return {
    ...medicine,
    lead: mark(lead),
    deciding: deciding.map(mark),
    regimens: regimens.map((records) => records.map(mark)),
    history: history.map((verdict) => ({ ...verdict, record: mark(verdict.record) })),
  };
}

export function withhold(medicine: Medicine, findings: readonly Finding[]): Medicine {
  if (!findings.length) return medicine;
  const unusual = findings
    // Where a dose breaks its order's own maximum, either may be the slip, so both stay in sight.
    .filter(({ kind }) => kind !== 'over-maximum')
    .flatMap(({ records }) => records);
  return withRecords(withFindings(medicine, findings), unusual, (record) => ({
    ...record,
    dosages: record.dosages.map(withoutAmount),
    understood: record.understood.map(withoutAmount),
  }));
}
