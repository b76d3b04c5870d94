import type { DosageCatalogue } from '../../medications/wording/index.ts';
import { atClock, isWholeDay, onDates, theDate } from './articles.ts';

type Parts = Parameters<DosageCatalogue['instruction']>[0];

const ROUTES: DosageCatalogue['routes'] = {
  mouth: 'por vía oral',
  tongue: 'debajo de la lengua',
  cheek: 'entre la mejilla y la encía',
  inhaled: 'por inhalación',
  nose: 'en la nariz',
  eye: 'en el ojo',
  ear: 'en el oído',
  skin: 'en la piel',
  throughSkin: 'a través de la piel',
  underSkin: 'debajo de la piel',
  intoSkin: 'dentro de la piel',
  muscle: 'en un músculo',
  vein: 'en una vena',
  rectum: 'por el recto',
  vagina: 'en la vagina',
};

/** Straight after an amount, a number or a limit could be read as part of it. */
const NUMBER_OR_LIMIT = /^(\d|hasta|al menos|más de|menos de|como máximo)/;

/** "Durante hasta 5 días" is not Spanish. */
const asLength = (time: string): string => time.replace(/^hasta /, 'un máximo de ');

function instruction({ verb, method, unit, amount, route, when }: Parts): string {
  // "Inhale 2 inhalaciones por inhalación" says one thing three times.
  const unitSaysVerb =
    (unit === 'puff' && method === 'inhale') || (unit === 'application' && method === 'apply');
  const unitSaysRoute = unit === 'puff' && route === ROUTES.inhaled;
  const what = [!unitSaysVerb && verb, amount, !unitSaysRoute && route].filter(Boolean).join(' ');
  return [what, when].filter(Boolean).join(amount && NUMBER_OR_LIMIT.test(when) ? ', ' : ' ');
}

/** Twelve hours, as the 24-hour clock is little known in the US. "12:00 a. m." is often misread. */
function clock(time: string): string {
  const hour = Number(time.slice(0, 2));
  const figures = `${hour % 12 || 12}${time.slice(2)}`;
  if (time === '12:00') return `${figures} del mediodía`;
  if (time === '00:00') return `${figures} de la noche`;
  return `${figures}\u00a0${hour < 12 ? 'a' : 'p'}.\u00a0m.`;
}

export const dosage: DosageCatalogue = {
  units: {
    s: 'segundo|segundos',
    min: 'minuto|minutos',
    h: 'hora|horas',
    d: 'día|días',
    wk: 'semana|semanas',
    mo: 'mes|meses',
    a: 'año|años',
    ng: 'nanogramo|nanogramos',
    ug: 'microgramo|microgramos',
    mg: 'mg',
    g: 'g',
    kg: 'kg',
    ml: 'mL',
    l: 'litro|litros',
    m2: 'm²',
    mmol: 'mmol',
    meq: 'mEq',
    unit: 'unidad|unidades',
    iu: 'unidad internacional|unidades internacionales',
    millionIu: 'millón de unidades internacionales|millones de unidades internacionales',
    tablet: 'comprimido|comprimidos',
    capsule: 'cápsula|cápsulas',
    piece: 'unidad|unidades',
    drop: 'gota|gotas',
    puff: 'inhalación|inhalaciones',
    spray: 'pulverización|pulverizaciones',
    patch: 'parche|parches',
    sachet: 'sobre|sobres',
    suppository: 'supositorio|supositorios',
    pessary: 'óvulo|óvulos',
    lozenge: 'pastilla para chupar|pastillas para chupar',
    ampoule: 'ampolla|ampollas',
    vial: 'vial|viales',
    bottle: 'frasco|frascos',
    bag: 'bolsa|bolsas',
    syringe: 'jeringa|jeringas',
    application: 'aplicación|aplicaciones',
    dose: 'dosis',
    teaspoon: 'cucharadita|cucharaditas',
    tablespoon: 'cucharada|cucharadas',
  },
  pluralForm: (value) => (value === 1 ? 0 : 1),
  partOf: (unit) => `de ${unit}`,
  per: (unit, name) =>
    `por ${unit}${name === 'kg' ? ' de peso corporal' : name === 'm2' ? ' de superficie corporal' : ''}`,
  comparators: { '<': 'menos de', '<=': 'hasta', '>=': 'al menos', '>': 'más de' },
  to: 'a',
  and: 'y',
  or: 'o',
  bareAmount: (amount) => `${amount} a la vez`,
  withoutUnit: (number) => `${number} (no consta la unidad)`,
  withheldAmount: '(cantidad por confirmar)',
  noDose: 'ninguna dosis',
  noAmount: 'Vea las instrucciones',
  ofIngredient: (amount, ingredient) => `${amount} (cantidad expresada en ${ingredient})`,

  routes: ROUTES,
  methods: {
    take: 'tome',
    swallow: 'trague',
    chew: 'mastique',
    apply: 'aplique',
    inject: 'inyecte',
    insert: 'introduzca',
    instil: 'ponga',
    inhale: 'inhale',
  },
  advice: { withFood: 'Con alimentos o después de comer', untilFinished: 'Hasta que se acabe' },
  deviceWords: {
    bolus: 'bolo',
    basal: 'insulina basal',
    correction: 'bolo de corrección',
    meal: 'bolo de comida',
    standard: 'todo de una vez',
    extended: 'repartido en el tiempo',
    multiwave: 'una parte de una vez y otra repartida en el tiempo',
    recommended: 'recomendado',
    selected: 'elegido',
    confirmed: 'confirmado',
    immediate: 'inmediato',
    delayed: 'diferido',
    duration: 'duración',
    amount: 'cantidad',
  },

  times: (number) => (number === '1' ? 'una vez' : `${number} veces`),
  inEach: {
    s: 'por segundo',
    min: 'por minuto',
    h: 'por hora',
    d: 'al día',
    wk: 'a la semana',
    mo: 'al mes',
    a: 'al año',
  },
  every: (time, unit, single) => (single && unit === 'd' ? 'todos los días' : `cada ${time}`),
  weekdays: ['lunes', 'martes', 'miércoles', 'jueves', 'viernes', 'sábados', 'domingos'],
  onWeekdays: (days) => `los ${days}`,
  // "Mañana" alone is tomorrow. "Almuerzo" and "comida" are different meals from one country to the next.
  // "Al anochecer" is at nightfall, which moves with the season.
  events: {
    now: 'de inmediato',
    waking: 'al despertarse|de despertarse',
    rising: '|de levantarse',
    earlyMorning: 'temprano por la mañana',
    morning: 'por la mañana',
    breakfast: 'con el desayuno|del desayuno',
    morningSnack: 'con el refrigerio de la mañana|del refrigerio de la mañana',
    breakfastToLunch: 'entre el desayuno y la comida del mediodía',
    lateMorning: 'al final de la mañana',
    noon: 'al mediodía|del mediodía',
    lunch: 'con la comida del mediodía|de la comida del mediodía',
    earlyAfternoon: 'a primera hora de la tarde',
    afternoon: 'por la tarde',
    afternoonSnack: 'con la merienda de la tarde|de la merienda de la tarde',
    lunchToDinner: 'entre la comida del mediodía y la cena',
    lateAfternoon: 'bien entrada la tarde',
    earlyEvening: 'al final de la tarde',
    evening: 'por la tarde-noche',
    dinner: 'con la cena|de la cena',
    dinnerToBed: 'entre la cena y la hora de acostarse',
    lateEvening: 'ya entrada la noche',
    washing: 'al asearse|de asearse',
    meal: 'con una comida|de una comida',
    meals: 'con las comidas|de las comidas',
    betweenMeals: 'entre comidas',
    snack: 'con un refrigerio|de un refrigerio',
    night: 'por la noche',
    bedtime: 'al acostarse|de acostarse',
    sleep: '|de dormirse',
  },
  before: 'antes',
  after: 'después',
  just: 'justo',
  later: (time) => `${time} más tarde`,
  clock,
  atClock,
  onDates,
  between: (start, end) =>
    isWholeDay(start) && isWholeDay(end)
      ? `del ${start} al ${end}`
      : [start && `desde ${theDate(start)}`, end && `hasta ${theDate(end)}`]
          .filter(Boolean)
          .join(' '),
  lasting: (time) => `durante ${asLength(time)}`,
  over: (time) => `cada dosis a lo largo de ${asLength(time)}`,
  leftOn: (time) => `déjelo puesto durante ${asLength(time)}`,
  inAll: (times) => `${times} en total`,
  onceOnly: 'una sola vez',
  atMostOnce: 'como máximo una vez',
  within: (time) => `en ${asLength(time)}`,
  atRate: (rate) => `a un ritmo de ${rate}`,

  instruction,
  quoted: (words) => `“${words}”`,
  // A reason may be a whole clause, and comes without its article.
  whenNeeded: (reasons) => `solo si lo necesita${reasons && ` (${reasons})`}`,
  asWritten: 'según las instrucciones escritas',
  // "O" alone before a figure looks like a zero.
  links: { then: 'luego', and: 'además', or: 'o bien' },
  labelled: (label, value) => `${label}: ${value}`,
  labels: {
    route: 'Vía de administración',
    method: 'Método',
    site: 'Dónde',
    schedule: 'Cuándo',
    sameDose: 'También consta como',
    notDaily: 'No todos los días',
    notAlwaysDaily: 'Durante parte del tratamiento, no todos los días',
  },
  atMost: (amount) => `No más de ${amount}`,
  perDose: 'a la vez',
  perLifetime: 'en toda la vida',
  gap: (time) => `Espere al menos ${time} entre dosis`,
  unreadable:
    'No se pudo mostrar una parte de estas instrucciones. Lea la etiqueta o consulte a su equipo médico.',
  contradictory:
    'Hay partes de estas instrucciones que se contradicen. Lea la etiqueta o consulte a su equipo médico.',
  cycle: (time) => `Vuelva a empezar cada ${time}, sin dosis en los días que sobren`,

  day: {
    today: (times) => `${times} hoy`,
    asNeeded: 'Solo si lo necesita.',
    notToday: 'No le toca ninguna dosis hoy.',
    fromText: 'Medlist leyó esto en las instrucciones escritas.',
    countedFrom: (date) =>
      `Medlist cuenta los días desde el ${date}. Si lo toma otros días, consulte a su farmacéutico.`,
    note: 'Nota',
    withheld: {
      flagged:
        'No se muestra la dosis porque este medicamento tiene una advertencia. Pregunte a su equipo médico qué debe hacer.',
      'directions-differ':
        'El historial da dos versiones de las instrucciones que no coinciden. Lea la etiqueta y pregunte a su farmacéutico cuál es la correcta.',
    },
  },
};
