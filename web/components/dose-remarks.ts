import { SLOTS, type RecordText } from '../../src/medications/model/index.ts';
import type { Dose } from '../../src/medications/schedule/index.ts';
import { wordDose, type MedicationCatalogue } from '../../src/medications/wording/index.ts';

/** "In the morning" goes without saying under Morning. */
function onlyNamesSlot({ time }: Dose): boolean {
  return (
    !time.clockTime &&
    time.moments.every(({ event, side }) => !side && SLOTS.some((slot) => slot === event))
  );
}

/** What matters for one dose beyond its slot and amount: "30 minutes before breakfast", "in the left eye". */
export function remarksOn(dose: Dose, catalogue: MedicationCatalogue): RecordText[] {
  const { time, remarks } = wordDose(dose, catalogue);
  return [...(onlyNamesSlot(dose) && !dose.offset ? [] : [{ text: time }]), ...remarks];
}
