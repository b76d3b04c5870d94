import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const allergies: Lexicon['allergies'] = {
  otherAllergens: [
    'Biene', 'Bienengift', 'Birke', 'Birkenpollen', 'Ei', 'Eier', 'Erdbeeren', 'Erdnuss',
    'Erdnüsse', 'Fisch', 'Gräser', 'Gräserpollen', 'Haselnuss', 'Haselnüsse', 'Hausstaub', 'Hausstaubmilben',
    'Heuschnupfen', 'Hund', 'Hühnerei', 'Katze', 'Katzenhaare', 'Laktose', 'Milben', 'Milch',
    'Nahrungsmittel', 'Nüsse', 'Pflaster', 'Schimmelpilze', 'Soja', 'Tierhaare', 'Weizen',
    'Wespengift', 'Äpfel',
  ],
  reactions: [
    'Atemnot', 'Blutung', 'Durchfall', 'Husten', 'Kopfschmerzen', 'leicht', 'Muskelschmerzen',
    'Schock', 'schwer', 'Schwindel', 'Urtikaria',
  ],
  links: ['gegen', 'auf'],
  wideGroups: ['Antibiotika', 'Schmerzmittel'],
  beforeRemedy: ['behandelt mit', 'umgestellt auf'],
  beforeCompanion: ['unter'],
  turns: ['außer'],
};
