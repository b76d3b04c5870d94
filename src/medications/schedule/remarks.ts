/** Free text can take away what the structure says. These lists only ever cost a slot; they never give one. */
import { remarksOf, soundsConditional, wholeWords } from '../dosage/conditions.ts';
import type { Dosage } from '../dosage/model.ts';
import { skipsDays } from '../dosage/rhythm.ts';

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
const SOME_DAYS = wholeWords(
  [
    'weekly|monthly|fortnightly|(?:a|per|each|every) (?:week|month)|every (?:other|second|third|[2-9]|\\d\\d) (?:day|week|month)s?',
    'alternate days|qod|cycles?|days? (?:on|off)|(?:mon|tues|wednes|thurs|fri|satur|sun)days',
    '(?:on|every|except) (?:mon|tues|wednes|thurs|fri|satur|sun)day(?!,? \\p{L}* ?\\d)',
    'wöchentlich|monatlich|(?:pro|jede|die|im) (?:woche|monat)|jeden (?:zweiten|dritten|\\d\\.) tag|alle \\S+ (?:tage|wochen|monate)',
    'zyklus|pause|(?:montag|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag)s',
    'hebdomadaire|mensuel(?:le)?|(?:par|chaque|du) (?:semaine|mois)|jours? sur \\S+|tou(?:te)?s les \\S+ (?:jours|semaines|mois)',
    'per (?:maand|settimana)|semanal|por semana',
  ].join('|'),
);

/** Conditions, exceptions and changes that count in an additional instruction, where they are about this dose. */
const QUALIFIES = wholeWords(
  [
    'only (?:on|for|in|during)|except|hold|skip|omit|withhold|stop|adjust|increase|reduce|taper|titrate|then|for (?:pain|fever|nausea)',
    'in case|on days?|days? \\d+|(?:mon|tues|wednes|thurs|fri|satur|sun)day|(?:before|after) (?:surgery|dialysis|the procedure)',
    'nur (?:an|am)|außer|pausieren|absetzen|anpassen|steigern|reduzieren|ausschleichen|abhängig|danach|wechsel',
    'montag|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag|lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche',
    'selon|sauf|tant que|arrêt(?:er)?|adapter|augmenter|diminuer|puis|alternance|débuter|intervention',
    'indien|als de|bij|in caso|en caso|según|hasta|cuando|quando|se (?:la|il|a|o)|vid|ved|hvis',
  ].join('|'),
);

/** Standard warnings that use those words about something other than the dose. */
const WARNING = /(?:do not|don.t|never) (?:stop|skip)[^.;]*|nicht[^.;]{0,40}absetzen|ne pas arrêter[^.;]*/gi;

const OTHER_SCRIPT = /[^\P{L}\p{Script=Latin}µμ]/u;

/** Whether the author's words make it unsafe to place this dosage by its structure alone. */
export function isQualifiedInWords(dosage: Dosage): boolean {
  const remarks = remarksOf(dosage);
  const limits = (text: string): boolean => DEPENDS.test(text) || (SOME_DAYS.test(text) && !skipsDays(dosage.timing));
  const qualifies = (text: string): boolean =>
    soundsConditional(text) || QUALIFIES.test(text.replace(WARNING, '')) || OTHER_SCRIPT.test(text);
  return [...dosage.written, ...remarks].some(limits) || remarks.some(qualifies);
}
