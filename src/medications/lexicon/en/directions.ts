import type { Lexicon } from '../lexicon.ts';

const PER = '(a|an|per|each|every|in a|in one|/)';
const IN_TIME = `(${PER} {period}|{periodly}|(in|in any|per|every|within|/) {time} [period])`;
const AT_MOST =
  '([up to] [a|to a] (max.|maximum) [dose] [of]|(no|not) more than|(do not|not to) exceed [more than]|do not (take|use) more than)';
const IF_NEEDED =
  '([only] (as|if|when|as often as|as and when) (needed|required|necessary|req)|prn)';
const THIS = '[this|these|the|your] [medicine|medication|med|tablets|capsules|it]';
const DOCTOR =
  '[your|the|a] (doctor|physician|prescriber|provider|pharmacist|gp|md|specialist|consultant|nurse|hospital|clinic|office|us)';
const FOOD = '(food|a meal|meal|a snack|milk)';
const DRINK =
  '[a|half a] [full|large] [glass of|cup of|plenty of|{amount} [of]|{number} (oz|ounces) [of]] (water|liquid|fluid|fluids|juice)';
const BREAK_UP = '(crush|chew|split|break|cut|open|divide)';
const SPOON = '(spoonful|spoonfuls|spoonsful|spoon|spoons|teaspoonsful)';
const SITE =
  '[the|your] [affected|painful] [left|right|both|each] [upper|lower] (area|areas|part|parts|site|skin|face|scalp|neck|chest|back|abdomen|arm|arms|hand|hands|thigh|leg|legs|knee|knees|foot|feet|joint|joints|rash|wound|tongue)';
const UPSET = '((stomach|gi) upset|upset stomach)';
const TRAY = '(blister (pack|packs)|(dosette|mds|nomad) [box|tray]|tray)';
const UNLESS_TOLD = `unless [otherwise] (directed|instructed|advised) [by ${DOCTOR}]`;
// Some systems add a "for" of their own before the prescriber's.
const FOR = 'for [for] [for]';

export const directions: Lexicon['directions'] = {
  dailyMayBeTotal: false,
  unspaced: ['prn', 'instr'],
  asNeeded: [IF_NEEDED],
  dayParts: {
    morning: ['morning', 'mornings', 'am'],
    noon: ['noon', 'midday'],
    afternoon: ['afternoon', 'afternoons'],
    evening: ['evening', 'evenings', 'pm'],
    night: ['night', 'nights', 'nite', 'night time', 'nighttime'],
  },
  events: {
    waking: ['waking', 'awakening'],
    breakfast: ['[your] breakfast', '[the|your] morning meal'],
    lunch: ['[your] lunch', 'lunchtime', 'lunch time', '[the|your] midday meal'],
    dinner: [
      '[your] (dinner|supper)',
      'dinnertime',
      '(tea time|teatime)',
      '[the|your] evening meal',
    ],
    meals: ['[your] meals', '(each|every) meal', 'mealtimes'],
    bedtime: ['bedtime', 'bed [time]', 'going to bed', 'sleeping'],
  },
  moments: {
    waking: ['(on|upon) (waking|awakening)', 'when you wake [up]'],
    morning: ['first thing [in the morning]'],
    bedtime: ['[at] hs', 'when you go to bed'],
  },
  dailyMoments: {
    morning: ['qam', 'mane', 'om'],
    evening: ['qpm'],
    night: ['nightly', 'nocte'],
    bedtime: ['qhs', 'q hs', '(every|each) bedtime'],
  },
  timesADay: {
    1: ['qd', 'qday', 'qdaily'],
    2: ['bid', 'bd'],
    3: ['tid', 'tds'],
    4: ['qid', 'qds'],
  },
  everyPeriod: {
    d: ['daily', 'everyday', 'dly'],
    wk: ['weekly', 'wkly', 'qweek', 'qwk', 'qweekly'],
    mo: ['monthly', 'qmonth'],
    a: ['yearly', 'annually'],
  },
  phrases: {
    amount: ['{number} (pill|pills)', '{amount} (at a time|each time|per dose)'],
    oneUnit: ['(a|an) {unit}'],
    totalAmount: ['{amount} (total|in total|in all)', '[a] total of {amount}'],
    sameAmount: ['(equal|equivalent) to {amount}'],
    upToAmount: ['up to {amount}'],
    countOfStrength: ['{number} x {amount} {unit}'],
    spoonfuls: [`{number} [x] {amount} ${SPOON}`],
    oneSpoonful: [`{amount} ${SPOON}`],
    timesPer: [`{number} (time|times|x) ${IN_TIME}`, `{times} (${IN_TIME}|{period})`],
    upToTimesPer: [`(up to|upto|${AT_MOST}) ({number} (times|x)|{times}) ${IN_TIME}`],
    every: ['(every|each|q) ({time}|{period})'],
    dailyOrRightEye: ['od'],
    everyOther: ['every (other|second) {period}', '[on] alternate {period}', 'qod'],
    hourly: ['[every] {number} (hourly|hrly)'],
    per: ['(a|per) {period}'],
    singleDose: [
      'once [only]',
      '[as] [a] (single|one time|one off) dose',
      '(1|one|1 one) time [only]',
    ],
    doses: ['(for|x) {number} (dose|doses)', '{number} times in all'],
    inDayPart: ['(in|at|@) [the] {dayPart}'],
    everyDayPart: ['([once] (every|each)|q) {dayPart}'],
    with: ['([along] with|at|during) {event}'],
    before: ['[[at least] {time}|just] (before|prior to) {event}'],
    after: ['[{time}|just] after {event}'],
    atClock: ['(at|@) {clock}'],
    weekdays: ['(on|every|each) {weekday} [of each week]'],
    weekdayRange: ['[on|from] {weekday} (to|through|thru) {weekday}'],
    otherDays: ['(all|on [all]) [the] (other|remaining) days [of the week]'],
    mondayWednesdayFriday: ['[on|every] (mwf|m / w / f)'],
    length: ['([do all this] for|x|times) [a total of] {time} [only]', 'for a {period}'],
    upToLength: ['for (up to|a maximum of|no more than) {time}'],
    bareLength: ['{time}'],
    start: ['(starting|start|beginning|from) [on] {date} [at {clock}]'],
    end: ['(until|through|ending) [on] {date}'],
    fromTo: ['from {date} to {date}'],
    expiry: [', until {date} [at (2359|{clock})]'],
    limit: [`${AT_MOST} [:] {amount} [${IN_TIME}|at a time|per dose|at any one time]`],
    dailyLimit: [
      '(mdd|(max.|maximum) daily (dose|amount)|daily (max|maximum)) [of|is|:|=] {amount} [per day]',
    ],
    gap: ['(wait|leave) at least {time} between doses', 'at least {time} apart {closing}'],
    asNeeded: [
      `${IF_NEEDED} [:] [po] [[${FOR}|to relieve|-] ({purpose}|{reason})]`,
      `${IF_NEEDED} [for {purpose}] (if|when) {proviso} {closing}`,
    ],
    verb: [
      '(take|takes|taking|give|use|apply|inject|inhale|instill|instil|insert|place|put|swallow|chew|dissolve|administer|spray|suck|mix|drink)',
      'to be (taken|used|applied|inhaled|given|injected|inserted|instilled|sucked|chewed|put|sprayed|swallowed|dissolved) [or (chewed|sucked)]',
      'take (this|these) (medicine|medication|tablets|capsules)',
    ],
    purpose: [
      `(${FOR}|indications :|indication :|dx :) [your|the] [(treatment|prevention|relief) of] {purpose}`,
      '(to (treat|prevent)|for [the] (treatment|prevention) of) {unlisted} {closing}',
      'to [help] (treat|prevent|lower|reduce|control|relieve|protect|thin|strengthen|improve|help) [with] [the|your|you] [risk of] {purpose}',
    ],
    beforeMeals: ['ac', 'qac'],
    afterMeals: ['pc'],
    breakfastAndDinner: ['with [the|your] morning and evening (meal|meals)'],
    food: [
      `([just] (with|after|before)|with or [just] after|with or without) ${FOOD} [or ${FOOD}]`,
      'with or [just] after meals',
      '[at least] {time} (before|after) (food|eating|a meal)',
      '(on [an] empty stomach|when your stomach is empty)',
      '{time} before or {time} after (food|a meal|meals)',
    ],
    remark: [
      '(into|in) [the] shoulder , thigh , or buttocks',
      '[and] rub in [gently|well]',
      'as a (moisturiser|moisturizer|soap substitute)',
      '(swish|rinse|gargle) and (spit [out]|swallow)',
      '(to|on) [clean [,] dry|dry|the affected] skin',
      `(with|in|mixed (in|with)|dissolved in|(mix|dissolve) in) ${DRINK}`,
      '(sparingly|thinly|liberally|generously)',
      '[a] (thin (layer|film)|(small|sufficient) amount)',
      '(to|on|in|into) [the] affected (eye|eyes|ear|ears|nails)',
      '(using|via|with|through|from) [a|an|the|your] (spacer|inhaler|aerochamber|volumatic)',
      '[swallow|swallowed|swallowing] whole',
      '[then] rinse [your] mouth [out] [with water] [and spit] [after [each] (use|using)|afterwards]',
      '[and] allow to dissolve',
    ],
    site: [`(to|on|in|into) ${SITE}`],
    wear: [
      '[and|then] remove [(and|&) discard] [patch] (after|within) {time} [or as directed by md]',
      'leave on [for] [up to] {time}',
      '{time} on [,|/|and|then] {time} off',
      'on [for] {time} [,|/|and|then] off [for] {time}',
    ],
    otherName: ['{apart} (also known as|aka|same as|generic for) {otherName} {closing}'],
    asDirected: [`[exactly] as (directed|prescribed|instructed|advised) [by ${DOCTOR}]`],
    labelAdvice: [
      '[on] the same day (each|every|of the) week',
      'discard [any|the] (remainder|remaining|unused portion)',
      'not to be taken with alcohol',
      'before first use , prime pump',
      'after use , clean tip and replace cap',
      '(keep|store) (in [a|the] (fridge|refrigerator)|refrigerated|at room temperature|out of [the] reach of children)',
      '[at] [about] the same time [(each|every) day] [if possible]',
      `(do not|don't) ${BREAK_UP} [[,] [or] ${BREAK_UP}] [[,] [[and /] or] ${BREAK_UP}]`,
      `(do not|don't|never) [skip doses or] (stop|discontinue) [taking|using] ${THIS} [suddenly|abruptly] [${UNLESS_TOLD}]`,
      `(unless ${DOCTOR} tells you to [stop]|unless you are told to stop|except on your doctor's advice)`,
      `without (talking to|consulting|asking) ${DOCTOR}`,
      `[keep taking ${THIS}] until [all [is|are]|[the] course is] (finished|gone|complete|completed|taken|consumed|used up)`,
      `(complete|finish) ([the] [full|whole|prescribed] course|all [of] [the|this] (medication|medicine)) [${UNLESS_TOLD}]`,
      `may (take|be taken) with ${FOOD} [or ${FOOD}] [if (${UPSET}|nausea) [occurs]]`,
      `take with ${FOOD} [or ${FOOD}] if ${UPSET} occurs`,
      'space the doses evenly throughout the day',
      '[warning [.|:]] [this medicine] may (cause (drowsiness|dizziness)|make you (sleepy|drowsy|dizzy))',
      '[if (affected|this happens) [,]] do not drive [or (operate|use) (machinery|tools or machines)]',
      '(avoid [drinking]|do not drink|no) (alcohol|alcoholic drink|grapefruit [juice]) [while taking this (medicine|medication)]',
      '(avoid|protect [your] skin from) [direct] (sun|sunlight) [exposure]',
      'do not take (anything [else] containing|with any other) (aspirin|paracetamol|acetaminophen) [products] [while taking this medicine]',
      'contains (aspirin|paracetamol|acetaminophen|penicillin)',
      'shake [well|gently|the bottle] [before [each] (use|using)]',
      'rotate [injection] (site|sites)',
      '(stay|remain|sit) upright for [at least] {time} [after|afterwards]',
      'do not lie down for [at least] {time} [after|afterwards]',
      'wait [at least] {time} between [different] [eye] (drops|puffs)',
      '[at least] {time} apart from (calcium|iron|antacids|other (medicines|medications)) [(or|and) (calcium|iron|antacids)]',
      'remove [the] old patch [first|before applying [a] new [one|patch]]',
      'for external use only',
      'do not swallow',
      'if you (miss|forget) a dose [,] do not (take two|double up|take a double dose)',
      `(call|contact|tell) ${DOCTOR} [right away] if {anything} {closing}`,
      `{opening} if {anything} , (call|contact|tell) ${DOCTOR} {closing}`,
      // About something else.
      '{opening} [please] [book|needs] [a|an] [{periodly}] [blood [pressure]|bp|medication] (test|tests|check|review|labs|appointment) [is] [due|needed|required] [{periodly}|(every|in) {time}] {ending}',
      '(stop smoking|increase (fluids|fluid intake)|changed pharmacy) {closing}',
    ],
    supplyFor: ['(mitte|supply|dispense) {time} {closing}'],
    dispensing: [
      'mitte [:] {amount} {closing}',
      '((dispense|dispensed|collect) {periodly}|{periodly} (dispensing|collection)) {ending}',
      `[[not] in [a|the]|{apart}] ${TRAY} {ending}`,
      `(in [a]|,|{apart}) weekly ${TRAY} {ending}`,
      ', pharmacy : {name} {closing}',
      'ok to (fill|refill) [on|after] {date}',
      ', (normal|print|no print|eprescribe|e prescribe|historical med|otc|phone in|fax|sample|maintenance|acute|soft stop|route to pharmacy electronically|until discontinued) {closing}',
      '(#|qty|quantity|disp|dispense|supply) [:|-|#] {amount}',
      '{number} (day|days) supply',
      '(daw|dispense as written|generic ok)',
    ],
    refills: [
      '{number} (rf|refills :) {number}',
      '[, {amount} ,] {number} (refill|refills)',
      '(refill|refills|rf|r -) [:] {number}',
      'no refills',
    ],
    filler: [
      'at once',
      'the contents of',
      'routinely',
      '(sig|directions|instructions|instr) :',
      'instr',
      '(int|interval)',
      'please',
      'regularly',
      'long term',
    ],
    and: ['and'],
    then: ['[and] then', 'followed by'],
    thenStop: ['[and] then (stop|discontinue) {closing}'],
  },
};
