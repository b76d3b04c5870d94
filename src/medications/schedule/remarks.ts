/** Free text can take away what the structure says. These lists only ever cost a slot; they never give one. */
import { remarksOf, skipsDays, soundsConditional, wholeWords } from '../dosage/index.ts';
import type { Dosage } from '../model/index.ts';

/** The dose depends on need or on a reading. This counts wherever it is written. */
const DEPENDS = wholeWords(
  [
    'prn|p\\.r\\.n|(?:as|if|when) (?:needed|required|necessary)|sliding scale|according to|depending on',
    'bedarf|bedarfsweise|(?:wenn|falls) (?:nötig|erforderlich)|je nach|nach (?:bz|blutzucker|inr|quick|plan|schema)',
    'besoin|si nécessaire|à la demande|en réserve|en fonction d.|selon (?:l.|les |la |le )?(?:inr|glycémie|douleurs?|symptômes)',
    'zo nodig|bisogno|si precisa|necesario|necessario|necessário|behov',
  ].join('|'),
);

/** The dose is not for every day. This counts wherever it is written, unless the structure says so too. */
const NOT_DAILY = wholeWords(
  [
    'weekly|monthly|fortnightly|(?:a|per|each|every|/) ?(?:week|month)|alternate days|qod|qwk?',
    'every (?:other|second|third|two|three|four|[2-9]|\\d\\d) (?:day|week|month)s?|every (?:48|72) hours',
    'wöchentlich|monatlich|(?:pro|jede|die|im) (?:woche|monat)|jeden (?:zweiten|dritten|\\d\\.) tag|alle \\S+ (?:tage|wochen|monate)',
    'hebdomadaire|mensuel(?:le)?|(?:par|chaque) (?:semaine|mois)|jour sur \\S+|tou(?:te)?s les \\S+ (?:jours|semaines|mois)',
    'per (?:maand|settimana)|semanal|por semana',
  ].join('|'),
);

/** A weekday that the structure lacks. One that is part of a date says nothing about the rhythm. */
const WEEKDAY = wholeWords(
  '(?:mwf|(?:mon|tues|wednes|thurs|fri|satur|sun)day|montag|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag|' +
    'lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche)s?(?!,? (?:\\p{L}{3,9} )?\\d+(?:st|nd|rd|th|er)?(?:[./,]| \\p{L}+ \\d{4}| \\d{4}))',
);

/** Cycles, breaks and days of the month, which a Timing cannot hold. */
const CYCLE = wholeWords(
  'cycles?|days? off|weeks? off|of (?:the|each|every) month|zyklus|(?:einnahme)?pause|des monats|du mois|de chaque mois|jours sur \\S+',
);

/** A second step that is only in the text. */
const NEXT_STEP =
  /\b(?:then|danach|dann|puis)\b[^.;]{0,20}?(?:\d|\b(?:one|two|half|stop)\b)|\btaper/i;

/** Conditions, exceptions and changes that count in an additional instruction, where they are about this dose. */
const QUALIFIES = wholeWords(
  [
    'unless|until|sofern|bis|s(?=.il)|lorsqu.?|quand|jusqu',
    'only (?:on|for|in|during)|except|hold|skip|omit|withhold|stop|adjust|increase|reduce|taper|titrate|then|for (?:pain|fever|nausea)',
    'in case|on days?|days? \\d+|(?:before|after) (?:surgery|dialysis|the procedure)',
    'nur (?:an|am)|außer|pausieren|absetzen|anpassen|steigern|reduzieren|ausschleichen|abhängig|danach|wechsel',

    'selon|sauf|tant que|arrêt(?:er)?|adapter|augmenter|diminuer|puis|alternance|débuter|intervention',
    'indien|als de|bij|in caso|en caso|según|hasta|cuando|quando|se (?:la|il|a|o)|vid|ved|hvis',
  ].join('|'),
);

/** Label advice that uses those words and yet holds for every dose. */
const STANDARD_ADVICE = new RegExp(
  [
    '(?:do not|don.t|never) (?:stop|skip)[^.;]*|unless (?:otherwise|you are told|directed)[^.;]*',
    'until (?:\\w+ ){0,3}(?:finished|gone|complete)|when (?:you (?:take|wake|get up|go to bed)|taking|using|your stomach)',
    'nicht[^.;]{0,40}absetzen|bis zum ende|bei raumtemperatur',
    'ne pas arrêter[^.;]*|si difficult|jusqu.à la fin',
  ].join('|'),
  'gi',
);

/** What to do about a side effect or a missed dose sets no condition on today's. */
const SEEK_HELP =
  /call|contact|tell|seek|doctor|pharmac|miss|forg[eo]t|arzt|ärzt|apothek|vergess|médecin|oubli/i;
const WITHHOLD = wholeWords('only|hold|withhold|skip|nur|aussetzen|seulement|uniquement');

const OTHER_SCRIPT = /[^\P{L}\p{Script=Latin}µμ]/u;

/** The sentences of a text that can bear on whether a dose is taken. */
function bindingSentences(text: string): string[] {
  return text
    .replace(STANDARD_ADVICE, '')
    .split(/[.;!]\s/)
    .filter((sentence) => !SEEK_HELP.test(sentence) || WITHHOLD.test(sentence));
}

/** Whether the author's words make it unsafe to place a dosage by its structure. `alone`: its record has no other. */
export function isQualifiedInWords(dosage: Dosage, alone: boolean): boolean {
  const { timing, written } = dosage;
  const remarks = remarksOf(dosage);
  const overrules = (text: string): boolean =>
    DEPENDS.test(text) ||
    CYCLE.test(text) ||
    (!skipsDays(timing) && NOT_DAILY.test(text)) ||
    (timing.weekdays.length % 7 === 0 && WEEKDAY.test(text)) ||
    (alone && NEXT_STEP.test(text)) ||
    bindingSentences(text).some(soundsConditional);
  const qualifies = (text: string): boolean => QUALIFIES.test(text) || OTHER_SCRIPT.test(text);
  return (
    [...written, ...remarks].some(overrules) || remarks.flatMap(bindingSentences).some(qualifies)
  );
}
