/** What a medicine asks of the day, for `medlist list`. */
import type { Catalogue } from '../languages/index.ts';
import { unique, type Day, type Medicine, type RecordText } from '../medications/model/index.ts';
import { dayPlanOf } from '../medications/schedule/index.ts';
import { wordDay } from '../medications/wording/index.ts';

function withRemarks(dose: string, remarks: readonly RecordText[]): string {
  return remarks.length ? `${dose} (${remarks.map(({ text }) => text).join(', ')})` : dose;
}

/** What follows "Today:". Empty where there is nothing to say. */
export function dayText(medicine: Medicine, today: Day, catalogue: Catalogue): string {
  const plan = dayPlanOf(medicine, today);
  const urgent = plan.findings.some((finding) => finding.urgent && !finding.flag)
    ? catalogue.findings.urgent
    : '';
  // That there are no directions is said in their place.
  if (!plan.state || plan.why === 'no-directions') return urgent;
  const { doses, untimed, sentence, fromText, countedFrom } = wordDay(plan, catalogue);
  const { labelled, day } = catalogue.dosage;
  const due = [
    ...doses.map(({ slot, text, remarks }) =>
      withRemarks(`${catalogue.page.slots[slot]} ${text}`, remarks),
    ),
    ...untimed.map(({ text, count, remarks }) => withRemarks(`${text}, ${count}`, remarks)),
  ].join('; ');
  const notes = unique(
    medicine.deciding.flatMap(({ notes, otherNotes }) =>
      plan.state === 'not-today' ? notes : [...notes, ...otherNotes],
    ),
  ).map((note) => labelled(day.note, note));
  const remarks = [fromText, sentence, urgent, countedFrom, ...notes].filter(Boolean).join(' ');
  return due && remarks ? `${due}. ${remarks}` : due || remarks;
}
