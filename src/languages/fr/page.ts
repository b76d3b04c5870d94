/** The page’s frame and its lists. */
import { gaps } from './gaps.ts';
import type { PageWords } from '../en/page.ts';

export const page: PageWords = {
  language: 'Langue',
  signOut: 'Déconnexion',
  tryAgain: 'Réessayer',
  wait: 'Chargement…',
  partFailed: 'Cette partie de la page ne s’est pas chargée. Vérifiez votre connexion à Internet.',
  reload: 'Recharger la page',
  showMore: (left) => `Afficher la suite (encore ${left})`,
  labelled: (label, value) => `${label}\u00a0: ${value}`,
  menu: 'Vues',
  tabs: {
    list: 'Liste',
    today: 'Journée',
    timeline: 'Frise',
    sheet: 'Imprimer',
    download: 'Exporter',
  },
  slots: {
    morning: 'Matin',
    noon: 'Midi',
    afternoon: 'Après-midi',
    evening: 'Soir',
    night: 'Nuit',
  },
  title: 'Vos médicaments',
  born: 'Naissance',
  source: 'Source',
  fetched: 'Consulté',
  noName: 'Nom non disponible',
  loading: 'Chargement de vos médicaments…',
  loaded: 'Le chargement est terminé.',
  progress: (count) => `Éléments reçus\u00a0: ${count}`,
  disclaimer:
    'Vous voyez ici ce que contient votre dossier. Ce n’est pas un avis médical. En cas d’erreur ou d’oubli, parlez-en à votre médecin ou à votre pharmacien avant de changer ce que vous prenez.',

  oursNote: '* Formulé par Medlist à partir des données du dossier.',
  help: 'Aide',

  gaps,

  allergies: {
    title: 'Allergies et intolérances',
    'none-recorded': 'Aucune n’est notée. Cela ne veut pas dire que vous n’en avez pas.',
    'none-known': 'Selon votre dossier, aucune allergie n’est connue.',
    'no-drug-known': 'Selon votre dossier, aucune allergie à un médicament n’est connue.',
    unavailable: 'Non disponibles ici. Demandez à votre équipe soignante.',
    notes: {
      severe: 'peut être grave',
      unconfirmed: 'non confirmée',
      past: 'n’est plus active',
      'not-checked': 'non vérifiée',
    },
  },

  sources: {
    add: 'Ajouter un établissement ou un fichier',
    remove: 'Retirer',
    unnamed: 'L’un de vos établissements',
    missing: 'Absent de cette liste',
    lost: {
      expired:
        'La connexion a pris fin. Ses médicaments manquent donc ici. Ajoutez de nouveau l’établissement.',
      unreachable: 'Ces données n’ont pas pu être obtenues. Leurs médicaments manquent donc ici.',
    },
    different: (name) =>
      `${name} n’a pas été ajouté, car ses données concernent une personne née à une autre date.`,
    thisList: 'Cette liste',
    otherPerson: 'Choisir une autre personne',
    close: 'Fermer le fichier',
  },

  changes: {
    title: 'Ce qui change',
    past: { started: 'Commencé', stopped: 'Arrêté', changed: 'Modifié' },
    ahead: { started: 'Commence', stopped: 'Fin prévue', changed: 'Change' },
    before: 'Avant',
    after: 'Après',
  },

  list: {
    warnings: 'Avec une alerte plus bas',
    empty: 'Rien dans le dossier.',
    emptyChart:
      'Aucun médicament ne figure dans ce dossier. Si vous en prenez, dites-le à votre équipe soignante.',
    old: {
      all: 'Rien n’a été noté sur ces médicaments depuis plus de deux ans.',
      many: (count) => `Rien n’a été noté sur ${count} de ces médicaments depuis plus de deux ans.`,
      named: (names) => `Rien n’a été noté depuis plus de deux ans sur\u00a0: ${names}.`,
      advice: 'Dites à votre équipe soignante ce que vous ne prenez plus.',
    },
    emptyPartial: 'Rien dans la partie que nous avons pu lire.',
    past: 'Ces traitements ne sont plus en cours. Ils sont ici pour mémoire.',
  },

  entry: {
    otherNames: 'Autre nom',
    for: 'Pour',
    reason: 'Motif',
    ours: 'Formulé par Medlist',
    noDirections:
      'Aucune consigne dans le dossier. Suivez l’ordonnance ou demandez à votre pharmacien.',
    option: (number) => `Consigne ${number}`,
    now: 'En ce moment',
    changesOn: (date) => `À partir du ${date}, la dose change. Voir Prévus.`,
    more: 'Détails',
    why: 'Pourquoi dans cette liste',
    start: 'Début',
    end: 'Fin',
  },
};
