/** The words for one dosage. */
import { rhythmOf } from '../dosage/index.ts';
import { inDays, isNothing, lookUp, type Amount, type Dosage, type Term } from '../model/index.ts';
import { isInLanguage } from '../text/index.ts';
import { wordQuantity, wordRate } from './amount.ts';
import { capitalise, join, list, once, type Wording } from './phrases.ts';
import { wordDays, wordDoseTimes, wordWeekdays } from './when.ts';

/** What the sentence around an instruction already says. */
export interface Said {
  readonly route?: boolean;
  /** On which days, and how often on each. */
  readonly days?: boolean;
}

export interface Instruction {
  readonly text: string;
  /** Its parts that may be a caution: the days, the need, and the whole. */
  readonly phrases: readonly string[];
}

/** Routes that a verb implies. */
const IMPLIED = { swallow: 'mouth', inhale: 'inhaled' };

export function withBasis(
  amount: string,
  { basis }: Pick<Dosage, 'basis'>,
  wording: Wording,
): string {
  return basis ? wording.dosage.ofIngredient(amount, basis) : amount;
}

function wordDoseAmount(dosage: Dosage, wording: Wording): string {
  if (!dosage.dose) return '';
  if (dosage.amountWithheld) return wording.dosage.withheldAmount;
  const amount = wordQuantity(dosage.dose, wording);
  const wordBare = dosage.lacksUnit ? wording.dosage.withoutUnit : wording.dosage.bareAmount;
  return withBasis(dosage.dose.measure ? amount : wordBare(amount), dosage, wording);
}

function wordSpeed(dosage: Dosage, wording: Wording): string {
  const { rate, dose } = dosage;
  if (!rate) return '';
  const words = wordRate(rate, wording);
  // Some records give the time that an injection takes as its rate.
  if (!rate.per && inDays(rate.amount) !== undefined) return wording.dosage.over(words);
  return wording.dosage.atRate(dose ? words : withBasis(words, dosage, wording));
}

export function wordNeed({ neededFor }: Dosage, { dosage, locale }: Wording): string {
  const language = locale.slice(0, 2);
  const reasons = neededFor.map((reason) =>
    isInLanguage(reason, language) ? reason : dosage.quoted(reason),
  );
  return dosage.whenNeeded(list(reasons, dosage.or));
}

function wordDuration(dosage: Dosage, wording: Wording): string | undefined {
  const { timing, dose, route } = dosage;
  // A pause has no dose to spread over its time.
  if (isNothing(dosage))
    return timing.duration && wording.dosage.lasting(wordQuantity(timing.duration, wording));
  const worn = dose?.measure?.name === 'patch' || route?.key === 'throughSkin';
  return (
    timing.duration &&
    wording.dosage[worn ? 'leftOn' : 'over'](wordQuantity(timing.duration, wording))
  );
}

/** How much, how and when: "1 tablet by mouth twice a day". */
export function wordInstruction(dosage: Dosage, said: Said, wording: Wording): Instruction {
  const { dose, timing, route, method } = dosage;
  const words = wording.dosage;
  const { times } = rhythmOf(timing);
  const nothing = isNothing(dosage);
  const verb = nothing ? undefined : method?.key;
  const way = !nothing && !said.route && lookUp(IMPLIED, verb) !== route?.key && route?.key;
  const days = !said.days && wordDays(timing, wording);
  const doses = Math.max(
    times.length,
    said.days ? 0 : Math.max(timing.weekdays.length, timing.frequency?.value ?? 0),
  );
  const instruction = words.instruction({
    verb: verb ? words.methods[verb] : '',
    method: verb,
    unit: dose?.measure?.name,
    amount: nothing ? words.noDose : wordDoseAmount(dosage, wording),
    // What goes through the skin is the medicine, not the patch.
    route: way
      ? words.routes[way === 'throughSkin' && dose?.measure?.name === 'patch' ? 'skin' : way]
      : '',
    when: join(
      [days, wordDoseTimes(times, timing, wording)],
      times.length > 1 || timing.offset ? ', ' : ' ',
    ),
    each: !nothing && !dosage.amountWithheld && Boolean(dose?.measure) && doses > 1,
  });
  const need = dosage.asNeeded && wordNeed(dosage, wording);
  const text = join(
    [instruction, wordSpeed(dosage, wording), wordDuration(dosage, wording), need],
    ', ',
  );
  return { text, phrases: once([days, days && wordWeekdays(timing, wording), need, text]) };
}

/** "No more than" already says that it is a limit, so the amount drops its own "up to". */
function asLimit(amount: Amount): Amount {
  return amount.comparator?.endsWith('=') ? { ...amount, comparator: undefined } : amount;
}

/** The maximum doses and the minimum gap. */
export function wordLimits(
  { maxPerDose, maxPerPeriod, maxPerLifetime, minimumGap }: Dosage,
  wording: Wording,
): string[] {
  const { atMost, perDose, perLifetime, gap } = wording.dosage;
  const word = (amount: Amount): string => wordQuantity(asLimit(amount), wording);
  return once([
    maxPerDose && atMost(`${word(maxPerDose)} ${perDose}`),
    ...maxPerPeriod.map(({ amount, per }) =>
      atMost(wordRate({ amount: asLimit(amount), per }, wording)),
    ),
    maxPerLifetime && atMost(`${word(maxPerLifetime)} ${perLifetime}`),
    minimumGap && gap(word(minimumGap)),
  ]);
}

/** "correction bolus (recommended)", from a code's own words. */
function wordTerm({ text, codeWords = [] }: Term<string>, { dosage }: Wording): string {
  const named = codeWords.filter(
    (word, index) => word !== 'bolus' || !/^(correction|meal)$/.test(codeWords[index - 1] ?? ''),
  );
  const [first, ...rest] = named.map((word) => lookUp(dosage.deviceWords, word) ?? word);
  return text ?? join([first, rest[0] && `(${rest.join(', ')})`]);
}

/** What stands beside the instruction, mostly in the author's words. */
export function wordNotes(dosage: Dosage, wording: Wording): string[] {
  const { labelled, labels, advice } = wording.dosage;
  const note = (label: string, value: string | undefined): string | undefined =>
    value && labelled(label, value);
  return once([
    ...(dosage.amountWithheld ? [] : dosage.labelled).map((figure) =>
      note(
        capitalise(figure.label ? wordTerm(figure.label, wording) : labels.sameDose),
        wordRate(figure, wording),
      ),
    ),
    note(labels.schedule, dosage.timing.words),
    note(labels.route, dosage.route?.text),
    note(labels.site, dosage.site),
    note(labels.method, dosage.method && wordTerm(dosage.method, wording)),
    ...dosage.advice.map(({ key, text }) => text ?? (key && advice[key])),
  ]);
}
