import type { Catalogue } from './catalogue.ts';
import type { ViewsCatalogue } from './en.ts';
import { dosage } from './fr/dosage.ts';
import { lists } from './fr/lists.ts';
import { page } from './fr/page.ts';

const catalogue: Catalogue = { language: 'fr', locale: 'fr-FR', lists, dosage, page };

export default catalogue;

export const views: ViewsCatalogue = {
  toStart: 'Aller à l’accueil',
  found: (count) => (count ? `${count} résultat${count > 1 ? 's' : ''}` : 'Aucun résultat'),
  search: 'Rechercher par nom ou par motif',

  details: {
    history: 'Historique',
    request: 'Ordonnance',
    prohibition: 'Consigne de ne pas prendre',
    statement: 'Déclaration',
    noDate: 'Sans date',
    learnMore: 'En savoir plus sur MedlinePlus (en anglais, nouvel onglet)',
  },

  session: {
    ending: (time) => `Pour protéger vos données, votre connexion prendra fin à ${time}.`,
    stay: 'Prolonger la connexion',
    last: 'Elle ne peut pas être prolongée. Imprimez ou exportez votre liste maintenant si besoin.',
    failed: 'Cela n’a pas fonctionné. Vérifiez votre connexion à Internet et réessayez.',
    expired: {
      title: 'Cette connexion a pris fin',
      text: 'Pour voir vos médicaments, reconnectez-vous ou ouvrez Medlist depuis votre portail patient.',
    },
    'signed-out': { title: 'Déconnexion réussie', text: 'Medlist n’a rien conservé de votre dossier.' },
    unreachable: {
      title: 'Nous n’avons pas pu obtenir vos médicaments',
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
      'too-many-launches': { title: 'Trop de connexions en ce moment', text: 'Attendez une minute, puis réessayez.' },
      misconfigured: {
        title: 'Medlist a un problème',
        text: 'Vous n’y êtes pour rien. Réessayez plus tard, ou prévenez le service qui vous a donné ce lien.',
      },
    },
  },

  start: {
    title: 'Vos médicaments dans une liste claire',
    lead: 'Voyez quoi prendre, quand et pourquoi, directement depuis votre dossier médical.',
    find: 'Trouver votre établissement',
    search: 'Nom ou ville',
    noProviders: 'Aucun établissement n’est encore inscrit ici. Vous pouvez tout de même ouvrir un fichier.',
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
    whose: 'De qui voulez-vous voir les médicaments\u00a0?',
    several: 'Il y a ici les dossiers de plusieurs personnes.',
    name: 'Nom',
    otherPerson: 'Choisir une autre personne',
    close: 'Fermer le fichier',
  },

  today: {
    title: 'Aujourd’hui',
    otherDay: 'Un autre jour',
    previous: 'Jour précédent',
    next: 'Jour suivant',
    pick: 'Choisir un jour',
    back: 'Revenir à aujourd’hui',
    future: 'Ce n’est pas aujourd’hui. Voici ce que votre dossier prévoit ce jour-là. Cela peut encore changer.',
    past: 'Ce n’est pas aujourd’hui. Cette vue vient de votre dossier actuel et ne montre pas ce que vous avez pris.',
    note: 'Medlist déduit ces moments de votre dossier. Si l’ordonnance dit autre chose, demandez à votre pharmacien.',
    none: 'Aucun médicament en cours ne figure dans le dossier pour ce jour.',
    groups: {
      'no-set-time': 'Sans heure fixe',
      'as-needed': 'Seulement si besoin',
      ask: 'Demandez à votre équipe soignante',
      'not-today': 'Pas aujourd’hui',
    },
    notThatDay: 'Pas ce jour-là',
    full: 'Consignes complètes',
    otherDays: 'Les autres jours',
    noAmount: 'Voir les consignes',
  },

  timeline: {
    lead: 'Le début et la fin de chaque traitement, d’après votre dossier.',
    range: 'Période affichée',
    ranges: { months: '6 mois', years: '2 ans', all: 'Tout' },
    periods: 'Dates et consignes',
    known: 'Dates du dossier',
    unknown: 'Début ou fin inconnus',
    steps: 'Début des paliers suivants',
    change: 'Consignes modifiées',
    from: (date) => `Début\u00a0: ${date}`,
    recorded: (date) => `Noté\u00a0: ${date}, début inconnu`,
    noStart: 'Début inconnu',
    until: (date) => `fin\u00a0: ${date}`,
    open: 'pas de date de fin',
    noEnd: 'fin inconnue',
    all: (count) => `Toutes les périodes (${count})`,
    outside: (count) => `Médicaments hors de cette période\u00a0: ${count}`,
  },

  sheet: {
    title: 'Plan de médication',
    lead: 'Une fiche à garder chez vous ou à remettre à un médecin ou à un pharmacien.',
    print: 'Imprimer ou enregistrer en PDF',
    withDetails: 'Ajouter les détails, comme le prescripteur et les notes',
    medicine: 'Médicament',
    notes: 'Consignes et remarques',
    daily: 'tous les jours',
    other: 'certains jours, à dose variable ou sans heure fixe',
    ask: 'demandez à votre équipe soignante',
    asNeeded: 'seulement si besoin',
    preview: 'Aperçu',
    cut: 'L’aperçu d’une liste aussi longue peut être abrégé. La fiche imprimée contient toutes les lignes.',
    ours: '* Formulé par Medlist à partir des données du dossier',
    noPast: 'Les anciens médicaments ne figurent pas sur cette fiche.',
  },

  download: {
    title: 'Enregistrer une copie',
    lead: 'Ces fichiers contiennent des données de santé privées. Gardez-les en lieu sûr.',
    csv: { title: 'Tableau', text: 'Vos listes en tableau, pour Excel ou Numbers.', button: 'Télécharger le CSV' },
    bundle: {
      title: 'Données d’origine',
      text: 'Pour une autre application de santé, ou pour les rouvrir dans Medlist.',
      button: 'Télécharger le Bundle FHIR',
    },
    fileName: 'medicaments',
    separator: ';',
    columns: { list: 'Liste', written: 'Consignes du dossier', notes: 'Remarques', patient: 'Personne', date: 'Date' },
    notice: 'Avis',
  },
};
