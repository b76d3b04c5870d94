import type { DayEvent, Moment } from '../../dosage/moments.ts';
import { asText } from '../json.ts';

/** The codes for "at", "before" and "after" each event, in the order of the day: FHIR's, HL7 v3's and those of the French guide. */
const CODES: Readonly<Record<DayEvent, string>> = {
  now: 'IMD',
  waking: 'WAKE',
  rising: '- AGU PGU',
  earlyMorning: 'MORN.EARLY',
  morning: 'MORN',
  breakfast: 'CM ACM PCM',
  morningSnack: 'MS AMS PMS',
  breakfastToLunch: 'ICM',
  lateMorning: 'MORN.LATE',
  noon: 'NOON',
  lunch: 'CD ACD PCD',
  earlyAfternoon: 'AFT.EARLY',
  afternoon: 'AFT',
  afternoonSnack: 'AS AAS PAS',
  lunchToDinner: 'ICD',
  lateAfternoon: 'AFT.LATE',
  earlyEvening: 'EVE.EARLY',
  evening: 'EVE',
  dinner: 'CV ACV PCV',
  dinnerToBed: 'ICV',
  lateEvening: 'EVE.LATE',
  washing: 'T AT PT',
  meals: 'C AC PC',
  betweenMeals: 'IC',
  snack: 'SK ASK PSK',
  night: 'NIGHT',
  bedtime: 'HS ABT PBT',
  sleep: '- - PHS',
};

const SIDES = [undefined, 'before', 'after'] as const;

const MOMENTS = new Map(
  (Object.keys(CODES) as DayEvent[]).flatMap((event) =>
    CODES[event].split(' ').map((code, index): [string, Moment] => [code, { event, side: SIDES[index] }]),
  ),
);
MOMENTS.delete('-');

export function asMoment(raw: unknown): Moment | undefined {
  return MOMENTS.get(asText(raw)?.toUpperCase() ?? '');
}

/** Each once, in the order of the day. */
export function inDayOrder(moments: readonly Moment[]): readonly Moment[] {
  return moments.length < 2 ? moments : [...MOMENTS.values()].filter((moment) => moments.includes(moment));
}
