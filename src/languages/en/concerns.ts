import type { ConcernsCatalogue } from '../../medications/wording/index.ts';

export const concerns: ConcernsCatalogue = {
  duplicate: (other) =>
    `This may be the same medicine as “${other}”. Ask your pharmacist today which to take, before you take both.`,
  shared: (other, substances) =>
    `This and “${other}” both contain ${substances || 'the same substance'}. Ask your pharmacist if both are meant.`,
  prohibited: (subject) =>
    `Your record says not to take “${subject}”, and that covers this medicine. Ask your care team today, before your next dose.`,
  stopped: (other, date, reason) =>
    `A later record${date && ` (${date})`} says that “${other}” was stopped${reason && `, with the reason “${reason}”`}. Ask your care team today if you should still take this.`,
  supplied: (other) =>
    `The pharmacy last handed over “${other}”, which is not what was prescribed, so the amount to take may differ. Check the label, and ask your pharmacist today.`,
  allergy: (allergy) =>
    `Your record lists an allergy or intolerance to “${allergy}”, and that covers this medicine. Ask your care team today, before your next dose.`,
  weekly: (substance) =>
    `${substance} is usually taken once a week, but these directions say more often. Ask your pharmacist today, before your next dose.`,
  old: (date) =>
    `Nothing has been recorded about this since ${date}. Tell your care team if you no longer take it.`,
};
