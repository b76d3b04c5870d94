/** The short texts by which records name a schedule: "BID", "every 4 hours as needed". */
import { allWords, listOf, tokensOf } from '../lexicon/index.ts';
import type { Amount, Timing } from '../model/index.ts';
import { hasOd, isSeparator, partsOfKind } from './facts.ts';
import { readText } from './reading.ts';

export type NamedSchedule = Partial<Pick<Timing, 'frequency' | 'period' | 'moments' | 'count'>>;

const AS_NEEDED = listOf(allWords(({ directions }) => directions.asNeeded));
const REASON_OPENERS = listOf(allWords(({ records }) => records.reasonOpeners));

/** Undefined unless the whole text is a rhythm, a count or one time of day. Anything more is left to be read as directions. */
export function scheduleNamed(text: string): NamedSchedule | undefined {
  const { parts, claims: [claim, ...others] = [] } = readText(text);
  const telling = parts.filter((part) => !isSeparator(part));
  if (!claim || others.length || hasOd(parts)) return undefined;
  if (partsOfKind(telling, 'rhythm', 'count', 'time').length < telling.length) return undefined;
  const { frequency, period, moments, count, clockTimes, offset } = claim.timing;
  if (clockTimes.length || offset || partsOfKind(telling, 'time').length > 1) return undefined;
  if (count) return period || moments.length ? undefined : { count };
  if (!moments.length) return period && { frequency: frequency ?? { value: 1 }, period };
  const isDaily =
    !frequency && (period ? period.value === 1 && period.measure?.name === 'd' : true);
  const namesOneDose = period ?? moments[0]?.event === 'bedtime';
  return isDaily && namesOneDose
    ? { frequency: { value: 1 }, period: { value: 1, measure: { name: 'd' } }, moments }
    : undefined;
}

/** The text before a closing "as needed", or undefined where it has none. */
export function beforeAsNeeded(text: string): string | undefined {
  const source = { tokens: tokensOf(text) };
  const opening = source.tokens.find(
    (_, at) => AS_NEEDED.longest(source, at)?.end === source.tokens.length,
  );
  return opening && text.slice(0, opening.start).replace(/[\s,(]+$/, '');
}

/** "pain", from "as needed for pain". */
export function bareReason(text: string): string {
  const source = { tokens: tokensOf(text) };
  let at = AS_NEEDED.longest(source, 0)?.end ?? 0;
  if (at && source.tokens[at]?.key === ':') at++;
  at = REASON_OPENERS.longest(source, at)?.end ?? at;
  return at ? text.slice(source.tokens[at - 1]?.end).trim() : text;
}

/** Each "every 6 hours" or "q4-6h" in a text, whatever else it says. */
export function hourlyPeriodsIn(text: string): Amount[] {
  const rhythms = partsOfKind(readText(text).parts, 'rhythm');
  return rhythms.flatMap(({ period, frequency }) =>
    !frequency && period.measure?.name === 'h' ? period : [],
  );
}
