import type { Lexicon } from '../lexicon.ts';

const IN_TIME = '((par|/|chaque) {period}|(en|par|sur|toutes les|tous les|chaque|/) {time})';
const AT_MOST = '([avec un] (max.|maximum) [de|à]|au maximum|pas plus de|(ne pas|sans) dépasser)';
const IF_NEEDED =
  '([seulement|uniquement] (si|au|en cas de) besoin|[seulement] si nécessaire|à la demande|en réserve)';
const DURING = '(pendant|au cours|au début|au milieu|à la fin|au cours ou à la fin|au moment|avec)';
const ENOUGH_FOR = '(qsp|quantité suffisante) [pour|:]';
const THE = "[le|la|les|l'|du|des|de]";

export const directions: Lexicon['directions'] = {
  dailyMayBeTotal: true,
  unspaced: [],
  shorthand: [],
  asNeeded: [IF_NEEDED],
  dayParts: {
    morning: ['matin', 'matins'],
    noon: ['midi', 'midis'],
    afternoon: ['après-midi'],
    evening: ['soir', 'soirs'],
    night: ['nuit', 'nuits'],
  },
  // "Déjeuner" and "dîner" are other meals in Belgium, Switzerland and Canada than in France.
  events: {
    waking: ['réveil', 'lever'],
    breakfast: ['petit-déjeuner'],
    lunch: ['repas (de|du) midi'],
    dinner: ['repas du soir', 'souper'],
    meals: ['(les|des|chaque) repas'],
    bedtime: ['coucher'],
  },
  moments: {},
  dailyMoments: {},
  timesADay: {},
  everyPeriod: { d: ['quotidiennement'], wk: ['hebdomadaire'] },
  phrases: {
    amount: ['{amount} (à la fois|par prise|/ prise)'],
    totalAmount: ['{amount} (au total|en tout)'],
    sameAmount: ['soit {amount}'],
    upToAmount: ["jusqu'à {amount}"],
    timesPer: [`[en] {number} (fois|x) ${IN_TIME}`, `{number} (prise|prises) ${IN_TIME}`],
    upToTimesPer: [`(jusqu'à|${AT_MOST}) {number} (fois|x|prises) ${IN_TIME}`],
    every: ['(tous|toutes) les ({time}|{period})', '(chaque|aux) ({time}|{period})'],
    everyOther: ['(un|une|1) {period} sur (deux|2)'],
    per: ['par {period}'],
    singleDose: ['une seule fois', 'en (dose|prise) unique'],
    inDayPart: ["(le|la|l'|à|au) {dayPart}"],
    everyDayPart: ['(chaque|tous les|toutes les) {dayPart}'],
    with: [`(au|à|${DURING}) ${THE} {event}`],
    before: [`[[au moins] {time}|juste] avant ${THE} {event}`],
    after: [`[{time}|juste] après ${THE} {event}`],
    atClock: ['à {clock}'],
    weekdays: ['(le|les|chaque|tous les) {weekday}'],
    otherDays: ['[tous] les autres jours'],
    weekdayRange: ['du {weekday} au {weekday}'],
    supplyFor: [`${ENOUGH_FOR} {time} [de traitement]`],
    length: [`(pendant|durant|pour|pdt|x|${ENOUGH_FOR}) {time}`],
    upToLength: [`[pendant] ${AT_MOST} {time}`, 'pendant {time} [au] maximum'],
    start: ['(à partir du|dès le|à compter du) {date} [à {clock}]'],
    end: ["jusqu'au {date}"],
    fromTo: ['du {date} au {date}'],
    limit: [
      `${AT_MOST} {amount} [${IN_TIME}|à la fois|(par|/) prise]`,
      `{amount} [au] (max.|maximum) ${IN_TIME}`,
    ],
    gap: [
      '(attendre|respecter|en respectant) [au moins] {time} [minimum|minimales] entre (deux|2|les) (doses|prises)',
      "(espacés|espacées|espacer les prises) (d'au moins|de) {time}",
    ],
    asNeeded: [
      `${IF_NEEDED} [[si|pour|contre|en cas de] ${THE} {purpose}]`,
      `${IF_NEEDED} (si|en cas (de|d')) {proviso} {closing}`,
      "(si|en cas (de|d')) {symptom}",
    ],
    verb: [
      '(avalez|mettez|instillez|injectez)',
      '[à] (prendre|avaler|croquer|sucer|appliquer|injecter|inhaler|instiller|introduire|mettre|administrer|faire)',
      '(prenez|appliquez|inhalez)',
    ],
    purpose: [
      `(pour [traiter|prévenir]|contre) ${THE} {purpose}`,
      `pour (traiter|prévenir) ${THE} {unlisted} {closing}`,
      'en (prévention|prophylaxie)',
    ],
    food: [
      `(${DURING}|avant|après|pendant ou après) (le|du|un|d'un) repas`,
      '(à jeun|en mangeant|en dehors des repas)',
    ],
    remark: [
      'sans croquer',
      "(avec|dans) (de l'eau|un [grand] verre d'eau)",
      'en couche (mince|fine) [et uniforme]',
      'sur (la zone à traiter|les lésions|la zone atteinte)',
      "avec [la|une] chambre d'inhalation",
      '[puis] [se] rincer la bouche [après (usage|utilisation|inhalation)]',
    ],
    site: ['(sur|dans) (le|la) (visage|cuir chevelu|ventre|cuisse|genou|plaie)'],
    wear: ['[à] retirer après {time}'],
    otherName: ['{apart} générique de {otherName} {closing}'],
    spoonfuls: ['{number} (cuillère|cuillères) [mesure] de {amount}'],
    asDirected: ['comme (prescrit|indiqué)'],
    labelAdvice: [
      'à laisser [en place] [pendant] {time}',
      'ne pas (croquer|écraser|couper|mâcher) [(ni|ou) (croquer|écraser|couper|mâcher)]',
      'ne pas arrêter [le traitement] (brutalement|(sans|sauf) avis médical)',
      'peut être pris pendant le repas [(si|en cas de) nausées]',
      '(à la même heure|à heure fixe) [chaque jour]',
      "jusqu'à la fin (du traitement|de la boîte)",
      "ne pas s'allonger (dans l'heure|dans les {time}) (qui suit|qui suivent|suivant) la prise",
      'utiliser une protection solaire [adaptée]',
      "(pas d'|éviter l') alcool",
      '[bien] agiter avant (emploi|usage)',
      "si difficulté à (prendre|avaler) la gélule , l'ouvrir [et en administrer le contenu avec un peu de (compote|yaourt)]",
      // About something else.
      '{opening} (bilan [sanguin]|contrôle) (dans|tous les) {time} {ending}',
      'arrêt du tabac {closing}',
    ],
    dispensing: [
      `${ENOUGH_FOR} {number} (boîte|boîtes)`,
      '(en|dans le) pilulier',
      'non substituable',
      'traitement de fond',
    ],
    refills: ['(à renouveler|renouvelable|ar) {number} fois'],
    filler: ['posologie :', 'en une [seule] prise'],
    and: ['et'],
    then: ['[et] (puis|ensuite)'],
    thenStop: ['puis (arrêt|arrêter) {closing}'],
    doses: ['pour {number} (dose|doses)'],
    dailyLimit: ['dose maximale (quotidienne|journalière) [:|de] {amount}'],
  },
};
