import { concerns } from './concerns.ts';
import { supply } from './supply.ts';
import type { ListsCatalogue } from '../../medications/wording/index.ts';
import { problems, remarks } from './files.ts';

export const lists: ListsCatalogue = {
  headings: {
    avoid: 'Do not take',
    review: 'Check with your care team',
    active: 'Current',
    planned: 'Planned',
    historical: 'Past',
    paused: 'Paused',
  },
  frames: {
    avoid: 'Note on this warning',
    review: 'On record, but check first',
    paused: 'Before the pause',
    planned: 'Planned, not for now',
    historical: 'At the time, not for now',
  },
  flags: {
    'not-understood':
      'Part of this record could not be read. Ask your care team what applies to you.',
    conflict: 'Your records disagree. Ask your care team before you start, stop or change this.',
    replaced:
      'Another medicine or strength has replaced this one. Ask your care team before you take both.',
    'status-unknown': 'The record does not say if you should take this. Ask your care team.',
    unconfirmed: 'This is not confirmed. Ask your care team before you change anything.',
    paused: 'This medicine is paused. Ask your care team when to take it again.',
    'several-directions':
      'There is more than one set of directions. Do not add them up. Ask your care team which to follow.',
    'directions-differ':
      'The written directions and the coded ones disagree. Ask your pharmacist today which to follow.',
    'filled-only': 'Only the pharmacy’s record lists this. If you take it, tell your care team.',
    'may-be-finished':
      'This course was prescribed a while ago and may be finished. Ask your care team.',
    'ended-by-date': 'The end date has passed. If you still take this, tell your care team.',
    'prescription-expired':
      'The prescription has expired. Ask your care team if you need a new one.',
    'given-by-clinic':
      'This is given in a hospital or clinic. Ask your care team before you take it at home.',
    'patient-reported':
      'You or someone else told your care team about this. Tell them if it changes.',
    unnamed: 'The record does not name this medicine. Ask your care team what it is.',
  },
  concerns,
  supply,
  why: {
    prescribed: 'It has an active prescription.',
    reported: 'The record says that you take it.',
    paused: 'The record says that it is paused, not stopped.',
    'starts-later': 'It starts on a later date.',
    intended: 'The record says that you are going to take it.',
    proposed: 'It is only a draft or a suggestion so far.',
    completed: 'The record says that it is finished.',
    stopped: 'The record says that it was stopped.',
    cancelled: 'The prescription was cancelled.',
    'not-taken': 'The record says that it was not taken.',
    'ended-by-date': 'Its end date has passed.',
    'one-off': 'This was advice for one moment only. Do not repeat the dose.',
    superseded: 'A newer record replaces this one.',
    'prohibition-over':
      'An instruction not to take this is no longer in force. That does not mean you should take it.',
    prohibited: 'The record says that you must not take it.',
    'suggested-stop': 'Stopping or avoiding it has been suggested, but not confirmed.',
    'completed-early': 'It is marked as finished, but its end date is still to come.',
    'not-understood': 'The record holds something we cannot read, which could change its meaning.',
    option: 'It is one of several options, and the record does not show which was chosen.',
    'intent-unknown': 'The record does not make clear that this is a prescription.',
    'status-unknown': 'The record does not say if it is still in use.',
    'dates-reversed': 'Its end date comes before its start date.',
    replaced: 'It is still marked as active, but a newer record replaces it.',
    'prescribed-and-prohibited':
      'One record lists it as current. Another says that you must not take it.',
    'prescribed-but-not-taken': 'It is prescribed, but a report says that you do not take it.',
    'stopped-but-taken': 'The prescription was stopped, but a report says that you take it.',
    'taken-and-not-taken': 'One report says that you take it. A later one says that you do not.',
    'paused-and-not': 'One record says that it is paused. Another says that it is not.',
    'stopped-later': 'An older prescription is still active, but a newer one was stopped.',
    'not-as-agreed': 'A report says that you take it differently from how it was prescribed.',
    collected: 'It was collected or sent to you recently.',
    'supply-request': 'It only asked the pharmacy for a supply.',
    filled: 'A pharmacy has it on record, but there is no prescription here.',
    'filled-long-ago':
      'A pharmacy had it on record some time ago, and there is no prescription here.',
    'not-filled': 'A pharmacy’s record says that it was not handed over, or was stopped.',
    'copies-differ': 'Two copies of its record disagree, and we cannot tell which is newer.',
  },
  leftOut: {
    'entered-in-error': 'Entered by mistake',
    'other-patient': 'About someone else',
    'no-medication': 'Does not list a medicine',
    'billing-entry': 'Only a billing entry',
  },
  notices: {
    'missing-medication': 'The details of some medicines could not be read.',
    'missing-pages': 'This list may be incomplete: the record has more pages than were saved.',
    refused: 'This list may be incomplete: your provider’s system reported an error.',
    withheld: 'This list may be incomplete: your provider’s system held some records back.',
    warning: 'Your provider’s system sent a message with these records.',
    'may-be-partial': 'Your provider notes that apps may not see your whole record.',
    'not-offered': 'Your provider does not share medicines that patients report themselves.',
    'other-patient': 'Records about someone else were left out.',
    'none-known': 'One record says that no medicines are known.',
    'no-information': 'One record says that there is no information about medicines.',
    administrations:
      'The record also holds doses given in a hospital or clinic. They are not listed here.',
    claims: 'The record also holds pharmacy bills. The medicines on them are not listed here.',
    deceased:
      'The record says that this person has died, so no doses are shown. If that is wrong, tell the provider.',
    'unreadable-birth-date':
      'The date of birth could not be read. Check that this is the right person.',
    'unreadable-record': 'This list may be incomplete: a record could not be read.',
    'unreadable-file': 'This list may be incomplete: a file could not be read in full.',
  },
  unnamed: 'Medicine without a name',
  unnamedIngredient: 'unnamed ingredient',
  code: 'code',
  lineOf: (file, line) => `${file}, line ${line}`,
  problems,
  remarks,
  documentOf: (date) => `Document of ${date}`,
  productNames: {
    'Basal insulin': 'Basal insulin',
    'Bolus insulin': 'Bolus insulin',
    'Short-acting insulin': 'Short-acting insulin',
    'Long-acting insulin': 'Long-acting insulin',
    'Mixed insulin': 'Mixed insulin',
  },
};
