import { asText } from '../../fhir/index.ts';
import type { DayEvent, Moment } from '../../model/index.ts';

/** The codes for "at", "before" and "after" each event, in the order of the day: FHIR's, HL7 v3's and those of the French guide. */
const CODES: Readonly<Record<DayEvent, { at?: string; before?: string; after?: string }>> = {
  now: { at: 'IMD' },
  waking: { at: 'WAKE' },
  rising: { before: 'AGU', after: 'PGU' },
  earlyMorning: { at: 'MORN.EARLY' },
  morning: { at: 'MORN' },
  breakfast: { at: 'CM', before: 'ACM', after: 'PCM' },
  morningSnack: { at: 'MS', before: 'AMS', after: 'PMS' },
  breakfastToLunch: { at: 'ICM' },
  lateMorning: { at: 'MORN.LATE' },
  noon: { at: 'NOON' },
  lunch: { at: 'CD', before: 'ACD', after: 'PCD' },
  earlyAfternoon: { at: 'AFT.EARLY' },
  afternoon: { at: 'AFT' },
  afternoonSnack: { at: 'AS', before: 'AAS', after: 'PAS' },
  lunchToDinner: { at: 'ICD' },
  lateAfternoon: { at: 'AFT.LATE' },
  earlyEvening: { at: 'EVE.EARLY' },
  evening: { at: 'EVE' },
  dinner: { at: 'CV', before: 'ACV', after: 'PCV' },
  dinnerToBed: { at: 'ICV' },
  lateEvening: { at: 'EVE.LATE' },
  washing: { at: 'T', before: 'AT', after: 'PT' },
  meals: { at: 'C', before: 'AC', after: 'PC' },
  betweenMeals: { at: 'IC' },
  snack: { at: 'SK', before: 'ASK', after: 'PSK' },
  night: { at: 'NIGHT' },
  bedtime: { at: 'HS', before: 'ABT', after: 'PBT' },
  sleep: { after: 'PHS' },
};

const MOMENTS = new Map<string, Moment>();
for (const event of Object.keys(CODES) as DayEvent[]) {
  const { at, before, after } = CODES[event];
  if (at) MOMENTS.set(at, { event, side: undefined });
  if (before) MOMENTS.set(before, { event, side: 'before' });
  if (after) MOMENTS.set(after, { event, side: 'after' });
}

export function asMoment(raw: unknown): Moment | undefined {
  return MOMENTS.get(asText(raw)?.toUpperCase() ?? '');
}
