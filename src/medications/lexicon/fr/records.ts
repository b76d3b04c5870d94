import type { Lexicon } from '../lexicon.ts';

const ALLERGIES = '(allergie|allergies|intolérance|intolérances)';
const LIST = '(traitement|traitements|médicaments|allergies)';

// prettier-ignore
export const records: Lexicon['records'] = {
  absence: {
    negation: ['aucun', 'aucune', "(pas|absence) (de|d')", 'sans'],
    medicines: ['(médicament|médicaments|traitement|traitements)'],
    allergies: [ALLERGIES],
    drugAllergies: [
      `${ALLERGIES} (médicamenteuse|médicamenteuses)`,
      `${ALLERGIES} [connue|connues] (aux médicaments|à un médicament)`,
    ],
    otherAllergies: [`${ALLERGIES} (alimentaire|alimentaires|au latex)`, `(autre|autres) ${ALLERGIES}`],
    unrecorded: ['(information|informations|donnée|données|disponible|renseigné|renseignée)'],
    link: ['ou', 'et', 'ni', '/'],
    filler: ['(connu|connue|connus|connues)', 'en cours', '(habituel|actuel)', 'sur [le|les]', 'à ce jour'],
    none: [`[${LIST} [:|-]] (aucun|aucune|néant)`],
    notKnown: [`[${LIST} [:|-]] (inconnu|inconnues|non (renseigné|renseignées))`],
  },
  placeholders: {
    empty: ['néant'],
    unknown: ['inconnu', 'non renseigné'],
    unnamed: ['autre', 'médicament'],
  },
  clericalReasons: ['doublon', 'erreur [de saisie]', '(saisi|saisie) par erreur'],
  routineReasons: [
    'traitement terminé', 'fin (de|du) traitement', '(changement|adaptation) de (dose|posologie)',
    'rupture de stock',
    'changement de traitement', 'relais',
  ],
  harmfulReasons: [
    '(saignement|hémorragie|allergie|intolérance|toxicité|surdosage|éruption)',
    '(effet|effets) (indésirable|indésirables)', 'insuffisance rénale',
  ],
  advice: { withFood: ['pendant ou après le repas'], untilFinished: ["jusqu'à la fin du traitement"] },
  reasonOpeners: [],
  selfUse: ['prenez'],
};
