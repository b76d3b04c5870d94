/** The start page. */
import type { StartWords } from '../en/start.ts';

export const start: StartWords = {
  title: 'Vos médicaments dans une liste claire',
  lead: 'Voyez quoi prendre, quand et pourquoi, directement depuis votre dossier médical.',
  find: 'Trouver votre établissement',
  search: 'Nom ou ville',
  includes: (term) => `Comprend\u00a0: ${term}`,
  noProviders:
    'Aucun établissement n’est encore inscrit ici. Vous pouvez tout de même ouvrir un fichier.',
  providersFailed: 'La liste des établissements ne s’est pas chargée.',
  privacy:
    'Vous vous connectez auprès de votre établissement. Medlist ne voit jamais votre mot de passe et ne conserve rien de votre dossier.',
  file: 'Ouvrir un fichier',
  fileHelp:
    'Vous avez téléchargé votre dossier depuis un portail patient\u00a0? Medlist lit les fichiers FHIR (JSON, NDJSON ou XML).',
  choose: 'Choisir un fichier',
  drop: 'ou déposez-le sur cette page',
  local: 'Le fichier reste sur votre appareil. Rien n’est envoyé.',
  unread: (name) => `Impossible d’ouvrir ${name}.`,
  notInFrame: 'Pour ouvrir un fichier, Medlist a besoin de son propre onglet.',
  whose: 'De qui voulez-vous voir les médicaments\u00a0?',
  several: 'Il y a ici les dossiers de plusieurs personnes.',
  name: 'Nom',
  otherPerson: 'Choisir une autre personne',
  close: 'Fermer le fichier',
};
