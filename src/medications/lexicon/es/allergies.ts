import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const allergies: Lexicon['allergies'] = {
  otherAllergens: [
    'abeja', 'alimentos', 'avispa', 'cacahuete', 'esparadrapo', 'fresa', 'frutos secos', 'gato',
    'gramíneas', 'huevo', 'lactosa', 'leche', 'maní', 'marisco', 'mariscos', 'moho', 'nuez',
    'níquel', 'perro', 'pescado', 'polen', 'polvo', 'trigo', 'veneno', 'ácaros',
  ],
  reactions: [
    'diarrea', 'disnea', 'dolor', 'grave', 'leve', 'mareo', 'mialgias', 'sangrado', 'tos',
  ],
  links: ['a', 'al', 'la', 'las', 'los'],
  wideGroups: ['antibiótico', 'antibióticos'],
  beforeRemedy: ['cambio a', 'tratado con'],
  beforeCompanion: ['tomando'],
  turns: ['excepto', 'salvo'],
};
