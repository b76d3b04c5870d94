/** The views beside the lists. */
import type { ViewsWords } from '../en/views.ts';

export const views: ViewsWords = {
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

  today: {
    title: 'Aujourd’hui',
    otherDay: 'Un autre jour',
    previous: 'Jour précédent',
    next: 'Jour suivant',
    pick: 'Choisir un jour',
    back: 'Revenir à aujourd’hui',
    future:
      'Ce n’est pas aujourd’hui. Voici ce que votre dossier prévoit ce jour-là. Cela peut encore changer.',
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
    csv: {
      title: 'Tableau',
      text: 'Vos listes en tableau, pour Excel ou Numbers.',
      button: 'Télécharger le CSV',
    },
    bundle: {
      title: 'Données d’origine',
      text: 'Pour une autre application de santé, ou pour les rouvrir dans Medlist.',
      button: 'Télécharger le Bundle FHIR',
    },
    fileName: 'medicaments',
    separator: ';',
    columns: {
      list: 'Liste',
      written: 'Consignes du dossier',
      notes: 'Remarques',
      patient: 'Personne',
      date: 'Date',
    },
    notice: 'Avis',
  },
};
