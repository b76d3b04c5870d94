/** French. Model-written, and not yet checked by a clinician. */
import type { ListsCatalogue } from '../medications/lists-catalogue.ts';
import type { DosageCatalogue } from '../medications/word/catalogue.ts';
import type { Catalogue } from './catalogue.ts';
import type { PageCatalogue, ViewsCatalogue } from './en.ts';

const lists: ListsCatalogue = {
  headings: {
    avoid: 'Ne pas prendre',
    review: 'À vérifier avec votre équipe soignante',
    active: 'En cours',
    planned: 'Prévus',
    historical: 'Passés',
  },
  flags: {
    'not-understood':
      'Une partie de cette fiche est illisible. Demandez à votre équipe soignante ce qui vaut pour vous.',
    conflict:
      'Vos fiches se contredisent. Demandez à votre équipe soignante avant de commencer, d’arrêter ou de changer.',
    replaced:
      'Un autre médicament ou un autre dosage le remplace. Demandez à votre équipe soignante avant de prendre les deux.',
    'status-unknown': 'La fiche ne dit pas si vous devez le prendre. Demandez à votre équipe soignante.',
    unconfirmed: 'Ce n’est pas confirmé. Demandez à votre équipe soignante avant tout changement.',
    paused: 'Ce médicament est suspendu. Demandez à votre équipe soignante quand le reprendre.',
    'several-directions':
      'Il y a plusieurs posologies. Ne les additionnez pas. Demandez à votre équipe soignante laquelle suivre.',
    'may-be-finished':
      'Ce traitement a été prescrit il y a un certain temps et est peut-être terminé. Demandez à votre équipe soignante.',
    'ended-by-date': 'La date de fin est passée. Si vous le prenez encore, dites-le à votre équipe soignante.',
    'prescription-expired': 'L’ordonnance a expiré. Demandez à votre équipe soignante s’il en faut une nouvelle.',
    'given-by-clinic':
      'Il est donné à l’hôpital ou en consultation. Demandez à votre équipe soignante avant de le prendre chez vous.',
    'patient-reported':
      'Cette information vient de vous ou d’un tiers. Signalez tout changement à votre équipe soignante.',
    unnamed: 'La fiche ne nomme pas ce médicament. Demandez à votre équipe soignante de quoi il s’agit.',
  },
  why: {
    prescribed: 'Une prescription est en cours.',
    reported: 'Selon le dossier, vous le prenez.',
    paused: 'Selon le dossier, il est suspendu, pas arrêté.',
    'starts-later': 'Il commence plus tard.',
    intended: 'Selon le dossier, vous allez le prendre.',
    proposed: 'Ce n’est encore qu’un brouillon ou une proposition.',
    completed: 'Selon le dossier, il est terminé.',
    stopped: 'Selon le dossier, il a été arrêté.',
    cancelled: 'La prescription a été annulée.',
    'not-taken': 'Selon le dossier, il n’a pas été pris.',
    'ended-by-date': 'Sa date de fin est passée.',
    'one-off': 'Ce conseil valait pour un seul moment. Ne répétez pas la dose.',
    superseded: 'Une fiche plus récente remplace celle-ci.',
    'prohibition-over':
      'Une consigne de ne pas le prendre n’est plus en vigueur. Cela ne veut pas dire qu’il faut le prendre.',
    prohibited: 'Selon le dossier, vous ne devez pas le prendre.',
    'suggested-stop': 'Il a été proposé de l’arrêter ou de l’éviter, mais ce n’est pas confirmé.',
    'completed-early': 'Il est noté comme terminé, mais sa date de fin est à venir.',
    'not-understood': 'La fiche contient un élément que nous ne savons pas lire et qui pourrait en changer le sens.',
    option: 'C’est une option parmi d’autres, et la fiche ne dit pas laquelle a été retenue.',
    'intent-unknown': 'La fiche ne dit pas clairement qu’il s’agit d’une prescription.',
    'status-unknown': 'La fiche ne dit pas s’il est encore utilisé.',
    'dates-reversed': 'Sa date de fin précède sa date de début.',
    replaced: 'Il est encore noté en cours, mais une fiche plus récente le remplace.',
    'prescribed-and-prohibited': 'Une fiche le note en cours. Une autre dit que vous ne devez pas le prendre.',
    'prescribed-but-not-taken': 'Il est prescrit, mais selon une déclaration vous ne le prenez pas.',
    'stopped-but-taken': 'La prescription a été arrêtée, mais selon une déclaration vous le prenez.',
    'taken-and-not-taken': 'Selon une déclaration, vous le prenez. Une autre, plus récente, dit le contraire.',
    'paused-and-not': 'Une fiche dit qu’il est suspendu. Une autre dit le contraire.',
    'copies-differ': 'Deux copies de sa fiche se contredisent, et rien ne dit laquelle est la plus récente.',
  },
  leftOut: {
    'entered-in-error': 'Saisi par erreur',
    'other-patient': 'Concerne une autre personne',
    'no-medication': 'Ne cite aucun médicament',
    'billing-entry': 'Simple ligne de facturation',
  },
  notices: {
    'missing-medication': 'Les détails de certains médicaments n’ont pas pu être lus.',
    'missing-pages': 'Cette liste est peut-être incomplète : toutes les pages du dossier n’ont pas été enregistrées.',
    refused: 'Cette liste est peut-être incomplète : le système de votre établissement a signalé une erreur.',
    withheld:
      'Cette liste est peut-être incomplète : le système de votre établissement n’a pas transmis certaines fiches.',
    warning: 'Le système de votre établissement a joint un message à ces fiches.',
    'may-be-partial': 'Votre établissement précise que les applications ne voient pas toujours tout le dossier.',
    'not-offered': 'Votre établissement ne transmet pas les médicaments déclarés par les patients.',
    'other-patient': 'Des fiches concernant une autre personne ont été écartées.',
    'none-known': 'Selon une fiche, aucun médicament n’est connu.',
    'no-information': 'Selon une fiche, il n’y a pas d’information sur les médicaments.',
    'unreadable-record': 'Cette liste est peut-être incomplète : une fiche n’a pas pu être lue.',
    'unreadable-file': 'Cette liste est peut-être incomplète : un fichier n’a pas pu être lu en entier.',
  },
  problems: {
    empty: 'il est vide',
    'not-fhir': 'ce n’est pas un dossier FHIR en JSON, NDJSON ou XML',
    dstu2: 'il est en FHIR DSTU2, trop ancien ; exportez-le en FHIR R4',
    'error-response': 'il contient le message d’erreur d’un serveur au lieu de fiches : {}',
    'cut-short': 'il est tronqué ; téléchargez-le de nouveau',
    malformed: 'ce n’est pas du {} valide',
    encoding: 'son encodage est inconnu ; enregistrez-le en UTF-8',
    doctype: 'il contient un DOCTYPE, ce que le XML de FHIR interdit',
    'too-large': 'il dépasse la limite de {} Mo',
    'too-deep': 'il dépasse la limite de {} niveaux d’imbrication',
    'cannot-open': 'il ne peut pas être ouvert : {}',
  },
  unnamed: 'Médicament sans nom',
  unnamedIngredient: 'composant sans nom',
  code: 'code',
  lineOf: (file, line) => `${file}, ligne ${line}`,
};

const WHOLE_DAY = /^\d\d? /;

const withFirst = (dates: string): string => dates.replace(/(^|, |et )1 /g, '$11er ');
const ofMonth = (date: string): string => (/^[ao]/.test(date) ? `d’${date}` : `de ${date}`);

const dosage: DosageCatalogue = {
  units: {
    s: 'seconde|secondes',
    min: 'minute|minutes',
    h: 'heure|heures',
    d: 'jour|jours',
    wk: 'semaine|semaines',
    mo: 'mois',
    a: 'an|ans',
    ng: 'nanogramme|nanogrammes',
    ug: 'microgramme|microgrammes',
    mg: 'mg',
    g: 'g',
    kg: 'kg',
    ml: 'mL',
    l: 'litre|litres',
    m2: 'm²',
    mmol: 'mmol',
    meq: 'mEq',
    unit: 'unité|unités',
    iu: 'unité internationale|unités internationales',
    millionIu: 'million d’unités internationales|millions d’unités internationales',
    tablet: 'comprimé|comprimés',
    capsule: 'gélule|gélules',
    piece: 'pièce|pièces',
    drop: 'goutte|gouttes',
    puff: 'bouffée|bouffées',
    spray: 'pulvérisation|pulvérisations',
    patch: 'patch|patchs',
    sachet: 'sachet|sachets',
    suppository: 'suppositoire|suppositoires',
    pessary: 'ovule|ovules',
    lozenge: 'pastille|pastilles',
    ampoule: 'ampoule|ampoules',
    vial: 'flacon|flacons',
    bottle: 'flacon|flacons',
    bag: 'poche|poches',
    syringe: 'seringue|seringues',
    application: 'application|applications',
    dose: 'dose|doses',
    teaspoon: 'cuillère à café|cuillères à café',
    tablespoon: 'cuillère à soupe|cuillères à soupe',
  },
  pluralForm: (value) => (value < 2 ? 0 : 1),
  per: (unit, name) =>
    `par ${unit}${name === 'kg' ? ' de poids corporel' : name === 'm2' ? ' de surface corporelle' : ''}`,
  comparators: { '<': 'moins de', '<=': 'au maximum', '>=': 'au moins', '>': 'plus de' },
  to: 'à',
  and: 'et',
  or: 'ou',
  bareAmount: (amount) => `${amount} à la fois`,
  noDose: 'aucune dose',
  noAmount: 'Voir la posologie',
  ofIngredient: (amount, ingredient) => `${amount} (dose exprimée en ${ingredient})`,

  routes: {
    mouth: 'par voie orale',
    tongue: 'sous la langue',
    cheek: 'à l’intérieur de la joue',
    inhaled: 'en inhalation',
    nose: 'dans le nez',
    eye: 'dans l’œil',
    ear: 'dans l’oreille',
    skin: 'sur la peau',
    throughSkin: 'à travers la peau',
    underSkin: 'sous la peau',
    intoSkin: 'dans la peau',
    muscle: 'dans un muscle',
    vein: 'dans une veine',
    rectum: 'dans le rectum',
    vagina: 'dans le vagin',
  },
  methods: {
    take: 'prendre',
    swallow: 'avaler',
    chew: 'croquer',
    apply: 'appliquer',
    inject: 'injecter',
    insert: 'introduire',
    instil: 'mettre',
    inhale: 'inhaler',
  },
  advice: { withFood: 'Pendant ou après le repas', untilFinished: 'Jusqu’à la fin du traitement' },
  deviceWords: {
    bolus: 'bolus',
    basal: 'insuline basale',
    correction: 'bolus de correction',
    meal: 'bolus de repas',
    standard: 'en une fois',
    extended: 'prolongé',
    multiwave: 'en partie immédiat, en partie prolongé',
    recommended: 'recommandé',
    selected: 'choisi',
    confirmed: 'confirmé',
    immediate: 'immédiat',
    delayed: 'différé',
    duration: 'durée',
    amount: 'quantité',
  },

  times: (number) => `${number} fois`,
  inEach: {
    s: 'par seconde',
    min: 'par minute',
    h: 'par heure',
    d: 'par jour',
    wk: 'par semaine',
    mo: 'par mois',
    a: 'par an',
  },
  every: (time, unit, single) =>
    single
      ? `chaque ${unit === 'a' ? 'année' : time}`
      : `${['d', 'mo', 'a'].includes(unit) ? 'tous' : 'toutes'} les ${time}`,
  weekdays: ['le lundi', 'le mardi', 'le mercredi', 'le jeudi', 'le vendredi', 'le samedi', 'le dimanche'],
  onWeekdays: (days) => days,
  events: {
    now: 'tout de suite',
    waking: 'au réveil|le réveil',
    rising: '|le lever',
    earlyMorning: 'tôt le matin',
    morning: 'le matin',
    breakfast: 'au petit-déjeuner|le petit-déjeuner',
    morningSnack: 'à la collation du matin|la collation du matin',
    breakfastToLunch: 'entre le petit-déjeuner et le repas de midi',
    lateMorning: 'en fin de matinée',
    noon: 'à midi|midi',
    lunch: 'au repas de midi|le repas de midi',
    earlyAfternoon: 'en début d’après-midi',
    afternoon: 'l’après-midi',
    afternoonSnack: 'à la collation de l’après-midi|la collation de l’après-midi',
    lunchToDinner: 'entre le repas de midi et celui du soir',
    lateAfternoon: 'en fin d’après-midi',
    earlyEvening: 'en début de soirée',
    evening: 'le soir',
    dinner: 'au repas du soir|le repas du soir',
    dinnerToBed: 'entre le repas du soir et le coucher',
    lateEvening: 'en fin de soirée',
    washing: 'pendant la toilette|la toilette',
    meal: 'pendant un repas|un repas',
    meals: 'pendant les repas|les repas',
    betweenMeals: 'entre les repas',
    snack: 'pendant une collation|une collation',
    night: 'la nuit',
    bedtime: 'au coucher|le coucher',
    sleep: '|l’endormissement',
  },
  before: 'avant',
  after: 'après',
  just: 'juste',
  later: (time) => `${time} plus tard`,
  clock: (time) =>
    time
      .replace(/^0?(\d+):/, '$1 h ')
      .replace(/ 00$/, '')
      .replace(/:(\d+)/, ' min $1 s'),
  atClock: (times) => `à ${times}`,
  onDates: (dates) => `${WHOLE_DAY.test(dates) ? 'le' : 'en'} ${withFirst(dates)}`,
  between: (start, end) => {
    const from = WHOLE_DAY.test(start) ? `du ${withFirst(start)}` : ofMonth(start);
    const to = WHOLE_DAY.test(end) ? `au ${withFirst(end)}` : `à ${end}`;
    return start && end ? `${from} ${to}` : start ? `à partir ${from}` : `jusqu’${to}`;
  },
  lasting: (time) => `pendant ${time}`,
  over: (time) => `chaque dose sur ${time}`,
  leftOn: (time) => `à laisser en place ${time}`,
  inAll: (times) => `${times} en tout`,
  onceOnly: 'une seule fois',
  atMostOnce: 'au maximum 1 fois',
  within: (time) => `en ${time}`,
  atRate: (rate) => `à raison de ${rate}`,

  // A comma keeps the amount apart from a number or a limit that follows it.
  instruction: ({ verb, amount, route, when }) =>
    [[verb, amount, route].filter(Boolean).join(' '), when]
      .filter(Boolean)
      .join(amount && /^(\d|au m[ao])/.test(when) ? ', ' : ' '),
  whenNeeded: (reasons) => `seulement si besoin${reasons && ` (${reasons})`}`,
  asWritten: 'selon les instructions écrites',
  links: { then: 'puis', and: 'et aussi', or: 'ou' },
  labelled: (label, value) => `${label}\u00a0: ${value}`,
  labels: {
    route: 'Voie d’administration',
    method: 'Méthode',
    site: 'Où',
    schedule: 'Quand',
    sameDose: 'Également indiqué',
    notDaily: 'Pas tous les jours',
    notAlwaysDaily: 'Pendant une partie du traitement, pas tous les jours',
  },
  atMost: (amount) => `Pas plus de ${amount}`,
  perDose: 'à la fois',
  perLifetime: 'au cours de la vie',
  gap: (time) => `Attendre au moins ${time} entre deux doses`,
  unreadable: 'Une partie de cette posologie n’a pas pu être affichée. Demandez à votre médecin ou à votre pharmacien.',
  contradictory:
    'Cette posologie contient des indications qui se contredisent. Demandez à votre médecin ou à votre pharmacien.',
};

const page: PageCatalogue = {
  language: 'Langue',
  signOut: 'Déconnexion',
  tryAgain: 'Réessayer',
  wait: 'Chargement…',
  partFailed: 'Cette partie de la page ne s’est pas chargée. Vérifiez votre connexion à Internet.',
  reload: 'Recharger la page',
  showMore: (left) => `Afficher la suite (encore ${left})`,
  labelled: (label, value) => `${label}\u00a0: ${value}`,
  menu: 'Vues',
  tabs: { list: 'Liste', today: 'Journée', timeline: 'Frise', sheet: 'Imprimer', download: 'Exporter' },
  slots: { morning: 'Matin', noon: 'Midi', afternoon: 'Après-midi', evening: 'Soir', night: 'Nuit' },
  title: 'Vos médicaments',
  born: 'Naissance',
  source: 'Source',
  fetched: 'Consulté',
  opened: 'Ouvert',
  noName: 'Nom non disponible',
  loading: 'Chargement de vos médicaments…',
  loaded: 'Le chargement est terminé.',
  progress: (count) => `Éléments reçus\u00a0: ${count}`,
  disclaimer:
    'Vous voyez ici ce que contient votre dossier. Ce n’est pas un avis médical. En cas d’erreur ou d’oubli, parlez-en à votre médecin ou à votre pharmacien avant de changer ce que vous prenez.',

  gaps: {
    title: 'Cette liste est peut-être incomplète',
    nothing: 'Nous n’avons pas pu obtenir vos médicaments',
    advice: 'N’arrêtez pas un médicament parce qu’il manque ici. Des mises en garde peuvent aussi manquer.',
    parts: {
      Patient: 'votre nom et votre date de naissance',
      MedicationRequest: 'vos ordonnances',
      MedicationStatement: 'les médicaments que vous avez déclarés',
      Medication: 'les détails de certains médicaments',
      AllergyIntolerance: 'vos allergies',
    },
    partial: (part) => `Votre établissement n’a envoyé qu’en partie ${part}.`,
    failed: (part) => `Votre établissement n’a pas envoyé ${part}.`,
    denied: (part) => `Votre établissement a refusé de partager ${part}.`,
    'not-granted': (part) => `À la connexion, Medlist n’a pas été autorisé à voir ${part}.`,
    'not-offered': (part) => `Votre établissement ne partage pas ${part}.`,
    linkUnread: 'Vous avez un autre dossier dans cet établissement, et nous n’avons pas pu le lire.',
    expired: 'La connexion a pris fin pendant le chargement. Veuillez vous reconnecter.',
  },

  allergies: {
    title: 'Allergies et intolérances',
    'none-recorded': 'Aucune n’est notée. Cela ne veut pas dire que vous n’en avez pas.',
    'none-known': 'Selon votre dossier, aucune allergie n’est connue.',
    'no-drug-known': 'Selon votre dossier, aucune allergie à un médicament n’est connue.',
    unavailable: 'Non disponibles ici. Demandez à votre équipe soignante.',
    unnamed: 'Substance non précisée',
    notes: { severe: 'peut être grave', unconfirmed: 'non confirmée', past: 'n’est plus active' },
  },

  list: {
    paused: 'En pause',
    empty: 'Rien dans le dossier.',
    emptyChart: 'Aucun médicament ne figure dans ce dossier. Si vous en prenez, dites-le à votre équipe soignante.',
    emptyPartial: 'Rien dans la partie que nous avons pu lire.',
    past: 'Ces traitements ne sont plus en cours. Ils sont ici pour mémoire.',
  },

  entry: {
    otherNames: 'Autre nom',
    for: 'Pour',
    reason: 'Motif',
    ours: 'Formulé par Medlist',
    noDirections: 'Aucune consigne dans le dossier. Suivez l’ordonnance ou demandez à votre pharmacien.',
    option: (number) => `Consigne ${number}`,
    frames: {
      avoid: 'Note sur cette mise en garde',
      review: 'Dans le dossier, à vérifier d’abord',
      paused: 'Avant la pause',
      planned: 'Prévu, pas pour maintenant',
      historical: 'À l’époque, plus maintenant',
    },
    more: 'Détails',
    why: 'Pourquoi dans cette liste',
    start: 'Début',
    end: 'Fin',
  },
};

const catalogue: Catalogue = { language: 'fr', locale: 'fr-FR', lists, dosage, page };

export default catalogue;

/** As its speakers write it, for the language switch. */
export const ownName = 'Français';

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
