// Words that change what the names around them mean.
// Written as `spellingOf` gives them: lower case, with no accents or hyphens.

// prettier-ignore
export const JOINERS: readonly string[] = [
  'and', 'avec', 'con', 'et', 'mit', 'und', 'w', 'with', 'y',
];

// prettier-ignore
export const ALTERNATIVES: readonly string[] = [
  'o', 'oder', 'or', 'ou', 'versus', 'vs',
];

/** They suggest a further ingredient without naming it. */
// prettier-ignore
export const COMBINATION_HINTS: readonly string[] = [
  'asociaciones', 'associations', 'biphasic', 'biphasique', 'cf', 'co', 'cold', 'combi',
  'combinaciones', 'combination', 'combinations', 'combo', 'comp', 'complex', 'compositum',
  'compound', 'compuesto', 'congestion', 'cough', 'd', 'decongestant', 'dm', 'duo', 'extra', 'fe',
  'flu', 'grippal', 'grippe', 'hc', 'iod', 'jod', 'kombi', 'kombination', 'kombinationen', 'mix',
  'mixed', 'multi', 'nacht', 'night', 'nighttime', 'nuit', 'pe', 'plus', 'pm', 'rhume', 'sinus',
  'trio',
];

/** The product lacks what follows. */
// prettier-ignore
export const LACKING_NEXT: readonly string[] = [
  'free from', 'nicht', 'non', 'ohne', 'sans', 'sin', 'without',
];

/** The product lacks what went before. */
// prettier-ignore
export const LACKING_LAST: readonly string[] = [
  'free', 'frei',
];

// prettier-ignore
export const DILUTED_IN: readonly string[] = [
  'ad', 'dans', 'en', 'in',
];

/** The substance after one of these is another product: "diluent for epoprostenol". */
// prettier-ignore
export const PURPOSES: readonly string[] = [
  'bei', 'for', 'fur', 'gegen', 'para', 'pour', 'zu', 'zum', 'zur',
];

/** They end a name: what follows is about taking it. */
// prettier-ignore
export const DIRECTIONS: readonly string[] = [
  'after', 'antes', 'apres', 'as directed', 'as needed', 'at', 'avant', 'avoid', 'before', 'bid',
  'daily', 'despues', 'every', 'formerly', 'if', 'morning', 'nach', 'nightly', 'on', 'once',
  'par jour', 'por dia', 'previously', 'prn', 'qd', 'qhs', 'qid', 'switched', 'taglich', 'take',
  'taken', 'takes', 'taking', 'tid', 'tras', 'twice', 'vor', 'weekly', 'while', 'with food',
  'with meals',
];

/** What follows is not meant. */
// prettier-ignore
export const EXCEPTIONS: readonly string[] = [
  'anstatt', 'apart from', 'ausser', 'but', 'can take', 'except', 'except for', 'excepto',
  'excluding', 'instead', 'not', 'other than', 'replaces', 'replacing', 'salvo', 'sauf', 'statt',
  'tolera', 'tolerate', 'tolerated', 'tolerates', 'tolere', 'vertragt',
];

/** Beside a word of tolerance they turn it round: "cannot tolerate statins". */
// prettier-ignore
export const NEGATIONS: readonly string[] = [
  'cannot', 'kein', 'keine', 'mal', 'ne', 'nicht', 'no', 'not', 'pas', 'poorly', 't', 'unable',
];

/** They say that there is no allergy. */
// prettier-ignore
export const DENIALS: readonly string[] = [
  'denies', 'keine allergie', 'keine bekannte', 'keine bekannten', 'negative', 'no allergies',
  'no allergy', 'no known', 'not allergic', 'pas allergie', 'sin alergia', 'sin alergias',
];

/** Things that are named after a substance and do not hold it. */
// prettier-ignore
export const NON_MEDICINES: readonly string[] = [
  'aiguilles', 'bandelettes', 'blutzuckerteststreifen', 'glucometer', 'kanulen', 'lancet',
  'lancets', 'lancettes', 'lanzetten', 'level', 'levels', 'meter', 'monitor', 'monitoring',
  'nadeln', 'needle', 'needles', 'placebo', 'sensor', 'sensors', 'spacer', 'test', 'testing',
  'teststreifen', 'tiras',
];

/** They hold the name of a substance or class and mean something else. */
// prettier-ignore
export const LOOK_ALIKES: readonly string[] = [
  'anabolic steroid', 'anabolic steroids', 'digoxin antibody', 'digoxin immune fab',
  'glucose 6 phosphate', 'glucose oxidase', 'macrogol 400', 'methoxypolyethylene glycol',
  'nicotinamide adenine', 'nicotinamide riboside', 'opiate antagonists', 'opioid antagonist',
  'opioid antagonists', 'polyethylene glycol 400', 'trastuzumab deruxtecan',
  'trastuzumab emtansine', 'water pill', 'water pills', 'water tablet', 'water tablets',
];

/** A long unknown word that ends like this is probably a substance. */
// prettier-ignore
export const SUBSTANCE_ENDINGS: readonly string[] = [
  'an', 'ib', 'id', 'ide', 'il', 'in', 'ina', 'ine', 'mab', 'ol', 'ole', 'on', 'ona', 'one', 'vir',
];

/** Words that surround the subject of an allergy or a prohibition. */
// prettier-ignore
export const WARNING_WORDS: readonly string[] = [
  'adverse', 'alergia', 'alergica', 'alergico', 'allergic', 'allergie', 'allergies', 'allergique',
  'allergy', 'anaphylaxis', 'angioedema', 'antibiotic', 'antibiotics', 'antibiotika', 'caused',
  'causes', 'derivatives', 'hives', 'hypersensitivity', 'intolerance', 'intolerancia', 'itching',
  'nausea', 'rash', 'reaction', 'related', 'sensitivity', 'swelling', 'unvertraglichkeit',
  'vomiting',
];
