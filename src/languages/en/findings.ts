import type { FindingsCatalogue } from '../../medications/wording/index.ts';
import { harms } from './harms.ts';

const CHECK_DOSE =
  'The record may be wrong. Check the label, and ask your pharmacist today, before your next dose.';
const ASK_WHICH =
  'One may have replaced the other. Ask your care team today, before your next dose, which one to take.';

export const findings: FindingsCatalogue = {
  sentences: {
    'not-understood':
      'Part of this record could not be read. Ask your care team what applies to you.',
    allergy: ({ allergy }) =>
      `Your record lists an allergy or intolerance to “${allergy}”, and that covers this medicine. Ask your care team today, before your next dose.`,
    conflict: 'Your records disagree. Ask your care team before you start, stop or change this.',
    prohibited: ({ other }) =>
      `Your record says not to take “${other}”, and that covers this medicine. Ask your care team today, before your next dose.`,
    stopped: ({ other, date, reason }) =>
      `Another record${date && ` (${date})`} says that “${other}” was stopped${reason && `, with the reason “${reason}”`}. Ask your care team today if you should still take this.`,
    held: ({ other, date, reason }) =>
      `Another record${date && ` (${date})`} says that “${other}” is paused${reason && `, with the reason “${reason}”`}. Ask your care team today if you should still take this.`,
    weekly: ({ substance }) =>
      `${substance} is usually taken once a week, but these directions say more often. Ask your pharmacist today, before your next dose.`,
    'no-unit': `The directions give a number with no unit, so the amount is unclear. ${CHECK_DOSE}`,
    'wrong-unit': `The unit in the directions does not fit this form of the medicine. ${CHECK_DOSE}`,
    'too-much': `The amount for one dose looks unusually large. ${CHECK_DOSE}`,
    'too-little': `The amount for one dose looks unusually small. ${CHECK_DOSE}`,
    'too-often': `This medicine is normally used less often than the directions say. ${CHECK_DOSE}`,
    'over-ceiling': ({ substance }) =>
      `The directions come to an unusually large amount of ${substance} for one day. ${CHECK_DOSE}`,
    'over-together': ({ other, substance }) =>
      `Together with “${other}”, this comes to an unusually large amount of ${substance} for one day. ${CHECK_DOSE}`,
    'over-maximum': `The doses come to more than the maximum in the same directions. ${CHECK_DOSE}`,
    duplicate: ({ other }) =>
      `This may be the same medicine as “${other}”. Ask your pharmacist today which to take, before you take both.`,
    'listed-again': ({ other }) =>
      `This is the same medicine as “${other}”, and its doses are shown there. Do not take both.`,
    'due-once': ({ other }) =>
      `This is also listed as “${other}”. They are one medicine, so do not take both. Ask your pharmacist to check your packs.`,
    'never-together': ({ pair, harm }) => `${pair} ${harm}. ${ASK_WHICH}`,
    'maybe-together': ({ pair, harm }) => `${pair} ${harm}. ${ASK_WHICH}`,
    'same-job': ({ pair, harm }) =>
      `${pair} ${harm}. They do the same job, so ask your pharmacist if both are meant.`,
    replaced:
      'Another medicine or strength has replaced this one. Ask your care team before you take both.',
    'status-unknown': 'The record does not say if you should take this. Ask your care team.',
    unconfirmed: 'This is not confirmed. Ask your care team before you change anything.',
    'filled-only': 'Only the pharmacy’s record lists this. If you take it, tell your care team.',
    paused: 'This medicine is paused. Ask your care team when to take it again.',
    'several-directions':
      'There is more than one set of directions. Do not add them up. Ask your care team which to follow.',
    'directions-differ':
      'The written directions and the coded ones disagree. Ask your pharmacist today which to follow.',
    supplied: ({ other }) =>
      `The pharmacy last handed over “${other}”, which is not what was prescribed, so the amount to take may differ. Check the label, and ask your pharmacist today.`,
    'may-be-finished':
      'This course was prescribed a while ago and may be finished. Ask your care team.',
    'allergy-related': ({ own, allergy }) =>
      `“${own}” is related to “${allergy}”, which your record lists as an allergy or intolerance, and can cause the same reaction. Ask your pharmacist today, before your next dose.`,
    'allergy-noted': ({ own, allergy }) =>
      `A note on your allergy “${allergy}” names “${own}” or a related medicine, so it could cause a reaction. Ask your care team today, before your next dose.`,
    interaction: ({ pair, harm }) =>
      `${pair} ${harm}. Ask your pharmacist today if you may take both, and do not stop a prescribed medicine on your own.`,
    shared: ({ other, substances, ceiling }) =>
      `This and “${other}” both contain ${substances || 'the same substance'}.${ceiling && ` Together they could pass the limit for one day (${ceiling}), and your own limit may be lower.`} Ask your pharmacist if both are meant.`,
    'ended-by-date': 'The end date has passed. If you still take this, tell your care team.',
    'prescription-expired':
      'The prescription has expired. Ask your care team if you need a new one.',
    old: ({ date }) =>
      `Nothing has been recorded about this since ${date}. Tell your care team if you no longer take it.`,
    'given-by-clinic':
      'This is given in a hospital or clinic. Ask your care team before you take it at home.',
    'patient-reported':
      'You or someone else told your care team about this. Tell them if it changes.',
    unnamed: 'The record does not name this medicine. Ask your care team what it is.',
    'not-checked':
      'Medlist does not know all that is in this medicine, so it could not fully check it against your allergies and other medicines.',
    deceased:
      'The record says that this person has died, so no dose is shown. If that is wrong, tell the care team.',
    note: 'A note on this medicine may stop or change it. Read the note, and ask your care team if you are not sure.',
    'stop-words':
      'The directions speak of stopping, pausing or changing this medicine. Read them, and ask your care team if you are not sure.',
    condition:
      'The dose may depend on a condition. Follow the written directions, and ask your pharmacist if you are not sure.',
    'other-language':
      'The directions have words that Medlist does not know. Follow them as written, or ask your pharmacist.',
    'unclear-words':
      'Medlist could not work out a dose from these directions. Follow them as written, or ask your pharmacist.',
    faulty:
      'Part of the directions cannot be read or does not fit the rest. Check the label or ask your pharmacist.',
    'which-day':
      'This is not taken every day, and the record does not say on which days. Keep to your usual days, or ask your pharmacist.',
    'unclear-time':
      'Medlist cannot tell at what time of day this is due. Follow the directions, or ask your pharmacist.',
    'course-unknown':
      'The record does not show how far along this course you are. Check the label or ask your pharmacist.',
    'course-over':
      'The time that the directions cover may have run out. Ask your care team whether to go on.',
    'not-an-amount':
      'The record does not give a plain amount for one dose. Check the label or ask your pharmacist.',
    overlap:
      'The record has more than one set of directions for today. Ask your pharmacist which to follow.',
    'over-limit':
      'The doses would break a limit in the same directions. Ask your pharmacist before you take this.',
    'no-directions': 'No directions are on record. Follow the label, or ask your pharmacist.',
    'no-rhythm':
      'The record does not say how often to take this. Follow the label, or ask your pharmacist.',
    'count-open': 'The directions give no fixed number of doses for a day. Follow them as written.',
  },
  marks: {
    'patient-reported': 'Reported to your care team',
    'prescription-expired': 'Prescription expired',
    'ended-by-date': 'End date passed',
    old: 'Last recorded',
  },
  together: (one, other) => `Taking “${one}” with “${other}”`,
  harms: { ...harms, sideEffects: 'can add side effects without helping more' },
  urgent:
    'With this medicine, a missed dose can harm you too. If you are not sure what to take, ask today.',
  unnamedAllergen: 'Substance not named',
  checks: {
    medicines: (names) =>
      `Medlist does not know all that is in these medicines, so it could not fully check them: ${names}.`,
    warnings: (names) =>
      `Medlist could not check your medicines against these allergies or warnings: ${names}.`,
    noInteractions: 'Medlist does not check here how your medicines affect each other.',
    advice: 'Show your whole list to your pharmacist.',
    modelWritten:
      'Warnings about related or combined medicines come from a short list of rules that an AI model wrote. No clinician has checked them.',
  },
};
