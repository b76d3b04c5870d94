import type { Lexicon } from '../lexicon.ts';

const MEDICINES =
  '(medication|medications|medicine|medicines|meds|drug|drugs|prescription|prescriptions)';
const ALLERGIES =
  '(allergy|allergies|allergens|intolerance|intolerances|sensitivities|adverse (reaction|reactions))';
const NO_DRUG = '(food|foods|latex|environmental|seasonal|contrast|other)';
const LIST = `(${MEDICINES} [history|list]|drug treatment|allergies)`;
const RECORDED =
  '(available|on file|recorded|documented|entered|found|asked|assessed|applicable|known|provided|obtained|specified|indicated)';
const UNAVAILABLE = `(unknown|unavailable|excluded|not ${RECORDED}|unable to (obtain|assess))`;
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
      '(the|this|there|is|are|was|were|has|have|been|any|about|at|during|for|in|of|on|upon)',
      '(patient|pt) [reports|states]', 'takes', 'is [currently] taking', 'is allergic to', 'denies taking',
      '(known|reported|noted|identified|specified|indicated|exist|to report|relevant|pertinent)',
      '(active|current|currently|today|at (this time|present)|regular|routine|scheduled|chronic|long term)',
      '(home|outpatient|ambulatory|hospital|inpatient|facility|clinic|office|admission|discharge)',
      '(prescribed|ordered|administered|given|dispensed)',
      '(history|list|chart|section|document|visit|encounter|episode|stay)',
    ],
    none: [`[${LIST} [:|-]] (none|nil) [known|reported|indicated|prescribed]`],
    notKnown: [
      `[${LIST} [:|-]] (n / a|none (recorded|documented|entered|on file))`,
      `[${LIST}|allergy] [information|data] [in this section] [:|-|is|are|may be] ${UNAVAILABLE} [(/|or) ${UNAVAILABLE}]`,
      `unknown ${LIST}`,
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
  routineReasons: [
    '[(course|therapy|treatment)] (completed|complete|finished|ended|expired)',
    '(dose|dosage|strength|form|formulation|formulary) (change|changed|adjustment|adjusted)',
    'change in (dose|therapy)', '(alternate|alternative) therapy', 'no longer (needed|required)',
    'cost [of medication]', 'out of stock',
    '(changed|switched) [to [a] (combination|combo) [tablet|pill|product]]', '(replaced|renewed)',
    '[med|medication] list (cleanup|clean up)', '(prescription|rx|order) expired',
    'not covered [by insurance]',
  ],
  harmfulReasons: [
    '(bleed|bleeding|haemorrhage|hemorrhage|haematoma|hematoma|angioedema|anaphylaxis|rash)',
    '(allergy|allergic|adverse|reaction|intolerance|intolerant|toxicity|toxic|overdose)',
    'side (effect|effects)', 'not tolerated', '(injury|failure|aki|hepatitis|pancreatitis|pneumonitis)',
    '(rhabdomyolysis|hyperkalaemia|hyperkalemia|neutropenia|pancytopenia|contraindicated)',
  ],
  advice: { withFood: ['with or after food'], untilFinished: ['until finished'] },
  reasonOpeners: ['for'],
  selfUse: ['use', 'place', 'put', 'dissolve', 'spray', 'drink', 'mix'],
};
