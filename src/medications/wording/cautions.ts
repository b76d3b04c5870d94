import { goesByWeekday, periodDays, remarksOf, skipsDays, type Step } from '../dosage/index.ts';
import { isNothing, unique, type Amount, type Dosage } from '../model/index.ts';
import { wordQuantity } from './amount.ts';
import { wordInstruction, wordLimits, wordNeed } from './instruction.ts';
import { capitalise, list, once, type Wording } from './phrases.ts';
import { wordDays, wordWeekdays } from './when.ts';

/** A short line that must stay in sight, also where the author's text leads. */
export interface Caution {
  readonly kind: 'as-needed' | 'maximum' | 'not-daily' | 'incomplete';
  readonly text: string;
  /** Of "Not every day: once a week", the part that a sentence may say too. */
  readonly rhythm?: string;
  /** One of our sentences says it. */
  readonly inWorded?: boolean;
  /** Where the author's words already say it: which of `written`, and from which character to which. */
  readonly inWritten?:
    { readonly index: number; readonly start: number; readonly end: number } | undefined;
}

/** The dosages that set a step's dosing days. */
function regularDoses(step: Step): Dosage[] {
  const dosing = step.filter(
    (dosage) =>
      !isNothing(dosage) && (dosage.dose ?? dosage.timing.period ?? dosage.timing.weekdays.length),
  );
  return dosing.some(({ asNeeded }) => !asNeeded)
    ? dosing.filter(({ asNeeded }) => !asNeeded)
    : dosing;
}

/** Dosages that each skip days may still cover every day between them: on different weekdays, or by alternating. */
function leavesDaysFree(dosages: readonly Dosage[]): boolean {
  const weekly = dosages.filter(({ timing }) => goesByWeekday(timing));
  const weekdays = new Set(weekly.flatMap(({ timing }) => timing.weekdays));
  const turns = new Set(
    dosages.map((dosage) => [...remarksOf(dosage), dosage.timing.bounds?.start?.text].join()),
  ).size;
  const takeTurns = turns > 1 && dosages.every(({ timing }) => periodDays(timing) === turns);
  return dosages.every(({ timing }) => skipsDays(timing)) && weekdays.size < 7 && !takeTurns;
}

function daysFreeCautions(steps: readonly Step[], wording: Wording): Caution[] {
  const { labelled, labels, and } = wording.dosage;
  const dosing = steps.map(regularDoses).filter((dosages) => dosages.length);
  const sparse = dosing.filter(leavesDaysFree);
  if (!sparse.length) return [];
  const rhythms = sparse.map((dosages) => {
    const weekdays = unique(dosages.flatMap(({ timing }) => timing.weekdays));
    const onWeekdays = dosages.every(({ timing }) => goesByWeekday(timing));
    const phrases = dosages.map(({ timing }) =>
      onWeekdays && (dosages.length > 1 || periodDays(timing) < 7)
        ? wordWeekdays({ ...timing, weekdays }, wording)
        : wordDays(timing, wording),
    );
    return list(once(phrases), and);
  });
  const label = sparse.length < dosing.length ? labels.notAlwaysDaily : labels.notDaily;
  const rhythm = once(rhythms).join(`, ${wording.dosage.links.then} `);
  return [{ kind: 'not-daily', text: labelled(label, rhythm), rhythm }];
}

export function wordFaults(dosages: readonly Dosage[], { dosage: words }: Wording): string[] {
  return once([
    dosages.some(({ unreadable }) => unreadable) && words.unreadable,
    dosages.some(({ contradictory }) => contradictory) && words.contradictory,
  ]);
}

export function wordCycle(cycle: Amount | undefined, wording: Wording): string[] {
  return cycle ? [wording.dosage.cycle(wordQuantity(cycle, wording))] : [];
}

export function cautionsOf(steps: readonly Step[], wording: Wording, cycle?: Amount): Caution[] {
  const dosages = steps.flat();
  const needed = dosages.filter(({ asNeeded }) => asNeeded);
  // Beside a regular dose, "only when needed" has to say which dose it is about.
  const needs = needed.map((dosage) =>
    needed.length < dosages.length
      ? wordInstruction(dosage, { route: true }, wording).text
      : wordNeed(dosage, wording),
  );
  const of = (kind: Caution['kind'], texts: string[]): Caution[] =>
    once(texts).map((text) => ({ kind, text: capitalise(text) }));
  return [
    ...daysFreeCautions(steps, wording),
    ...of('not-daily', wordCycle(cycle, wording)),
    ...of('as-needed', needs),
    ...of(
      'maximum',
      dosages.flatMap((dosage) => wordLimits(dosage, wording)),
    ),
    ...of('incomplete', wordFaults(dosages, wording)),
  ];
}
