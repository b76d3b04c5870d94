import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const documents: Lexicon['documents'] = {
  headings: {
    name: [
      'medication', 'medications', 'medication name', 'medicine', 'name', 'drug', 'drug name',
      'material', 'product', 'prescription', 'substance', 'allergen', 'allergy', 'allergy name',
      'active allergy', 'agent',
    ],
    strength: ['strength', 'product strength'],
    directions: [
      'sig', 'directions', 'direction', 'instructions', 'instruction', 'patient instructions',
      'dosage instructions', 'signature', 'how to take',
    ],
    dose: ['dose', 'dosage', 'dose quantity', 'ordered dose'],
    unit: ['unit', 'units', 'dose unit'],
    form: ['form', 'dose form'],
    route: ['route'],
    frequency: ['frequency', 'schedule', 'timing', 'interval'],
    status: ['status', 'medication status', 'order status'],
    end: [
      'end', 'end date', 'stop', 'stop date', 'date ended', 'date stopped', 'discontinued date',
    ],
    refills: ['refills'],
    comment: ['comment', 'comments', 'note', 'notes'],
    reaction: ['reaction', 'reactions'],
    other: [
      'code', 'code system', 'rxnorm', 'rxnorm code', 'ndc', 'date', 'start date', 'quantity',
      'qty', 'severity', 'indication', 'indications', 'prescriber',
    ],
  },
  statuses: {
    active: ['active', 'current', 'ordered', 'taking'],
    'on-hold': ['on hold', 'hold', 'held', 'paused', 'suspended'],
    stopped: ['aborted', 'discontinued', 'stopped', 'not taking', 'no longer taking'],
    ended: [
      'completed', 'complete', 'ended', 'expired', 'historical', 'inactive', 'not active',
      'no longer active', 'obsolete', 'past', 'prior history', 'resolved',
    ],
    cancelled: ['canceled', 'cancelled'],
    'entered-in-error': ['entered in error', 'nullified', 'voided'],
  },
  medicines: ['medication', 'medications', 'prescription', 'prescriptions'],
  givenByStaff: ['inpatient', 'administered'],
  givenByPatient: ['self administered'],
  directionWords: [
    'take', 'apply', 'inhale', 'inject', 'instill', 'insert', 'chew', 'give', 'use', 'mouth',
    'orally', 'puffs', 'daily', 'nightly', 'weekly', 'monthly', 'once', 'twice', 'times', 'every',
    'hours', 'morning', 'evening', 'bedtime', 'meals', 'needed', 'directed', 'po', 'sq', 'prn',
    'qd', 'bid', 'tid', 'qid', 'hs', 'qhs', 'qam', 'qpm',
  ],
};
