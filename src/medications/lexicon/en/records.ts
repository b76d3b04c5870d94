import type { Lexicon } from '../lexicon.ts';

const MEDICINES =
  '(medication|medications|medicine|medicines|meds|drug|drugs|prescription|prescriptions)';
const ALLERGIES =
  '(allergy|allergies|allergens|intolerance|intolerances|sensitivities|adverse (reaction|reactions))';
const NO_DRUG = '(food|foods|latex|environmental|seasonal|contrast|other)';
const LIST = `(${MEDICINES} [history|list]|drug treatment|allergies)`;
const RECORDED =
  '(available|on file|recorded|documented|entered|found|asked|assessed|applicable|known)';
const ORDER = '(order|entry|record|prescription|rx)';

// prettier-ignore
export const records: Lexicon['records'] = {
  absence: {
    negation: ['no', 'denies', 'not [currently] (taking|on)', 'does not take'],
    medicines: [MEDICINES, 'drug (therapy|treatment)'],
    allergies: [`${ALLERGIES} [/ adverse reactions]`],
    drugAllergies: [`${MEDICINES} ${ALLERGIES}`, `${ALLERGIES} to ${MEDICINES}`, 'adverse drug reactions'],
    otherAllergies: [
      `${NO_DRUG} [known] ${ALLERGIES}`, `${ALLERGIES} to ${NO_DRUG}`, `${ALLERGIES} other types`,
    ],
    unrecorded: [
      'information', 'info', 'data', 'record', 'records', 'available', 'on (file|record)', 'recorded',
      'documented', 'entered', 'found', 'listed', 'present', 'provided', 'in the system', 'to display',
      '(discontinued|historical|inactive|past)',
    ],
    link: ['or', 'and', 'nor', '/'],
    filler: [
      '[the] patient', 'there', 'is', 'are', 'was', 'were', 'has', 'have', 'been', 'reports', 'takes',
      'is [currently] (taking|on)', 'is allergic to', 'denies taking', 'any', 'known', 'reported', 'active',
      'current', 'home', 'regular', 'long term', 'outpatient', 'discharge', 'prescribed', 'ordered',
      'administered', 'given', 'about', 'history [of]', 'at this time', 'currently',
      '(for|during|at) (this|the) (patient|section|visit|encounter|episode|stay)',
    ],
    none: [`[${LIST} [:|-]] (none|nil) [known|reported]`],
    notKnown: [
      `[${LIST} [:|-]] (unknown|n / a|not ${RECORDED}|none (recorded|documented|entered|on file))`,
      `[${MEDICINES}|allergy] information [is] not available`,
    ],
    noMedicines: ['nkm', '[#] nomeds'],
    noAllergies: ['nka'],
    noDrugAllergies: ['nkda'],
  },
  placeholders: {
    empty: ['none', 'null', 'undefined', 'n / a', 'na'],
    unknown: [
      'unk', 'unknown', 'masked', 'not (available|indicated|specified|applicable|known)',
      'no (information|data) [available]',
    ],
    unnamed: ['other', 'prescribed', 'unspecified', 'medication', 'medicine', 'drug'],
  },
  clericalReasons: [
    `(duplicate|duplicated) [${ORDER}]`,
    `[${ORDER}] (reorder|reordered|re order|re ordered)`,
    `[${ORDER}] [(entered|ordered|created|added) in|in|[data|order] entry|clerical] error`,
  ],
  advice: { withFood: ['with or after food'], untilFinished: ['until finished'] },
  reasonOpeners: ['for'],
};
