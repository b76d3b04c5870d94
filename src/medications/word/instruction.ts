/** The words for one dosage. */
import { isNothing, type Amount, type Dosage, type Term } from '../dosage/model.ts';
import { rhythmOf, timesSayItAll } from '../dosage/rhythm.ts';
import { inDays } from '../dosage/units.ts';
import { lookUp } from '../read/json.ts';
import { wordQuantity, wordRate } from './amount.ts';
import { capitalise, join, list, once, type Wording } from './phrases.ts';
import { wordDoseTimes, wordFrequency, wordWeekdays } from './timing.ts';

/** How a dosage stands among the others of its step. */
export interface Company {
  readonly alone: boolean;
  /** The words just before it have named the same route. */
  readonly routeSaid: boolean;
}

export function withBasis(amount: string, { basis }: Dosage, wording: Wording): string {
  return basis ? wording.dosage.ofIngredient(amount, basis) : amount;
}

function wordDoseAmount(dosage: Dosage, wording: Wording): string {
  if (!dosage.dose) return '';
  const amount = wordQuantity(dosage.dose, wording);
  return withBasis(dosage.dose.measure ? amount : wording.dosage.bareAmount(amount), dosage, wording);
}

function wordSpeed(dosage: Dosage, wording: Wording): string {
  const { rate, dose } = dosage;
  if (!rate) return '';
  const words = wordRate(rate, wording);
  // Some records give the time that an injection takes as its rate.
  if (!rate.per && inDays(rate.amount) !== undefined) return wording.dosage.over(words);
  return wording.dosage.atRate(dose ? words : withBasis(words, dosage, wording));
}

export function wordNeed({ neededFor }: Dosage, { dosage }: Wording): string {
  return dosage.whenNeeded(list(neededFor, dosage.or));
}

/** How much, how and when: "1 tablet by mouth twice a day". */
export function wordInstruction(dosage: Dosage, { alone, routeSaid }: Company, wording: Wording): string {
  const { dose, timing, route, method } = dosage;
  const words = wording.dosage;
  const { times } = rhythmOf(timing);
  const nothing = isNothing(dosage);
  const verb = !nothing && method?.key;
  const way = !nothing && !routeSaid && !(verb === 'swallow' && route?.key === 'mouth') && route?.key;
  // "Once a day" beside another dose of the same day would be false.
  const frequency = !alone && timesSayItAll(timing) ? '' : wordFrequency(timing, wording);
  const instruction = words.instruction({
    verb: verb ? words.methods[verb] : '',
    amount: nothing ? words.noDose : wordDoseAmount(dosage, wording),
    route: way ? words.routes[way] : '',
    when: join([frequency, wordWeekdays(timing, wording), wordDoseTimes(times, timing, wording)]),
    each:
      !nothing &&
      Boolean(dose?.measure) &&
      Math.max(times.length, timing.weekdays.length, timing.frequency?.value ?? 0) > 1,
  });
  const duration = timing.duration && words.over(wordQuantity(timing.duration, wording));
  return join([instruction, wordSpeed(dosage, wording), duration, dosage.asNeeded && wordNeed(dosage, wording)], ', ');
}

/** A limit is one already, so it needs no "up to" or "at least" of its own. */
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
    ...maxPerPeriod.map(({ amount, per }) => atMost(wordRate({ amount: asLimit(amount), per }, wording))),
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
  const note = (label: string, value: string | undefined): string | undefined => value && labelled(label, value);
  return once([
    ...dosage.labelled.map((figure) =>
      note(capitalise(figure.label ? wordTerm(figure.label, wording) : labels.sameDose), wordRate(figure, wording)),
    ),
    note(labels.schedule, dosage.timing.words),
    note(labels.route, dosage.route?.text),
    note(labels.site, dosage.site),
    note(labels.method, dosage.method && wordTerm(dosage.method, wording)),
    ...dosage.advice.map(({ key, text }) => text ?? (key && advice[key])),
  ]);
}
