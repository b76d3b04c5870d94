import type { Lexicon } from '../lexicon.ts';

const ALLERGIES = '(alergia|alergias|intolerancia|intolerancias)';
const LIST = '(medicación|medicamentos|tratamiento|alergias)';

// prettier-ignore
export const records: Lexicon['records'] = {
  absence: {
    negation: ['no', 'sin', 'ningún', 'ninguna', 'niega'],
    medicines: ['(medicación|medicamento|medicamentos|tratamiento|fármacos)'],
    allergies: [ALLERGIES],
    drugAllergies: [
      `${ALLERGIES} (medicamentosa|medicamentosas)`,
      `${ALLERGIES} [conocida|conocidas] a [los] (medicamentos|fármacos)`,
    ],
    otherAllergies: [`${ALLERGIES} (alimentaria|alimentarias|al látex)`, `otras ${ALLERGIES}`],
    unrecorded: ['(información|datos|consta|constan|disponible|registradas|registrados)'],
    link: ['o', 'y', 'ni', '/'],
    filler: [
      '(conocida|conocidas|conocido|conocidos)', '(toma|tiene|hay|refiere|presenta)',
      'se (conoce|conocen)', '(habitual|actual)', 'sobre',
    ],
    none: [`[${LIST} [:|-]] (ninguno|ninguna)`],
    notKnown: [`[${LIST} [:|-]] (desconocido|desconocida|desconocidas|se desconoce)`],
    noDrugAllergies: ['namc'],
  },
  placeholders: {
    empty: ['ninguno'],
    unknown: ['desconocido', 'no consta'],
    unnamed: ['otro', 'medicamento'],
  },
  clericalReasons: ['(duplicado|duplicada)', '(introducido por error|error de registro)'],
  routineReasons: [
    'tratamiento (completado|finalizado)', 'fin (de|del) tratamiento', '(cambio|ajuste) de dosis',
    'desabastecimiento',
    'cambio de tratamiento',
  ],
  harmfulReasons: [
    '(sangrado|hemorragia|alergia|intolerancia|toxicidad|sobredosis|erupción)',
    '(efecto|efectos|reacción) (adverso|adversos|adversa|secundarios)', 'insuficiencia renal',
  ],
  advice: { withFood: ['con alimentos o después de comer'], untilFinished: ['hasta terminar'] },
  reasonOpeners: [],
  selfUse: ['tome'],
};
