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
    'Vous avez téléchargé votre dossier depuis un portail patient ou l’app Santé d’Apple\u00a0? Ouvrez le fichier zip, XML ou JSON tel quel.',
  howTo: 'Comment obtenir le fichier',
  addLead: 'Medlist réunira les deux dans une seule liste et les comparera.',
  backToList: 'Retour à votre liste',
  filesWillClose: (names) =>
    `La connexion à un établissement ferme vos fichiers ouverts (${names}), car Medlist ne conserve rien. Ajoutez-les de nouveau ensuite.`,
  tooMany: (most) =>
    `Une liste peut compter jusqu’à ${most} établissements. Retirez-en un pour en ajouter un autre.`,
  confirm: {
    title: 'Est-ce la même personne\u00a0?',
    lead: 'Ne réunissez ces dossiers que s’ils concernent la même personne. Des jumeaux ou des proches peuvent avoir le même nom ou la même date de naissance.',
    noBirthDate: 'Pas de date de naissance dans ce dossier',
    yes: 'Oui, les réunir',
    no: 'Non, ne pas l’ajouter',
  },
  choose: 'Choisir un fichier',
  drop: 'ou déposez-le sur cette page',
  local: 'Le fichier reste sur votre appareil. Rien n’est envoyé.',
  unread: (name) => `Impossible d’ouvrir ${name}.`,
  notInFrame: 'Pour ouvrir un fichier, Medlist a besoin de son propre onglet.',
  whose: 'De qui voulez-vous voir les médicaments\u00a0?',
  several: 'Il y a ici les dossiers de plusieurs personnes.',
  name: 'Nom',
};
