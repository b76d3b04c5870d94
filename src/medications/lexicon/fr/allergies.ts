import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const allergies: Lexicon['allergies'] = {
  otherAllergens: [
    'abeille', 'acariens', 'aliment', 'aliments', 'arachide', 'arachides', 'blé', 'bouleau',
    'cacahuète', 'chat', 'chien', 'crustacés', 'fraise', 'fruits de mer', 'fruits à coque',
    'graminées', 'guêpe', 'lait', 'moisissures', 'noisette', 'noix', 'oeuf', 'oeufs', 'poils',
    'poisson', 'poussière', 'sparadrap', 'venin',
  ],
  reactions: [
    'choc', 'diarrhée', 'douleurs', 'dyspnée', 'légère', 'myalgies', 'saignement', 'sévère', 'toux',
    'vertiges',
  ],
  links: ['à', 'au', 'aux', 'la'],
  wideGroups: ['antibiotique', 'antibiotiques'],
  beforeRemedy: ['relais par', 'traité par'],
  beforeCompanion: ['sous'],
  turns: ['sauf'],
};
