import type { Lexicon } from '../lexicon.ts';

const IN_TIME = '((al|a la|por|cada|/) {period}|{periodly}|(en|cada|/) {time})';
const AT_MOST =
  '([como|hasta un] (máx.|máximo) [de]|no más de|no (exceder|exceda|superar|tomar más|tome más) [de]|dosis máxima [:|de])';
const IF_NEEDED =
  '([solo] (si|cuando|según) [es|sea|fuera|lo|se] (necesario|necesita|necesite|precisa|precise)|según necesidad|a demanda|prn)';
const THE = '[el|la|los|las]';

export const directions: Lexicon['directions'] = {
  dailyMayBeTotal: true,
  unspaced: [],
  shorthand: [],
  asNeeded: [IF_NEEDED],
  // "Mañana" alone is tomorrow.
  dayParts: {
    morning: ['(la mañana|las mañanas)'],
    noon: ['[el] mediodía'],
    afternoon: ['[la] tarde', 'las tardes'],
    night: ['[la] noche', 'las noches'],
  },
  // "La comida" is lunch in Spain and any meal elsewhere, so it is only a remark.
  events: {
    waking: ['(despertar|despertarse|levantarse)'],
    breakfast: ['desayuno', 'desayunar'],
    lunch: ['almuerzo', 'almorzar', 'comida (del|de) mediodía'],
    dinner: ['cena', 'cenar'],
    meals: ['comidas', 'cada comida'],
    bedtime: ['acostarse', 'dormir'],
  },
  moments: {
    evening: ['(al anochecer|al atardecer|al final de la tarde|por la tarde-noche)'],
    bedtime: ['a la hora de (acostarse|dormir)'],
  },
  dailyMoments: { morning: ['cada mañana'] },
  timesADay: {},
  everyPeriod: {
    d: ['diario', 'diaria', 'diarios', 'diarias', 'diariamente', 'a diario'],
    wk: ['semanal', 'semanales', 'semanalmente'],
    mo: ['mensual', 'mensualmente'],
  },
  phrases: {
    amount: [
      '{number} (pastilla|pastillas|píldora|píldoras)',
      '[de] {amount} [cada vez|a la vez|por toma]',
    ],
    totalAmount: ['{amount} en total'],
    sameAmount: ['equivalente a {amount}'],
    upToAmount: ['hasta {amount}'],
    timesPer: [`[de] {number} (vez|veces) ${IN_TIME}`],
    upToTimesPer: [`(hasta|${AT_MOST}) {number} veces ${IN_TIME}`],
    every: ['(cada|c /) ({time}|{period})', '(todos los|todas las) {period}'],
    everyOther: ['[en|a] {period} (alternos|alternas)', 'un día sí y (otro|un día) no'],
    per: ['(al|a la|por) {period}'],
    singleDose: ['(una sola vez|solo una vez)', '[en|como] dosis única'],
    inDayPart: ['(por|en|a|al|de) {dayPart}'],
    everyDayPart: ['(cada|todas) {dayPart}'],
    with: [`(con|en|al|durante) ${THE} {event}`],
    before: [`[[al menos] {time}|justo] antes (de|del) ${THE} {event}`],
    after: [`[{time}|justo] después (de|del) ${THE} {event}`],
    furtherEvent: ['(el|la) {event}'],
    atClock: ['a (las|la) {clock}'],
    furtherClock: ['las {clock}'],
    weekdays: ['(el|los|cada|todos los) {weekday}'],
    otherDays: ['(el resto de [los]|los demás) días'],
    weekdayRange: ['de {weekday} a {weekday}'],
    length: ['(durante|por|x) {time}'],
    upToLength: ['(durante|por) (un máximo de|hasta) {time}'],
    start: ['(desde el|a partir del) {date}'],
    end: ['hasta el {date}'],
    fromTo: ['del {date} al {date}'],
    limit: [`${AT_MOST} {amount} [${IN_TIME}|a la vez|cada vez|por toma]`],
    gap: ['(espere|esperar|dejar) al menos {time} entre (dosis|tomas)'],
    asNeeded: [
      `${IF_NEEDED} [[para|por] ${THE} {purpose}]`,
      `${IF_NEEDED} (si|en caso de) {proviso} {closing}`,
      '(si [hay|tiene]|en caso de) {symptom}',
    ],
    verb: [
      '(tome|tomar|tomarse|tómese|trague|tragar|mastique|masticar|use|usar|administrar|dar)',
      '(aplique|aplicar|inyecte|inyectar|inhale|inhalar|ponga|poner|coloque|colocar|introduzca|introducir|instilar)',
    ],
    purpose: [
      `(para|contra) [tratar|prevenir|controlar|bajar] ${THE} {purpose}`,
      `para (tratar|prevenir) ${THE} {unlisted} {closing}`,
      'por {illness}',
      'como (profilaxis|prevención)',
    ],
    threeMeals: ['[en|con] [el] desayuno , [la] comida y [la] cena'],
    food: [
      '(con|con o sin|antes de|después de|con o después de) (alimentos|[la|una] comida|comer)',
      'con alimentos o después de comer',
      '(en ayunas|con el estómago vacío)',
    ],
    remark: [
      'sin masticar',
      '(con|en|disuelto en) [un vaso de|abundante] agua',
      '[en] [una] capa fina',
      '(en|sobre) (la zona|el área) afectada',
      'con (cámara [de inhalación]|espaciador)',
      '(enjuague|enjuagar|enjuáguese|enjuagarse) la boca [después [de (usar|usarlo|cada uso)]]',
    ],
    site: [`(en|sobre) ${THE} (cara|cuero cabelludo|abdomen|muslo|rodilla|herida)`],
    wear: ['[y] (retirar|retire) (a las|después de|tras) {time}'],
    otherName: ['{apart} también llamado {otherName} {closing}'],
    spoonfuls: ['{number} (cucharadita|cucharaditas) de {amount}'],
    asDirected: ['según (lo indicado|las indicaciones)'],
    labelAdvice: [
      'no (triturar|masticar|partir|triture|mastique) [(ni|o) (triturar|masticar|partir|triture|mastique)]',
      'no (suspender|suspenda) [el tratamiento] (bruscamente|sin consultar a su médico|salvo indicación médica)',
      'puede (tomarse|tomarlo) con (alimentos|comida) [si (hay|tiene) náuseas]',
      '[siempre] a la misma hora [(cada día|todos los días)]',
      'hasta (terminar|acabar|terminarlo|que se acabe) [el (envase|tratamiento)]',
      '(evite|evitar|no (beba|tome|tomar)) [el] alcohol',
      'puede causar (sueño|somnolencia)',
      '(agite|agitar) [bien] [antes de usar]',
      // About something else.
      '{opening} (control|analítica) (en|cada) {time} {ending}',
      'dejar de fumar {closing}',
    ],
    filler: ['(posología|indicaciones) :'],
    and: ['y'],
    then: ['[y] (luego|después)'],
    thenStop: ['[y] (luego|después) suspender {closing}'],
    doses: ['(durante|por) {number} dosis'],
    dailyLimit: ['dosis máxima diaria [:|de] {amount}'],
    dispensing: [
      'tratamiento crónico',
      'dispensar {number} (envase|envases)',
      'en [el] pastillero',
    ],
  },
};
