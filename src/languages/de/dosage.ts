import type { DosageCatalogue } from '../../medications/wording/index.ts';

const WHOLE_DAY = /^\d+\./;

export const dosage: DosageCatalogue = {
  units: {
    s: 'Sekunde|Sekunden',
    min: 'Minute|Minuten',
    h: 'Stunde|Stunden',
    d: 'Tag|Tage',
    wk: 'Woche|Wochen',
    mo: 'Monat|Monate',
    a: 'Jahr|Jahre',
    ng: 'Nanogramm',
    ug: 'Mikrogramm',
    mg: 'mg',
    g: 'g',
    kg: 'kg',
    ml: 'ml',
    l: 'Liter',
    m2: 'm²',
    mmol: 'mmol',
    meq: 'mval',
    unit: 'Einheit|Einheiten',
    iu: 'Internationale Einheit|Internationale Einheiten',
    millionIu: 'Million Internationale Einheiten|Millionen Internationale Einheiten',
    tablet: 'Tablette|Tabletten',
    capsule: 'Kapsel|Kapseln',
    piece: 'Stück',
    drop: 'Tropfen',
    puff: 'Hub|Hübe',
    spray: 'Sprühstoß|Sprühstöße',
    patch: 'Pflaster',
    sachet: 'Beutel',
    suppository: 'Zäpfchen',
    pessary: 'Vaginalzäpfchen',
    lozenge: 'Lutschtablette|Lutschtabletten',
    ampoule: 'Ampulle|Ampullen',
    vial: 'Durchstechflasche|Durchstechflaschen',
    bottle: 'Flasche|Flaschen',
    bag: 'Beutel',
    syringe: 'Spritze|Spritzen',
    application: 'Anwendung|Anwendungen',
    dose: 'Dosis|Dosen',
    teaspoon: 'Teelöffel',
    tablespoon: 'Esslöffel',
  },
  pluralForm: (value) => (value === 1 ? 0 : 1),
  per: (unit, name) =>
    `pro ${unit}${name === 'kg' ? ' Körpergewicht' : name === 'm2' ? ' Körperoberfläche' : ''}`,
  comparators: { '<': 'weniger als', '<=': 'bis zu', '>=': 'mindestens', '>': 'mehr als' },
  to: 'bis',
  and: 'und',
  or: 'oder',
  bareAmount: (amount) => `jeweils ${amount}`,
  noDose: 'keine Dosis',
  noAmount: 'Siehe Anweisung',
  ofIngredient: (amount, ingredient) => `${amount} (bezogen auf ${ingredient})`,

  routes: {
    mouth: 'zum Einnehmen',
    tongue: 'unter die Zunge',
    cheek: 'in die Wangentasche',
    inhaled: 'zum Inhalieren',
    nose: 'in die Nase',
    eye: 'ins Auge',
    ear: 'ins Ohr',
    skin: 'auf die Haut',
    throughSkin: 'über die Haut',
    underSkin: 'unter die Haut',
    intoSkin: 'in die Haut',
    muscle: 'in einen Muskel',
    vein: 'in eine Vene',
    rectum: 'in den After',
    vagina: 'in die Scheide',
  },
  methods: {
    take: 'einnehmen',
    swallow: 'schlucken',
    chew: 'kauen',
    apply: 'auftragen',
    inject: 'spritzen',
    insert: 'einführen',
    instil: 'träufeln',
    inhale: 'inhalieren',
  },
  advice: { withFood: 'Zum oder nach dem Essen', untilFinished: 'Bis alles aufgebraucht ist' },
  deviceWords: {
    bolus: 'Bolus',
    basal: 'Basalinsulin',
    correction: 'Korrekturbolus',
    meal: 'Mahlzeitenbolus',
    standard: 'auf einmal',
    extended: 'über längere Zeit',
    multiwave: 'teils sofort, teils verzögert',
    recommended: 'empfohlen',
    selected: 'gewählt',
    confirmed: 'bestätigt',
    immediate: 'sofort',
    delayed: 'verzögert',
    duration: 'Dauer',
    amount: 'Menge',
  },

  times: (number) =>
    number === '1'
      ? 'einmal'
      : number === '2'
        ? 'zweimal'
        : `${number.replace(' bis', '- bis')}-mal`,
  inEach: {
    s: 'pro Sekunde',
    min: 'pro Minute',
    h: 'pro Stunde',
    d: 'täglich',
    wk: 'pro Woche',
    mo: 'im Monat',
    a: 'im Jahr',
  },
  every: (time, unit, single) =>
    `${!single ? 'alle' : unit === 'a' ? 'jedes' : unit === 'd' || unit === 'mo' ? 'jeden' : 'jede'} ${time}`,
  weekdays: [
    'montags',
    'dienstags',
    'mittwochs',
    'donnerstags',
    'freitags',
    'samstags',
    'sonntags',
  ],
  onWeekdays: (days) => days,
  events: {
    now: 'sofort',
    waking: 'beim Aufwachen|dem Aufwachen',
    rising: '|dem Aufstehen',
    earlyMorning: 'frühmorgens',
    morning: 'morgens',
    breakfast: 'zum Frühstück|dem Frühstück',
    morningSnack: 'zum Imbiss am Vormittag|dem Imbiss am Vormittag',
    breakfastToLunch: 'zwischen Frühstück und Mittagessen',
    lateMorning: 'am späten Vormittag',
    noon: 'mittags|Mittag',
    lunch: 'zum Mittagessen|dem Mittagessen',
    earlyAfternoon: 'am frühen Nachmittag',
    afternoon: 'nachmittags',
    afternoonSnack: 'zum Imbiss am Nachmittag|dem Imbiss am Nachmittag',
    lunchToDinner: 'zwischen Mittagessen und Abendessen',
    lateAfternoon: 'am späten Nachmittag',
    earlyEvening: 'am frühen Abend',
    evening: 'abends',
    dinner: 'zum Abendessen|dem Abendessen',
    dinnerToBed: 'zwischen Abendessen und Schlafengehen',
    lateEvening: 'am späten Abend',
    washing: 'beim Waschen|dem Waschen',
    meal: 'zu einer Mahlzeit|einer Mahlzeit',
    meals: 'zu den Mahlzeiten|den Mahlzeiten',
    betweenMeals: 'zwischen den Mahlzeiten',
    snack: 'zu einem Imbiss|einem Imbiss',
    night: 'zur Nacht',
    bedtime: 'vor dem Schlafengehen|dem Schlafengehen',
    sleep: '|dem Einschlafen',
  },
  before: 'vor',
  after: 'nach',
  just: 'direkt',
  later: (time) => `${time} später`,
  clock: (time) => `${time.replace(/^0/, '')} Uhr`,
  atClock: (times) => `um ${times}`,
  onDates: (dates) =>
    `${WHOLE_DAY.test(dates) ? 'am' : /^\d/.test(dates) ? 'im Jahr' : 'im'} ${dates}`,
  between: (start, end) =>
    start && end
      ? `${WHOLE_DAY.test(start) ? 'vom' : 'von'} ${start} bis ${end}`
      : start
        ? `ab ${start}`
        : `bis ${end}`,
  lasting: (time) => `für ${time}`,
  over: (time) => `jeweils über ${time}`,
  leftOn: (time) => `jeweils ${time} auf der Haut lassen`,
  inAll: (times) => `insgesamt ${times}`,
  onceOnly: 'nur einmal',
  atMostOnce: 'höchstens einmal',
  within: (time) => `in ${time.replace(/(Tag|Monat|Jahr)e\b/, '$1en')}`,
  atRate: (rate) => `Geschwindigkeit: ${rate}`,

  // "Zum Einnehmen" and "zum Inhalieren" would only repeat a verb.
  instruction: ({ verb, method, unit, amount, route, when, each }) => {
    const action = method === 'apply' && unit === 'patch' ? 'aufkleben' : verb;
    return [when, each && 'je', amount, !(verb && route.startsWith('zum')) && route, action]
      .filter(Boolean)
      .join(' ');
  },
  quoted: (words) => `„${words}“`,
  whenNeeded: (reasons) => `nur bei Bedarf${reasons && ` (${reasons})`}`,
  asWritten: 'laut schriftlicher Anweisung',
  links: { then: 'danach', and: 'außerdem', or: 'oder' },
  labelled: (label, value) => `${label}: ${value}`,
  labels: {
    route: 'Art der Anwendung',
    method: 'Methode',
    site: 'Wo',
    schedule: 'Wann',
    sameDose: 'Auch angegeben als',
    notDaily: 'Nicht jeden Tag',
    notAlwaysDaily: 'Zeitweise nicht jeden Tag',
  },
  atMost: (amount) => `Höchstens ${amount}`,
  perDose: 'auf einmal',
  perLifetime: 'im ganzen Leben',
  gap: (time) => `Mindestens ${time} Abstand zwischen zwei Anwendungen`,
  unreadable:
    'Ein Teil dieser Anweisung konnte nicht angezeigt werden. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
  contradictory:
    'Teile dieser Anweisung widersprechen sich. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
  cycle: (time) => `Alle ${time} von vorn beginnen; an übrigen Tagen keine Dosis`,

  day: {
    today: (times) => `heute ${times}`,
    asNeeded: 'Nur bei Bedarf.',
    notToday: 'Heute ist keine Dosis fällig.',
    fromText: 'Medlist hat das aus der schriftlichen Anweisung gelesen.',
    note: 'Notiz',
    noDose: {
      deceased:
        'Laut Akte ist diese Person verstorben, deshalb wird keine Dosis angezeigt. Falls das nicht stimmt, sagen Sie es bitte der Praxis.',
      flagged:
        'Wegen des Hinweises zu diesem Medikament wird keine Dosis angezeigt. Bitte fragen Sie in Ihrer Praxis, was für Sie gilt.',
      'directions-differ':
        'Die Akte enthält zwei Fassungen der Anweisung, die sich widersprechen. Bitte fragen Sie in Ihrer Praxis oder Apotheke, welche gilt.',
      note: 'Eine Notiz zu diesem Medikament könnte es beenden oder ändern. Bitte lesen Sie die Notiz und fragen Sie im Zweifel in Ihrer Praxis nach.',
      'stop-words':
        'In der Anweisung ist von Absetzen, Pausieren oder Ändern die Rede. Bitte lesen Sie sie und fragen Sie im Zweifel in Ihrer Praxis nach.',
      condition:
        'Die Dosis hängt vielleicht von einer Bedingung ab. Halten Sie sich an die schriftliche Anweisung und fragen Sie im Zweifel in der Apotheke nach.',
      'other-language':
        'Die Anweisung enthält Wörter, die Medlist nicht kennt. Halten Sie sich an den Text oder fragen Sie in der Apotheke nach.',
      'unclear-words':
        'Medlist konnte aus dieser Anweisung keine Dosis ablesen. Halten Sie sich an den Text oder fragen Sie in der Apotheke nach.',
      faulty:
        'Ein Teil der Anweisung ist nicht lesbar oder passt nicht zum Rest. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
      'which-day':
        'Das wird nicht jeden Tag angewendet, und die Akte nennt die Tage nicht. Bleiben Sie bei Ihren gewohnten Tagen oder fragen Sie in der Apotheke nach.',
      'unclear-time':
        'Medlist kann die Tageszeit nicht bestimmen. Halten Sie sich an die Anweisung oder fragen Sie in der Apotheke nach.',
      'course-unknown':
        'Aus der Akte geht nicht hervor, wie weit Sie mit dieser Behandlung sind. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
      'course-over':
        'Der Zeitraum der Anweisung ist vielleicht abgelaufen. Bitte fragen Sie in Ihrer Praxis, ob Sie weitermachen sollen.',
      'not-an-amount':
        'Die Akte nennt keine eindeutige Menge für eine Dosis. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
      overlap:
        'Die Akte enthält für heute mehr als eine Anweisung. Bitte fragen Sie in Ihrer Praxis oder Apotheke, welche gilt.',
      'over-limit':
        'Die Dosen würden eine Grenze aus derselben Anweisung überschreiten. Bitte fragen Sie vor der Anwendung in der Apotheke nach.',
      'no-directions':
        'In der Akte steht keine Anweisung. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
      'no-rhythm':
        'In der Akte steht nicht, wie oft Sie das anwenden sollen. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
      'count-open':
        'Die Anweisung nennt keine feste Zahl von Dosen pro Tag. Halten Sie sich an den Text.',
    },
  },
};
