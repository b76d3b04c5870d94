/** Directions that call their medicine by the name of another may belong to that other. */
import type { MedicationRecord, Medicine } from '../model/index.ts';
import type { Makeups } from '../substances/index.ts';
import { withRecords } from './withhold.ts';

/** The entry, with such directions in doubt. The readers have no table of substances to see it by. */
export function withNamesChecked(medicine: Medicine, makeups: Makeups): Medicine {
  const { table } = makeups;
  const isMisnamed = ({ otherNames = [], product }: MedicationRecord): boolean =>
    otherNames.some((name) => {
      const [named, own] = [table.readName(name).atLeast, makeups.of(product)].map(
        ({ substances }) =>
          substances
            .map((one) => table.familyOf(one))
            .sort()
            .join(),
      );
      return named && own && named !== own;
    });
  const misnamed = medicine.regimens.flat().filter(isMisnamed);
  if (!misnamed.length) return medicine;
  return withRecords(medicine, misnamed, (record) => ({
    ...record,
    understood: record.understood.map((one) => ({ ...one, doubt: one.doubt ?? 'unclear-words' })),
  }));
}
