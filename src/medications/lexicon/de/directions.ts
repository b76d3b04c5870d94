import type { Lexicon } from '../lexicon.ts';
import { LASTING_ILLNESSES } from './context.ts';

const IN_TIME =
  '((pro|am|je|im|in der|die|/) {period}|{periodly}|(in|innerhalb von|alle|/) {time})';
const AT_MOST = '(max.|maximal|höchstens|nicht mehr als)';
const IF_NEEDED =
  '([nur] (bei|nach) bedarf|b. (bed.|b.)|bb|bedarfsweise|(wenn|falls) (nötig|erforderlich)|in reserve)';
const ARTICLE = '[dem|der|den]';
const DOCTOR = '[den|ihren|einen] arzt (kontaktieren|aufsuchen|informieren|anrufen)';

export const directions: Lexicon['directions'] = {
  dailyMayBeTotal: true,
  unspaced: ['montag', 'dienstag', 'mittwoch', 'donnerstag', 'freitag', 'samstag', 'sonntag'],
  shorthand: [],
  asNeeded: [IF_NEEDED],
  // "Morgen" alone is tomorrow.
  dayParts: {
    morning: ['morgens', 'früh', 'vormittags'],
    noon: ['mittags', 'mittag'],
    afternoon: ['nachmittags', 'nachmittag'],
    evening: ['abends', 'abend'],
    night: ['nachts', 'nacht'],
  },
  events: {
    waking: ['aufwachen'],
    breakfast: ['frühstück'],
    lunch: ['mittagessen'],
    dinner: ['abendessen', 'abendbrot'],
    meals: ['mahlzeiten', 'hauptmahlzeiten', 'jeder mahlzeit'],
    bedtime: ['schlafengehen', 'schlafen [gehen]', 'zubettgehen'],
  },
  moments: { morning: ['am morgen', 'in der früh'], night: ['zur nacht', 'zn', 'z. n.'] },
  dailyMoments: { morning: ['jeden morgen'] },
  timesADay: {},
  everyPeriod: {
    d: ['täglich', 'tgl.', 'tägl.'],
    wk: ['wöchentlich', 'wöchentl.'],
    mo: ['monatlich'],
    a: ['jährlich'],
  },
  phrases: {
    upToAmount: ['bis zu {amount}'],
    timesPer: [`{number} (x|mal) ${IN_TIME}`, `{times} ${IN_TIME}`],
    timesAmount: ['{number} (x|mal) {amount}'],
    upToTimesPer: [`(bis [zu]|${AT_MOST}) ({number} (x|mal)|{times}) ${IN_TIME}`],
    every: ['alle {time}', '(jeden|jede|jedes) {period}'],
    everyOther: ['(jeden|jede) (zweiten|zweite|2 .) {period}'],
    per: ['(pro|am) {period}'],
    singleDose: ['einmalig', 'nur einmal', 'als einmaldosis'],
    inDayPart: ['(am|zu|in der) {dayPart}'],
    everyDayPart: ['(jeden|jede) {dayPart}'],
    with: [`(zum|beim|zu|mit|bei|während) ${ARTICLE} {event}`],
    before: [`[[mindestens] {time}|direkt] vor ${ARTICLE} {event}`],
    after: [`[{time}|direkt] nach ${ARTICLE} {event}`],
    atClock: ['um {clock}', '{clock}'],
    weekdays: ['(am|jeden|immer) {weekday}'],
    otherDays: ['an (allen|den) (anderen|übrigen) tagen'],
    weekdayRange: ['[von] {weekday} bis {weekday}'],
    length: ['(für|über) {time}', '{time} lang'],
    upToLength: [`[für] ${AT_MOST} {time}`],
    start: ['(ab|seit) [dem] {date} [um {clock}]'],
    end: ['bis [zum|einschließlich] {date}'],
    fromTo: ['vom {date} bis [zum] {date}'],
    limit: [`${AT_MOST} {amount} [${IN_TIME}|auf einmal]`],
    dailyLimit: ['(tageshöchstdosis|maximale tagesdosis) [:] {amount}'],
    gap: [
      'im abstand von mindestens {time}',
      '[mit] mindestens {time} abstand [zwischen zwei anwendungen]',
    ],
    verb: [
      '(einnehmen|nehmen|einzunehmen|einnahme|schlucken|kauen|lutschen|inhalieren|spritzen|injizieren|anwenden|geben)',
      '(auftragen|aufkleben|einführen|träufeln|eintropfen)',
      'nehmen sie',
    ],
    purpose: [
      '(gegen|wegen|für|zur (behandlung|vorbeugung|senkung) [von|des|der]) [den|die|das] {purpose}',
      'zur (behandlung|vorbeugung) von {unlisted} {closing}',
      'zur (prophylaxe|vorbeugung)',
    ],
    // At the start of a sentence, "Bei Bluthochdruck" may be "if the pressure is high".
    purposeOrCondition: [`{within} bei (${LASTING_ILLNESSES.join('|')})`],
    asNeeded: [
      `${IF_NEEDED} [[bei|gegen] {purpose}]`,
      `${IF_NEEDED} [,] (bei|gegen|wenn|falls) {proviso} {closing}`,
      '[nur] bei {symptom}',
    ],
    food: [
      '(zum|beim|(vor|nach|mit|zum oder nach) dem) essen',
      '(zu|vor|nach|mit) (einer|der) mahlzeit',
      '[mindestens] {time} (vor|nach) dem essen',
    ],
    remark: [
      'unabhängig von den mahlzeiten',
      '(nüchtern|auf nüchternen magen|unzerkaut|dünn)',
      '(mit|in) [einem glas|reichlich|viel|etwas|ausreichend] (wasser|flüssigkeit) [auflösen|aufgelöst]',
      'auf die (betroffene|betroffenen) (stelle|stellen|haut|hautstellen)',
      'mit (spacer|inhalierhilfe)',
      '[danach|anschließend] [den] mund ausspülen',
    ],
    site: ['(auf|in) (die|den|das) (kopfhaut|gesicht|bauch|oberschenkel|knie|wunde)'],
    wear: ['nach {time} entfernen'],
    otherName: ['{apart} entspricht {otherName} {closing}'],
    spoonfuls: ['{number} messlöffel (zu|à) {amount}'],
    asDirected: ['wie (verordnet|besprochen)', 'nach [ärztlicher] anweisung'],
    labelAdvice: [
      '[tablette|tabletten] nicht (zerkauen|kauen|teilen|zerkleinern|mörsern) [oder (zerkauen|kauen|teilen|zerkleinern)]',
      'nicht (eigenmächtig|plötzlich|abrupt|ohne [ärztliche] rücksprache) absetzen',
      'kann [bei übelkeit] zum essen eingenommen werden',
      '[immer] zur (gleichen|selben) (zeit|tageszeit|uhrzeit)',
      'bis ((alles|die packung) aufgebraucht ist|zum ende der packung|packungsende)',
      '(kein|keinen) (alkohol|grapefruitsaft) [trinken]',
      'vor gebrauch [gut] schütteln',
      '(bei raumtemperatur|kühl|im kühlschrank) (lagern|aufbewahren)',
      `{opening} bei {purpose} [über {number} grad] ${DOCTOR}`,
      // About something else.
      '{opening} (kontrolle|termin) ({periodly}|(alle|in) {time}) {ending}',
    ],
    dispensing: [
      '(dauermedikation|dauertherapie|aut idem|n (1|2|3))',
      'im (blister|wochendosierer)',
    ],
    filler: ['(hinweis|dosierung) :', 'bitte', 'regelmäßig'],
    each: ['je', 'jeweils'],
    and: ['und', 'sowie', 'u.'],
    then: ['[und] (dann|danach|anschließend)'],
    thenStop: ['(dann|danach) absetzen {closing}'],
    amount: ['{amount} (pro|je) einnahme'],
    totalAmount: ['insgesamt {amount}', '{amount} insgesamt'],
    sameAmount: ['entspricht {amount}'],
    doses: ['für {number} (dosis|dosen)'],
  },
};
