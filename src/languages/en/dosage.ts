import type { DosageCatalogue } from '../../medications/wording/index.ts';

const WHOLE_DAY = /^\S+ \S+ \d{4}/;

export const dosage: DosageCatalogue = {
  units: {
    s: 'second|seconds',
    min: 'minute|minutes',
    h: 'hour|hours',
    d: 'day|days',
    wk: 'week|weeks',
    mo: 'month|months',
    a: 'year|years',
    ng: 'nanogram|nanograms',
    ug: 'microgram|micrograms',
    mg: 'mg',
    g: 'g',
    kg: 'kg',
    ml: 'mL',
    l: 'litre|litres',
    m2: 'm²',
    mmol: 'mmol',
    meq: 'mEq',
    unit: 'unit|units',
    iu: 'international unit|international units',
    millionIu: 'million international units',
    tablet: 'tablet|tablets',
    capsule: 'capsule|capsules',
    piece: 'piece|pieces',
    drop: 'drop|drops',
    puff: 'puff|puffs',
    spray: 'spray|sprays',
    patch: 'patch|patches',
    sachet: 'sachet|sachets',
    suppository: 'suppository|suppositories',
    pessary: 'pessary|pessaries',
    lozenge: 'lozenge|lozenges',
    ampoule: 'ampoule|ampoules',
    vial: 'vial|vials',
    bottle: 'bottle|bottles',
    bag: 'bag|bags',
    syringe: 'syringe|syringes',
    application: 'application|applications',
    dose: 'dose|doses',
    teaspoon: 'teaspoon|teaspoons',
    tablespoon: 'tablespoon|tablespoons',
  },
  pluralForm: (value) => (value === 1 ? 0 : 1),
  per: (unit, name) =>
    `per ${unit}${name === 'kg' ? ' of body weight' : name === 'm2' ? ' of body surface' : ''}`,
  comparators: { '<': 'less than', '<=': 'up to', '>=': 'at least', '>': 'more than' },
  to: 'to',
  and: 'and',
  or: 'or',
  bareAmount: (amount) => `${amount} at a time`,
  noDose: 'no dose',
  noAmount: 'See the directions',
  ofIngredient: (amount, ingredient) => `${amount} (measured as ${ingredient})`,

  routes: {
    mouth: 'by mouth',
    tongue: 'under the tongue',
    cheek: 'inside the cheek',
    inhaled: 'inhaled',
    nose: 'into the nose',
    eye: 'into the eye',
    ear: 'into the ear',
    skin: 'on the skin',
    throughSkin: 'through the skin',
    underSkin: 'under the skin',
    intoSkin: 'into the skin',
    muscle: 'into a muscle',
    vein: 'into a vein',
    rectum: 'into the rectum',
    vagina: 'into the vagina',
  },
  methods: {
    take: 'take',
    swallow: 'swallow',
    chew: 'chew',
    apply: 'apply',
    inject: 'inject',
    insert: 'insert',
    instil: 'put',
    inhale: 'inhale',
  },
  advice: { withFood: 'With or after food', untilFinished: 'Until it is finished' },
  deviceWords: {
    bolus: 'bolus',
    basal: 'background insulin',
    correction: 'correction bolus',
    meal: 'meal bolus',
    standard: 'all at once',
    extended: 'spread over time',
    multiwave: 'part at once, part over time',
    recommended: 'recommended',
    selected: 'selected',
    confirmed: 'confirmed',
    immediate: 'immediate',
    delayed: 'delayed',
    duration: 'duration',
    amount: 'amount',
  },

  times: (number) => (number === '1' ? 'once' : number === '2' ? 'twice' : `${number} times`),
  inEach: {
    s: 'a second',
    min: 'a minute',
    h: 'an hour',
    d: 'a day',
    wk: 'a week',
    mo: 'a month',
    a: 'a year',
  },
  every: (time) => `every ${time}`,
  weekdays: ['Mondays', 'Tuesdays', 'Wednesdays', 'Thursdays', 'Fridays', 'Saturdays', 'Sundays'],
  onWeekdays: (days) => `on ${days}`,
  events: {
    now: 'straight away',
    waking: 'on waking|waking',
    rising: '|getting up',
    earlyMorning: 'early in the morning',
    morning: 'in the morning',
    breakfast: 'with breakfast|breakfast',
    morningSnack: 'with the morning snack|the morning snack',
    breakfastToLunch: 'between breakfast and lunch',
    lateMorning: 'late in the morning',
    noon: 'at noon|noon',
    lunch: 'with lunch|lunch',
    earlyAfternoon: 'early in the afternoon',
    afternoon: 'in the afternoon',
    afternoonSnack: 'with the afternoon snack|the afternoon snack',
    lunchToDinner: 'between lunch and dinner',
    lateAfternoon: 'late in the afternoon',
    earlyEvening: 'early in the evening',
    evening: 'in the evening',
    dinner: 'with dinner|dinner',
    dinnerToBed: 'between dinner and bedtime',
    lateEvening: 'late in the evening',
    washing: 'when you wash|washing',
    meal: 'with a meal|a meal',
    meals: 'with meals|meals',
    betweenMeals: 'between meals',
    snack: 'with a snack|a snack',
    night: 'at night',
    bedtime: 'at bedtime|bedtime',
    sleep: '|falling asleep',
  },
  before: 'before',
  after: 'after',
  just: 'just',
  later: (time) => `${time} later`,
  clock: (time) => {
    const hour = +time.slice(0, 2);
    const half =
      time === '12:00' ? 'noon' : time === '00:00' ? 'midnight' : hour < 12 ? 'am' : 'pm';
    return `${hour % 12 || 12}${time.slice(2)} ${half}`;
  },
  atClock: (times) => `at ${times}`,
  onDates: (dates) => `${WHOLE_DAY.test(dates) ? 'on' : 'in'} ${dates}`,
  between: (start, end) =>
    start && end ? `from ${start} to ${end}` : start ? `from ${start}` : `until ${end}`,
  lasting: (time) => `for ${time}`,
  over: (time) => `each dose over ${time}`,
  leftOn: (time) => `left on for ${time}`,
  inAll: (times) => `${times} in all`,
  onceOnly: 'once only',
  atMostOnce: 'at most once',
  within: (time) => `in ${time}`,
  atRate: (rate) => `at a rate of ${rate}`,

  // Without the comma, "at most" could be read with the amount.
  instruction: ({ verb, amount, route, when }) =>
    [[verb, amount, route].filter(Boolean).join(' '), when]
      .filter(Boolean)
      .join(/^at (most|least)/.test(when) ? ', ' : ' '),
  quoted: (words) => `“${words}”`,
  // A reason may be a whole clause, or in another language.
  whenNeeded: (reasons) =>
    `only when needed${reasons && (/^(if|when|to|in|at|before|after) |“/i.test(reasons) ? ` (${reasons})` : ` for ${reasons}`)}`,
  asWritten: 'as the written directions say',
  links: { then: 'then', and: 'also', or: 'or' },
  labelled: (label, value) => `${label}: ${value}`,
  labels: {
    route: 'How it is given',
    method: 'Method',
    site: 'Where',
    schedule: 'When',
    sameDose: 'Also recorded as',
    notDaily: 'Not every day',
    notAlwaysDaily: 'For part of the course, not every day',
  },
  atMost: (amount) => `No more than ${amount}`,
  perDose: 'at a time',
  perLifetime: 'in your lifetime',
  gap: (time) => `Wait at least ${time} between doses`,
  unreadable: 'Part of these directions could not be shown. Check the label or ask your care team.',
  contradictory: 'Parts of these directions do not agree. Check the label or ask your care team.',
  cycle: (time) => `Start again every ${time}, with no dose on any days left over`,

  day: {
    today: (times) => `${times} today`,
    asNeeded: 'Only when needed.',
    notToday: 'No dose is due today.',
    fromText: 'Medlist read this from the written directions.',
    note: 'Note',
    noDose: {
      deceased:
        'The record says that this person has died, so no dose is shown. If that is wrong, tell the care team.',
      flagged:
        'No dose is shown because of the warning on this medicine. Ask your care team what applies to you.',
      'directions-differ':
        'The record gives two versions of the directions that do not agree. Check the label, and ask your pharmacist which is right.',
      note: 'A note on this medicine may stop or change it. Read the note, and ask your care team if you are not sure.',
      'stop-words':
        'The directions speak of stopping, pausing or changing this medicine. Read them, and ask your care team if you are not sure.',
      condition:
        'The dose may depend on a condition. Follow the written directions, and ask your pharmacist if you are not sure.',
      'other-language':
        'The directions have words that Medlist does not know. Follow them as written, or ask your pharmacist.',
      'unclear-words':
        'Medlist could not work out a dose from these directions. Follow them as written, or ask your pharmacist.',
      faulty:
        'Part of the directions cannot be read or does not fit the rest. Check the label or ask your pharmacist.',
      'which-day':
        'This is not taken every day, and the record does not say on which days. Keep to your usual days, or ask your pharmacist.',
      'unclear-time':
        'Medlist cannot tell at what time of day this is due. Follow the directions, or ask your pharmacist.',
      'course-unknown':
        'The record does not show how far along this course you are. Check the label or ask your pharmacist.',
      'course-over':
        'The time that the directions cover may have run out. Ask your care team whether to go on.',
      'not-an-amount':
        'The record does not give a plain amount for one dose. Check the label or ask your pharmacist.',
      overlap:
        'The record has more than one set of directions for today. Ask your pharmacist which to follow.',
      'over-limit':
        'The doses would break a limit in the same directions. Ask your pharmacist before you take this.',
      'no-directions': 'No directions are on record. Follow the label, or ask your pharmacist.',
      'no-rhythm':
        'The record does not say how often to take this. Follow the label, or ask your pharmacist.',
      'count-open':
        'The directions give no fixed number of doses for a day. Follow them as written.',
    },
  },
};
