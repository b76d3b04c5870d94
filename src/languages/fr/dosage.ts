import type { DosageCatalogue } from '../../medications/wording/index.ts';

const WHOLE_DAY = /^\d\d? /;

const withFirst = (dates: string): string => dates.replace(/(^|, |et )1 /g, '$11er ');
const ofMonth = (date: string): string => (/^[ao]/.test(date) ? `d’${date}` : `de ${date}`);

export const dosage: DosageCatalogue = {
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
  withoutUnit: (number) => `${number} (unité non précisée)`,
  withheldAmount: '(quantité à vérifier)',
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
  weekdays: [
    'le lundi',
    'le mardi',
    'le mercredi',
    'le jeudi',
    'le vendredi',
    'le samedi',
    'le dimanche',
  ],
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
  instruction: ({ verb, method, unit, amount, route, when }) =>
    [
      [method === 'apply' && unit === 'application' ? 'faire' : verb, amount, route]
        .filter(Boolean)
        .join(' '),
      when,
    ]
      .filter(Boolean)
      .join(amount && /^(\d|au m[ao])/.test(when) ? ', ' : ' '),
  quoted: (words) => `«\u00a0${words}\u00a0»`,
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
  unreadable:
    'Une partie de cette posologie n’a pas pu être affichée. Demandez à votre médecin ou à votre pharmacien.',
  contradictory:
    'Cette posologie contient des indications qui se contredisent. Demandez à votre médecin ou à votre pharmacien.',
  cycle: (time) => `Recommencer par cycles de ${time}, sans dose les jours restants`,

  day: {
    today: (times) => `${times} aujourd’hui`,
    asNeeded: 'Seulement si besoin.',
    notToday: 'Aucune dose n’est prévue aujourd’hui.',
    fromText: 'Medlist a lu ceci dans la posologie écrite.',
    countedFrom: (date) =>
      `Medlist compte les jours à partir du ${date}. Si les vôtres sont différents, demandez à votre pharmacien.`,
    note: 'Note',
    withheld: {
      flagged:
        'Aucune dose n’est affichée à cause de l’avertissement sur ce médicament. Demandez à votre médecin ce qui vaut pour vous.',
      'directions-differ':
        'Le dossier donne deux versions de la posologie qui se contredisent. Demandez à votre médecin ou à votre pharmacien laquelle suivre.',
    },
  },
};
