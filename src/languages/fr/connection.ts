/** Signing in, and the end of a connection. */
import type { ConnectionWords } from '../en/connection.ts';

export const connection: ConnectionWords = {
  session: {
    ending: (time) => `Pour protéger vos données, votre connexion prendra fin à ${time}.`,
    stay: 'Prolonger la connexion',
    last: 'Elle ne peut pas être prolongée. Imprimez ou exportez votre liste maintenant si besoin.',
    failed: 'Cela n’a pas fonctionné. Vérifiez votre connexion à Internet et réessayez.',
    expired: {
      title: 'Cette connexion a pris fin',
      text: 'Pour voir vos médicaments, reconnectez-vous ou ouvrez Medlist depuis votre portail patient.',
    },
    'signed-out': {
      title: 'Déconnexion réussie',
      text: 'Medlist n’a rien conservé de votre dossier.',
    },
    unreachable: {
      title: 'Nous n’avons pas pu obtenir la liste de vos médicaments',
      text: 'Vérifiez votre connexion à Internet et réessayez.',
    },
  },

  launch: {
    newTab: 'Ouvrir dans un nouvel onglet',
    help: 'Aide de votre établissement',
    problems: {
      'unknown-provider': {
        title: 'Nous ne connaissons pas cet établissement',
        text: 'Medlist n’est pas configuré ici pour l’établissement de votre lien. Cherchez le vôtre sur la page d’accueil.',
      },
      'provider-unreachable': {
        title: 'Votre établissement ne répond pas',
        text: 'Son système est peut-être surchargé ou en panne. Réessayez dans quelques minutes.',
      },
      'access-denied': {
        title: 'Medlist n’a pas obtenu l’accès',
        text: 'Medlist n’affiche vos médicaments qu’avec votre accord et celui de votre établissement. Rien n’a été partagé.',
      },
      'sign-in-failed': {
        title: 'La connexion a échoué',
        text: 'Votre établissement a refusé la connexion. Réessayez. Si cela se reproduit, prévenez-le.',
      },
      'launch-expired': {
        title: 'Cette connexion a expiré',
        text: 'Elle a pris trop de temps, a déjà servi ou a commencé dans un autre navigateur. Veuillez recommencer.',
      },
      'needs-new-tab': {
        title: 'Medlist a besoin de son propre onglet',
        text: 'Vous ne pouvez pas vous connecter depuis cette page. Ouvrez Medlist dans un nouvel onglet.',
      },
      'no-patient': {
        title: 'Aucune personne n’a été choisie',
        text: 'Votre établissement n’a pas indiqué de qui il s’agit. Recommencez et choisissez une personne.',
      },
      'too-many-launches': {
        title: 'Trop de connexions en ce moment',
        text: 'Attendez une minute, puis réessayez.',
      },
      misconfigured: {
        title: 'Medlist a un problème',
        text: 'Vous n’y êtes pour rien. Réessayez plus tard, ou prévenez le service qui vous a donné ce lien.',
      },
    },
  },
};
