import type { Lexicon } from '../lexicon.ts';

// prettier-ignore
export const documents: Lexicon['documents'] = {
  headings: {
    name: ['médicament', 'médicaments', 'produit', 'allergène'],
    strength: ['concentration'],
    directions: ['posologie'],
    dose: ['dose'],
    unit: ['unité'],
    form: ['forme'],
    route: ['voie'],
    frequency: ['fréquence'],
    status: ['statut'],
    end: ['fin', 'date de fin'],
    refills: ['renouvellements'],
    comment: ['commentaire', 'commentaires'],
    reaction: ['réaction'],
    other: ['début', 'date de début', 'quantité', 'motif'],
  },
  statuses: {
    active: ['actif', 'actifs', 'en cours'],
    'on-hold': ['suspendu', 'suspendus'],
    stopped: ['arrêté', 'arrêtés'],
    ended: ['terminé', 'terminés'],
    cancelled: ['annulé'],
    'entered-in-error': ['saisi par erreur'],
  },
  medicines: ['traitement', 'traitements', 'médicaments'],
  givenByStaff: ['administré', 'administrés'],
  givenByPatient: ['auto-administré', 'auto-administrés'],
  directionWords: ['prendre', 'appliquer', 'matin', 'soir', 'coucher', 'besoin'],
};
