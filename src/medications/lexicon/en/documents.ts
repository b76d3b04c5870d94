import type { Documents } from '../lexicon.ts';

// prettier-ignore
export const documents: Documents = {
  headings: {
    name: [
      'medication', 'medications', 'medicine', 'med', 'meds', 'name', 'drug', 'material', 'product',
      'prescription', 'substance', 'allergen', 'allergens', 'allergy', 'allergies', 'active allergy',
      'agent', 'causative agent', 'allergic to', 'medication group name', 'drug non drug allergy',
    ],
    description: ['description', 'generic name', 'brand name', 'generic', 'item'],
    strength: ['strength'],
    directions: [
      'sig', 'sig text', 'patient sig', 'directions', 'direction', 'directions for use', 'instructions',
      'instruction', 'patient instructions', 'special instructions', 'additional instructions',
      'signature', 'how to take',
    ],
    dose: ['dose', 'dosage', 'dose quantity', 'ordered dose'],
    unit: ['unit', 'units', 'dose unit', 'dose units'],
    form: ['form', 'dose form', 'dosage form'],
    route: ['route', 'route of administration'],
    frequency: ['frequency', 'freq', 'schedule', 'timing', 'interval', 'how often'],
    asNeeded: ['prn', 'as needed', 'prn reason'],
    status: ['status', 'order status', 'current status'],
    current: ['current', 'current medication', 'active', 'is active', 'taking', 'currently taking'],
    end: [
      'end', 'end date', 'stop', 'stop date', 'date ended', 'date stopped', 'discontinued date',
      'date discontinued', 'upto date',
    ],
    refills: ['refills'],
    comment: ['comment', 'comments', 'note', 'notes', 'filling instruction'],
    reaction: ['reaction', 'reactions', 'adverse reaction'],
    other: [
      'code', 'code system', 'rxnorm', 'rxnorm code', 'ndc', 'id', 'date', 'start date', 'quantity',
      'total quantity', 'qty', 'severity', 'criticality', 'type', 'category', 'indication', 'indications', 'prescriber',
    ],
  },
  statuses: {
    active: [
      'active', 'a', 'current', 'ordered', 'taking', 'currently taking', 'still taking', 'in use',
      'ongoing', 'existing', 'continue', 'continued', 'continuing', 'unchanged', 'no change', 'new',
      'start', 'started', 'resume', 'resumed', 'refill', 'refilled', 'renewed',
    ],
    'on-hold': ['on hold', 'hold', 'held', 'paused', 'suspended'],
    stopped: [
      'aborted', 'discontinue', 'discontinued', 'do not continue', 'stop', 'stop taking', 'stopped',
      'not taking', 'no longer taking',
    ],
    ended: [
      'completed', 'complete', 'ended', 'expired', 'historical', 'inactive', 'not active',
      'no longer active', 'obsolete', 'past', 'prior history', 'resolved',
    ],
    cancelled: ['canceled', 'cancelled'],
    'entered-in-error': ['entered in error', 'nullified', 'voided'],
  },
  answers: { yes: ['yes', 'y', 'true'], no: ['no', 'n', 'false'] },
  medicines: ['medication', 'medications', 'medicines', 'meds', 'prescription', 'prescriptions'],
  givenByStaff: ['inpatient', 'administered'],
  givenByPatient: ['self administered'],
  discharge: ['discharge'],
  titleWords: [
    '(list|home|hospital|outpatient|patient|section|history|visit|time|use|allergic|your|these|the|is|of|at|on|to|during)',
    'cda details',
    'documented as of this encounter [statuses as of]',
  ],
  allergyKinds: [
    '(allergy|allergies|allergic|allergen|intolerance|intolerances|hypersensitivity|sensitivity|alert|alerts)',
    '[propensity to] [adverse] (reaction|reactions|event)',
    '(drug|drugs|medication|medicament|substance|food|environment|environmental|non drug|miscellaneous)',
    '(disorder|disposition|finding|observation|assertion|other|to|and|or)',
  ],
  directionWords: [
    'take', 'apply', 'inhale', 'inject', 'instill', 'insert', 'chew', 'give', 'use', 'mouth',
    'orally', 'puffs', 'daily', 'nightly', 'weekly', 'monthly', 'once', 'twice', 'times', 'every',
    'hours', 'morning', 'evening', 'bedtime', 'meals', 'needed', 'directed', 'po', 'sq', 'prn',
    'qd', 'bid', 'tid', 'qid', 'hs', 'qhs', 'qam', 'qpm',
  ],
};
