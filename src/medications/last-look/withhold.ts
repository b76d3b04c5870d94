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

export function withhold(medicine: Medicine, findings: readonly Finding[]): Medicine {
  if (!findings.length) return medicine;
  const marked = new Map(
    findings
      // Where a dose breaks its order's own maximum, either may be the slip, so both stay in sight.
      .filter(({ kind }) => kind !== 'over-maximum')
      .flatMap(({ records }) => records)
      .map((record) => {
        const dosages = record.dosages.map(withoutAmount);
        return [record, { ...record, dosages, understood: record.understood.map(withoutAmount) }];
      }),
  );
  const mark = (record: MedicationRecord): MedicationRecord => marked.get(record) ?? record;
  const { lead, deciding, regimens, history } = medicine;
  return {
    ...withFindings(medicine, findings),
    lead: mark(lead),
    deciding: deciding.map(mark),
    regimens: regimens.map((records) => records.map(mark)),
    history: history.map((verdict) => ({ ...verdict, record: mark(verdict.record) })),
  };
}
